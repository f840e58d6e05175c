// What the `/node` entry points must do, in every runtime that has `node:`.
import { rmSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { gzipSync } from 'node:zlib';
import { collect, same } from './checks.js';

export const nodeChecks = {
  async 'itertools/node'({ sortedOnDisk }) {
    const rows = Array.from({ length: 500 }, (_, id) => ({
      id,
      name: `né ${id}`,
      tag: `${id} 😀`,
    }));
    const options = { key: (row) => row.id, reverse: true, memory: 2000, folder: '.' };
    same(await collect(sortedOnDisk(rows, options)), [...rows].reverse());
  },

  async 'json-handler/node'({ lineRanges, openFile }, load) {
    const { select } = await load('json-handler');
    const read = (part) => collect(select(openFile(part), '$', { documents: 'lines' }));
    const file = `smoke-${process.pid}.jsonl`;
    try {
      writeFileSync(file, gzipSync('1\n2\n'));
      same(await read(file), [1, 2]);
      writeFileSync(file, '1\n2\n?\n');
      const ranges = await lineRanges(file, { size: 2 });
      same(await read(ranges[1]), [2]);
      same(await read(ranges[2]).catch((error) => [error.file, error.line]), [file, 3]);
    } finally {
      rmSync(file);
    }
  },
};
