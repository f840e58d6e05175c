import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Summary, summarizeBy } from '../../src/index.js';
import { Subtotals } from '../../src/summary/subtotals.js';

const x = (row) => row.x;
const y = (row) => row.y;
const measures = {
  rows: 'count',
  sum: { sum: x },
  mean: { mean: y },
  min: { min: x },
  max: { max: y },
  distinct: { distinct: x },
  median: { quantile: y, at: 0.5 },
  ['__proto__']: { max: x },
};
const create = () => new Summary(measures, { by: (row) => row.key });

const plain = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.maxSafeInteger(),
  fc.constantFrom(0, -0, 1, 0.1, 1e308, null, undefined),
);
const rowsOf = (value) =>
  fc.array(fc.record({ key: fc.nat(3), x: value, y: value, isRead: fc.boolean() }), {
    maxLength: 40,
    size: 'max',
  });

it('take all rows until one is not of plain numbers, and give what the tallies alone do', () => {
  const add = vi.spyOn(Subtotals.prototype, 'add');
  const bigRow = { key: 0, x: 2n ** 60n, y: 1 };
  fc.assert(
    fc.property(rowsOf(fc.oneof(plain, fc.maxSafeInteger())), rowsOf(plain), (first, later) => {
      const [fast, slow] = [create(), create()];
      // A merge ends the subtotals.
      slow.merge(create().toJSON());
      add.mockClear();
      for (const row of [...first, bigRow, ...later]) {
        fast.add(row);
        slow.add(row);
        if (row.isRead || row === bigRow) expect(fast.entries()).toEqual(slow.entries());
      }
      expect(add).toHaveBeenCalledTimes(first.length);
      expect(Object.keys(fast.entries()[0][1])).toEqual(Object.keys(measures));
    }),
  );
});

it('count many batches, also if a measure looks at the results in the middle of a row', () => {
  const looking = (row) => (row.y % 97 === 0 && fast.entries(), row.y);
  const fast = new Summary({ ...measures, mean: { mean: looking } }, { by: (row) => row.key });
  const slow = create();
  slow.merge(create().toJSON());
  for (let n = 0; n < 2000; n++) {
    const row = { key: n % (1 + (n >> 5)), x: n % 7 === 0 ? null : n / 4, y: n * 2 ** 41 };
    fast.add(row);
    slow.add(row);
  }
  expect(fast.entries()).toEqual(slow.entries());
});

it('find the groups that a Map does, for small integers and runs of a string too', () => {
  const key = fc.constantFrom(0, -0, 0n, '0', '', 'a', 1, 0.5, -1, 65535, 65536, 2 ** 32, NaN, [0]);
  fc.assert(
    fc.property(fc.array(fc.tuple(key, fc.integer({ min: 1, max: 4 }))), (runs) => {
      const keys = runs.flatMap(([key, length]) => Array(length).fill(key));
      const counts = new Map();
      for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
      const groups = summarizeBy(keys, (key) => key, { rows: 'count' });
      expect(new Map(groups.map(([key, { rows }]) => [key, rows]))).toEqual(counts);
      expect(groups.length).toBe(counts.size);
    }),
  );
});
