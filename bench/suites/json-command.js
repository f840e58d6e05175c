import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND } from '../json/command.js';
import { documents } from '../json/documents.js';
import { generateMessage } from '../json/messages.js';

const FILE_SIZE = 200e6;
const versionOf = (program) =>
  spawnSync(program, ['--version'], { encoding: 'utf8' }).stdout?.trim();
const jqVersion = versionOf('jq');

function recordsOf(name) {
  const { read, records } = documents[name];
  return records[1](JSON.parse(read())).map((record) => JSON.stringify(record));
}

/** The records again and again, as one array or as JSON Lines. */
function fileCase(readRecords, field, isArray) {
  return (scale) => {
    const [start, separator, end] = isArray ? '[,]' : ['', '\n', '\n'];
    const block = Buffer.from(readRecords().join(separator));
    const repeats = Math.round(FILE_SIZE / block.length) * scale;
    const blocks = Array.from({ length: repeats }, (_, n) => [n ? separator : start, block]);
    const input = {
      pieces: [...blocks.flat(), end],
      path: `$${isArray ? '[*]' : ''}${field}`,
      filter: `${isArray ? '.[]' : ''}${field}`,
    };
    return { input, units: block.length * repeats };
  };
}

/** A contestant that is a whole process. Its result is a hash of what it prints. */
const running = (commandOf) => (input, cleanUp) => {
  const folder = mkdtempSync(join(tmpdir(), 'x-bench-'));
  cleanUp(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'input.json');
  for (const piece of input.pieces) appendFileSync(file, piece);
  const [program, ...args] = commandOf(input);
  return () => {
    const { status, stdout, stderr } = spawnSync(program, [...args, file], { maxBuffer: Infinity });
    if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
    return createHash('sha1').update(stdout).digest('hex');
  };
};

const likeJq = (program) => running(({ filter }) => [program, '--compact-output', filter]);
const messages = () => Array.from({ length: 20_000 }, (_, n) => generateMessage(n));

export default {
  title: '`x-json select` of one field from each record, in 200 MB',
  against: `${jqVersion}, as whole processes`,
  target: { atLeast: 6, aim: 15 },
  unit: 'byte',
  skip: jqVersion ? undefined : 'jq is not installed',
  mostRounds: 1,
  cases: {
    'earthquakes (GeoJSON)': fileCase(
      () => recordsOf('earthquakes (GeoJSON)'),
      '.properties.mag',
      true,
    ),
    'flights (small records)': fileCase(
      () => recordsOf('flights (small records)'),
      '.distance',
      true,
    ),
    'messages (JSON Lines)': fileCase(messages, '.user.name', false),
  },
  ours: running(({ path }) => [process.execPath, COMMAND, 'select', path]),
  peers: { jq: likeJq('jq') },
  references: versionOf('jaq') ? { jaq: likeJq('jaq') } : {},
};
