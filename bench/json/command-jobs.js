// The everyday jobs, for x-json and for DuckDB, from a file to a file.
import { spawnSync } from 'node:child_process';
import { appendFileSync, closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMAND } from './command.js';

const DUCKDB = fileURLToPath(new URL('duckdb.js', import.meta.url));
const RECORDS_PER_BLOCK = 50_000;
const SAMPLES = 200;

const nameOf = (field) => field.split('.').at(-1);
const flagsOf = (flag, fields) => fields.map((field) => `--${flag}=${nameOf(field)}=@.${field}`);
const columnOf = (field) => `"${field.replaceAll('.', '"."')}"`;
const columnsOf = (fields) => fields.map((field) => `${columnOf(field)} AS "${nameOf(field)}"`);
const rounded = (value) => (typeof value === 'number' ? Number(value.toPrecision(9)) : value);
const at = (field) => (line) =>
  field.split('.').reduce((value, name) => value[name], JSON.parse(line));
const valuesOf = (line) => Object.values(JSON.parse(line)).map(rounded);

/** Each job has its arguments, its query, and what of a line of output both must agree on. */
export const jobs = {
  fields: (...fields) => ({
    args: ['select', '$', ...flagsOf('field', fields)],
    sql: `SELECT ${columnsOf(fields)} FROM input`,
    gist: valuesOf,
  }),
  csv: (...fields) => ({
    args: ['select', '$', ...flagsOf('field', fields), '--format=csv'],
    sql: `SELECT ${columnsOf(fields)} FROM input`,
    format: 'csv',
    gist: (line) =>
      line
        .trim()
        .split(',')
        .map((cell) => (Number.isNaN(+cell) ? cell : +cell)),
  }),
  filter: (field, least) => ({
    args: ['select', '$', `--where=@.${field} >= ${least}`],
    sql: `SELECT * FROM input WHERE ${columnOf(field)} >= ${least}`,
    gist: at(field),
  }),
  stats(key, field) {
    const value = columnOf(field);
    const percentiles = `quantile_cont(${value}, [0.5, 0.9, 0.99])`;
    const figures = `count(*) n, sum(${value}) s, avg(${value}) a, min(${value}) l, ${percentiles} p, max(${value}) g`;
    const groups = `SELECT ${columnOf(key)} k, ${figures} FROM input GROUP BY k`;
    return {
      args: ['stats', '$', ...flagsOf('by', [key]), ...flagsOf('of', [field]), '--format=lines'],
      sql: `SELECT k, n, s, a, l, p[1], p[2], p[3], g FROM (${groups}) ORDER BY n DESC`,
      gist: valuesOf,
    };
  },
  sort: (field) => ({
    args: ['sort', '$', `--key=@.${field}`],
    sql: `SELECT * FROM input ORDER BY ${columnOf(field)}`,
    gist: at(field),
  }),
};

/** A case of a job on `size` bytes of the records that `recordOf(n)` makes, as values or as text. */
export const jobCase = (recordOf, size, job) => (scale) => ({
  input: { recordOf, size: size * scale, job },
  units: size * scale,
});

const textOf = (record) => (typeof record === 'string' ? record : JSON.stringify(record));

function writeRecords(file, recordOf, size) {
  const lines = Array.from({ length: RECORDS_PER_BLOCK }, (_, n) => textOf(recordOf(n)));
  const block = Buffer.from(`${lines.join('\n')}\n`);
  for (let left = size; left > 0; left -= block.length) {
    appendFileSync(file, block.subarray(0, block.indexOf('\n', left) + 1 || block.length));
  }
}

/** The address after each line. At ten times the size, a file no longer fits one buffer. */
function lineEndsIn(descriptor) {
  const block = Buffer.allocUnsafe(0x100000);
  const ends = [];
  for (let start = 0, size; (size = readSync(descriptor, block)) > 0; start += size) {
    const bytes = block.subarray(0, size);
    for (let at = 0; (at = bytes.indexOf(10, at) + 1) > 0;) ends.push(start + at);
  }
  return ends;
}

/** The number of lines, and the gist of some. */
function digestOf(file, gist) {
  const descriptor = openSync(file);
  const ends = lineEndsIn(descriptor);
  const gists = [];
  for (let index = 0; index < ends.length; index += Math.ceil(ends.length / SAMPLES)) {
    const position = ends[index - 1] ?? 0;
    const line = Buffer.allocUnsafe(ends[index] - 1 - position);
    readSync(descriptor, line, { position });
    gists.push(gist(line.toString()));
  }
  closeSync(descriptor);
  return [ends.length, gists];
}

const running = (argsOf) => (input, cleanUp) => {
  const folder = mkdtempSync(join(tmpdir(), 'x-bench-'));
  cleanUp(() => rmSync(folder, { recursive: true }));
  const [file, output] = [join(folder, 'input.jsonl'), join(folder, 'output')];
  writeRecords(file, input.recordOf, input.size);
  let digest;
  return () => {
    const stdout = openSync(output, 'w');
    const stdio = ['ignore', stdout, 'pipe'];
    const { status, stderr } = spawnSync(process.execPath, argsOf(input.job, file, output), {
      stdio,
    });
    closeSync(stdout);
    if (status !== 0) throw new Error(`It failed: ${stderr}`);
    // Only the first run, which is not timed, is checked.
    return (digest ??= digestOf(output, input.job.gist));
  };
};

export const contestants = {
  ours: running(({ args }, file) => [COMMAND, ...args, file]),
  peers: {
    DuckDB: running(({ sql, format = 'json' }, file, output) => [
      DUCKDB,
      `COPY (WITH input AS (FROM read_ndjson('${file}')) ${sql}) TO '${output}' (FORMAT ${format}, USE_TMP_FILE false)`,
    ]),
  },
};
