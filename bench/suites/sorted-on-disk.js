import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { logFile } from '../large-data/log-file.js';

const lines = { documents: 'lines' };

const sortedBy =
  (key, share = 1) =>
  (scale) => {
    const size = 200e6 * share * scale;
    return {
      input: { size, key, memory: Math.round(64 * 2 ** 20 * share), runLength: 100_000 * share },
      units: size,
    };
  };

const hashOn = (hash, id) => (Math.imul(hash, 31) + id) | 0;

async function hashOf(records) {
  let hash = 0;
  for await (const { id } of records) hash = hashOn(hash, id);
  return hash;
}

// Each reads a file of JSON Lines, and gives a hash of the ids in their sorted order.
export default {
  title: '`sortedOnDisk` of 200 MB of records, under a 128 MB heap',
  against: 'the faster of external-sorting and runs of JSON Lines merged by `collate`',
  target: { atLeast: 2, aim: 4 },
  unit: 'byte',
  nodeFlags: ['--max-old-space-size=128'],
  mostRounds: 0,
  cases: {
    'by an integer': sortedBy((row) => row.id),
    'by two strings': sortedBy((row) => [row.user.name, row.time]),
    'by an integer, a twentieth in data and memory': sortedBy((row) => row.id, 0.05),
  },
  ours: async ({ size, key, memory }, cleanUp) => {
    const { sortedOnDisk } = await import('@x/itertools/node');
    const { select } = await import('@x/json-handler');
    const { openFile } = await import('@x/json-handler/node');
    const { file } = logFile(size, cleanUp);
    return () => hashOf(sortedOnDisk(select(openFile(file), '$', lines), { key, memory }));
  },
  peers: {
    'runs and collate': async ({ size, key, runLength }, cleanUp) => {
      const { batched, collate, sorted } = await import('@x/itertools/async');
      const { select, stringifyStream } = await import('@x/json-handler');
      const { folder, file } = logFile(size, cleanUp);
      const recordsOf = (path) => select(createReadStream(path), '$', lines);
      return async () => {
        const runs = [];
        for await (const batch of batched(recordsOf(file), runLength)) {
          runs.push(join(folder, `${runs.length}.jsonl`));
          await writeFile(runs.at(-1), stringifyStream(sorted(batch, { key }), lines));
        }
        return hashOf(collate(...runs.map(recordsOf), { key }));
      };
    },
    'external-sorting': async ({ size, key, runLength }, cleanUp) => {
      // On 200 MB it takes minutes, and then runs out of heap.
      if (size > 100e6) return undefined;
      const { default: sort } = (await import('external-sorting')).default;
      const { folder, file } = logFile(size, cleanUp);
      const format = { deserializer: JSON.parse, serializer: JSON.stringify };
      return async () => {
        let hash = 0;
        const output = new Writable({
          decodeStrings: false,
          write(line, _encoding, done) {
            hash = hashOn(hash, parseInt(line.slice('{"id":'.length)));
            done();
          },
        });
        const input = createReadStream(file, 'utf8');
        await sort({ input, output, tempDir: folder, maxHeap: runLength, ...format }).asc(key);
        return hash;
      };
    },
  },
};
