// Pipes gigabytes into x-json, and prints the most memory that it ever had resident:
// node bench/json/command-memory.js [gigabytes] [--write]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { writeSections } from '../harness/documents.js';
import { table } from '../harness/tables.js';
import { COMMAND } from './command.js';
import { generateMessage } from './messages.js';

const MOST_RESIDENT = 128e6;
const REPORT_AT_EXIT =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS * 1024))';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' } },
});
const size = Number(positionals[0] ?? 2) * 1e9;

const joined = (length, make) => Array.from({ length }, (_, n) => make(n)).join('');

function* repeated(start, block, end) {
  const bytes = Buffer.from(block);
  yield start;
  for (let sent = 0; sent < size; sent += bytes.length) yield bytes;
  yield end;
}

const records = () =>
  repeated(
    '[',
    joined(5000, (n) => `${generateMessage(n)},`),
    '{}]',
  );
const oneString = () => repeated('["', 'x'.repeat(1e6), '"]');

/** One object with so many thousands of members. */
function* members(thousands, memberOf) {
  yield '{';
  for (let block = 0; block < thousands; block++) {
    yield joined(1000, (n) => `${memberOf((block * 1000 + n).toString(36))},`);
  }
  yield '"last":0}';
}

const jobs = {
  '`check`': [records, 'check'],
  '`outline`': [records, 'outline'],
  '`select` of one field': [records, 'select', '$[*].text'],
  '`select` of whole records': [records, 'select', '$[*]'],
  '`outline` of one string': [oneString, 'outline'],
  '`outline` of 10 million different names': [
    () => members(5000, (id) => `"user-${id}":{"post-${id}":"${id}"}`),
    'outline',
  ],
  '`outline` of 200,000 names of 900 characters': [
    () => members(200, (id) => `"${id.padEnd(900, 'ж')}":1`),
    'outline',
  ],
};

async function measure([generate, ...args]) {
  const child = spawn(process.execPath, ['--import', REPORT_AT_EXIT, COMMAND, ...args], {
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  const [report, [status]] = await Promise.all([
    text(child.stderr),
    once(child, 'exit'),
    pipeline(generate(), child.stdin),
  ]);
  if (status !== 0) throw new Error(report);
  return Number(report);
}

const rows = [];
for (const [name, job] of Object.entries(jobs)) {
  const resident = await measure(job);
  const verdict = resident < MOST_RESIDENT ? '' : ', missed';
  if (verdict) process.exitCode = 1;
  rows.push([name, `${Math.round(resident / 1e6)} MB${verdict}`]);
}
const memory = table([`\`x-json\`, on ${size / 1e9} GB unless stated`, 'most resident'], rows);
console.log(memory);
if (flags.write) await writeSections('bench/RESULTS.md', { 'command-memory': memory });
