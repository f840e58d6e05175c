import fc from 'fast-check';
import { expect, it } from 'vitest';
import { success, xJson } from '../support/command.js';

const stats = (flags, input) => xJson(['stats', '$', ...flags.split(' ').filter(Boolean)], input);

async function rowsOf(flags, input) {
  const { out, err } = await stats(`${flags} --format lines`, input);
  return {
    rows: out
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line)),
    err,
  };
}

it('prints a table, by falling count', async () => {
  const input =
    '{"k":"a","ms":1} {"k":"1","ms":2} {"k":"1","ms":3} {"k":"1","ms":3} {"k":1} {"k":1.0} {"k":null} {}';
  expect(await stats('--by k=@.k --of ms=@.ms', input)).toEqual(
    success(`k     count  ms.sum  ms.mean  ms.min  ms.p50  ms.p90  ms.p99  ms.max
"1"       3       8  2.66667       2       3       3       3       3
1         2       0
null      2       0
a         1       1        1       1       1       1       1       1
`),
  );
  expect(await stats('--by k=@.k --limit 1 --format csv', input)).toEqual(
    success('k,count\r\n1,3\r\n'),
  );
});

it('has one row without any group, even for no match', async () => {
  expect(await stats('--lines', '')).toEqual(success('count\n    0\n'));
});

it('adds integers exactly, and counts what is no number', async () => {
  const { out, err } = await stats('--of n=@ --format lines', '9007199254740993 2 "3" null 1e999');
  expect(out).toMatch(/^{"count":5,"n.sum":9007199254740995,.*"n.max":9007199254740993}/);
  expect(err).toBe('x-json: --of n=@: Left out 3 values that are no numbers\n');
});

it('groups times as Date does', () => {
  const zones = { Z: 0, '': 0, '+05:30': 330, '-0800': -480 };
  const time = fc
    .integer({ min: -200_000, max: 200_000 })
    .map((step) => 1_709_251_200_000 + step * 997);
  return fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.tuple(
          fc.oneof(time, fc.constantFrom(1.7e12, 1.7e12 + 1500)),
          fc.constantFrom(...Object.keys(zones), 1, 1000),
        ),
        { minLength: 1 },
      ),
      fc.constantFrom(
        ['minute', 16, ':00Z'],
        ['hour', 13, ':00:00Z'],
        ['day', 10, ''],
        ['month', 7, ''],
      ),
      async (times, [unit, length, tail]) => {
        const spelt = times.map(([ms, form]) =>
          typeof form === 'number'
            ? ms / form
            : `"${new Date(ms + zones[form] * 60_000).toISOString().replace('Z', form)}"`,
        );
        const labels = times
          .map(([ms]) => new Date(ms).toISOString().slice(0, length) + tail)
          .sort();
        const { rows } = await rowsOf(`--per ${unit}=@`, spelt.join(' '));
        expect(rows.flatMap((row) => Array(row.count).fill(row[unit]))).toEqual(labels);
      },
    ),
    { numRuns: 50 },
  );
});

it('puts what is no time last, and says so', async () => {
  expect(
    await rowsOf(
      '--per day=@',
      '"2023-02-29" "soon" 1e18 "2024-02-29 23:59:60" "2024-02-29 23:59:99"',
    ),
  ).toEqual({
    rows: [
      { day: '2024-02-29', count: 1 },
      { day: null, count: 4 },
    ],
    err: expect.stringContaining('4 values are neither ISO 8601 nor epoch'),
  });
});

it('is within 1% past its memory, and says so', async () => {
  const input = Array.from({ length: 1001 }, (_, n) => n).join(' ');
  expect(await rowsOf('--of n=@', input)).toMatchObject({ rows: [{ 'n.p90': 900 }], err: '' });
  const { rows, err } = await rowsOf('--of n=@ --memory 4kB', input);
  expect(rows[0]['n.p90']).not.toBe(900);
  expect(Math.abs(rows[0]['n.p90'] - 900)).toBeLessThan(9);
  expect(err).toContain('within 1%');
});
