import { copyFileSync, readFileSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { beforeAll, describe, expect, it } from 'vitest';
import { FEED, Project } from '../user/project.js';

let user: Project;
const shell = (line: string) => user.shell(line);
const parsed = (lines: string) => lines.split('\n').map((line) => JSON.parse(line));

const MIXED = [null, true, false, -1.5, 0, 10, 9, '', 'é', 'z', '😀', 'ｚ', 'a,"b"\r\nc', ' x\t'];
const NESTED = [[], [1], [1, [2]], [null], {}, { b: 1 }, { a: 2, b: 1 }, { b: 0, a: 2 }, { a: [] }];

beforeAll(async () => {
  user = await Project.with('json-handler');
  copyFileSync(FEED, user.path('quakes.json'));
  const values = [...MIXED, ...NESTED, undefined];
  const mixed = Array.from({ length: 500 }, (_, n) => ({ n, v: values[(n * 7) % values.length] }));
  user.write('mixed.jsonl', mixed.map((record) => JSON.stringify(record)).join('\n'));
  await shell(`jq -c '.features[].properties' quakes.json > quakes.jsonl`);
});

it.each([
  [`select '$.features[*].geometry' quakes.json`, `'.features[].geometry' quakes.json`],
  [
    `select $ quakes.jsonl --where '@.mag > 4 && @.net == "us"' --field p=@.place --field m=@.mag`,
    `'select(.mag > 4 and .net == "us") | {p: .place, m: .mag}' quakes.jsonl`,
  ],
  [`sort $ mixed.jsonl --key @.v`, `-s 'sort_by(.v)[]' mixed.jsonl`],
  [`sort $ mixed.jsonl --key @.v --unique`, `-s 'unique_by(.v)[]' mixed.jsonl`],
  [
    `sort $ quakes.jsonl --key @.felt --key @.place --memory 100kB --format array`,
    `-s 'sort_by(.felt, .place)' quakes.jsonl`,
  ],
])('x-json %s agrees with jq', async (ours, theirs) => {
  const expected = await shell(`jq -c ${theirs}`);
  expect(expected.length).toBeGreaterThan(200);
  expect(await shell(`x-json ${ours} | jq -c .`)).toBe(expected);
});

it('diff finds the changes that jq has made', async () => {
  await shell(
    `jq -cS 'select(.mag < 6) | if .felt > 100 then .felt += 1 else . end' quakes.jsonl > new`,
  );
  const found = `x-json diff $ quakes.jsonl new --key @.ids --memory 200kB | jq -c '[.key, .differences[0].new]'`;
  const made =
    'sort_by(.ids)[] | select(.mag >= 6 or .felt > 100) | [.ids, if .mag < 6 then .felt + 1 else null end]';
  expect(await shell(found)).toBe(await shell(`jq -cs '${made}' quakes.jsonl`));
});

it('stats agrees with DuckDB', async () => {
  const duck = await (await DuckDBInstance.create()).connect();
  const percentiles = [0.5, 0.9, 0.99].map((share) => `quantile_cont(mag, ${share})`);
  const result = await duck.runAndReadAll(`
    SELECT strftime(epoch_ms(time), '%Y-%m-%d') d, net, count(*)::int, sum(mag), avg(mag), min(mag), ${percentiles}, max(mag)
    FROM read_ndjson('${user.path('quakes.jsonl')}') GROUP BY ALL`);
  const close = (cell) => (typeof cell === 'number' ? expect.closeTo(cell, 9) : cell);
  const expected = result
    .getRows()
    .sort()
    .map((row) => row.map(close));
  const line =
    'x-json stats $ quakes.jsonl --per day=@.time --by net=@.net --of m=@.mag --format lines';
  expect(
    parsed(await shell(line))
      .map(Object.values)
      .sort(),
  ).toEqual(expected);
});

it("Python's reader gets the values back from CSV", async () => {
  await shell('x-json select $ mixed.jsonl --field v=@.v --format csv --raw --bom > mixed.csv');
  const read = `import csv, json; print(json.dumps(list(csv.reader(open('mixed.csv', newline='', encoding='utf-8-sig'), strict=True))))`;
  const cellOf = (v) => (typeof v === 'string' ? v : (v ?? '') === '' ? '' : JSON.stringify(v));
  const cells = parsed(readFileSync(user.path('mixed.jsonl'), 'utf8')).map(({ v }) => [cellOf(v)]);
  expect(JSON.parse(await user.run('python3', '-c', read))).toEqual([['v'], ...cells]);
});

describe('on threads', () => {
  beforeAll(async () => {
    await shell(
      'for n in $(seq 40); do cat quakes.jsonl; done > half; (cat half; echo oops; cat half) > large',
    );
    // Leaves a mark when a thread sends a result.
    user.write(
      'mark.cjs',
      `const { parentPort: port } = require('node:worker_threads');
      const post = port?.postMessage;
      if (port) port.postMessage = (result, list) => {
        if (result) require('node:fs').writeFileSync('mark', 'sent');
        post.call(port, result, list);
      };`,
    );
  });

  it('output, messages and line numbers are those of one thread', async () => {
    for (const call of [
      'select $.place',
      'select $ --format csv --where "@.mag > 2" --rejects /dev/stderr',
      'stats $ --by net=@.net --of felt=@.felt --skip-invalid',
      'sort $ --key @.mag --memory 5MB --skip-invalid',
    ]) {
      const outcomeOn = (count) =>
        shell(
          `{ { node -r ./mark.cjs $(which x-json) ${call} large --threads ${count}; echo $?; } | cksum; } 2>&1 | cat`,
        );
      const outcome = await outcomeOn(1);
      expect(outcome).toContain(`line ${40 * 1707 + 1}`);
      expect(await outcomeOn(3)).toBe(outcome);
    }
    expect(await shell('cat mark')).toBe('sent');
  });

  it('a closed pipe ends it quietly', async () => {
    expect(await shell('x-json select $.net half half --raw 2>&1 | head -1')).toBe('ci');
  });
});
