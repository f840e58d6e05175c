// Streams gigabytes through select and transform, each in a process of its own, and prints the most
// memory that was ever resident: node bench/json/memory.js [gigabytes] [--write]
import { execFileSync } from 'node:child_process';
import { open } from 'node:fs/promises';
import { devNull } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { REMOVE, select, selectStringPieces, transform } from '@x/json-handler';
import { table } from '../harness/tables.js';
import { generateMessage } from './messages.js';

const MOST_RESIDENT = 128e6;
const RECORDS_PER_CHUNK = 320;

/** A new buffer each time, as from a file. */
async function* generate(size) {
  const records = Array.from({ length: RECORDS_PER_CHUNK }, (_, n) => `${generateMessage(n)},`);
  const chunk = Buffer.from(records.join(''));
  yield Buffer.from('[');
  for (let sent = 0; sent < size; sent += chunk.length) yield Buffer.from(chunk);
  yield Buffer.from('{}]');
}

/** One record, nearly all of which is one string. */
async function* generateBlob(size) {
  const chunk = Buffer.alloc(65_536, 'iVBORw0KGgo+/');
  yield Buffer.from('{"data":"');
  for (let sent = 0; sent < size; sent += chunk.length) yield Buffer.from(chunk);
  yield Buffer.from('","name":"a picture of everything"}');
}

const anyLength = { maxStringLength: Infinity };

/** Each keeps one string in so many as a chunk has records. They are long enough for V8 to make slices. */
const jobs = {
  async 'select of one field'(size, keep) {
    for await (const text of select(generate(size), '$[*].text')) keep(text);
  },
  async 'select of whole records'(size, keep) {
    for await (const record of select(generate(size), '$[*]')) keep(record.text);
  },
  async 'select with a filter'(size, keep) {
    for await (const record of select(generate(size), '$[?@.likes < 32]')) keep(record.text);
  },
  async 'select of three fields'(size, keep) {
    const fields = { id: '@.id', text: '@.text', user: '@.user.name' };
    for await (const record of select(generate(size), '$[*]', { fields })) keep(record.text);
  },
  async 'select of the last ten records'(size, keep) {
    for await (const record of select(generate(size), '$[-10:]')) keep(record.text);
  },
  async 'select past one string'(size, keep) {
    for await (const name of select(generateBlob(size), '$.name', anyLength)) keep(name);
  },
  async 'selectStringPieces of one string, to a file'(size) {
    const pieces = selectStringPieces(generateBlob(size), '$.data', anyLength);
    const file = await open(devNull, 'w');
    for await (const { text } of pieces) await file.write(text);
    await file.close();
  },
  async transform(size, keep) {
    const rules = { '$[*].user': REMOVE, '$[*].text': (text) => (keep(text), text.toUpperCase()) };
    let written = 0;
    for await (const piece of transform(generate(size), rules)) written += piece.length;
    return written;
  },
};

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' } },
});
const [gigabytes = '2', job] = positionals;
const size = Number(gigabytes) * 1e9;

function measure(name) {
  const output = execFileSync(process.execPath, [fileURLToPath(import.meta.url), gigabytes, name]);
  const { kept, resident } = JSON.parse(output);
  const verdict = resident < MOST_RESIDENT ? '' : ', missed';
  if (verdict) process.exitCode = 1;
  return [name, kept, `${Math.round(resident / 1e6)} MB${verdict}`];
}

if (job === undefined) {
  const head = [`${gigabytes} GB through`, 'strings kept', 'most resident'];
  const memory = table(head, Object.keys(jobs).map(measure));
  console.log(memory);
  if (flags.write) {
    // Imported only here, so that the measured processes do not carry the chart library.
    const { writeSections } = await import('../harness/documents.js');
    await writeSections('bench/RESULTS.md', { memory });
  }
} else {
  const kept = [];
  let seen = 0;
  await jobs[job](size, (text) => seen++ % RECORDS_PER_CHUNK === 0 && kept.push(text));
  console.log(
    JSON.stringify({ kept: kept.length, resident: process.resourceUsage().maxRSS * 1024 }),
  );
}
