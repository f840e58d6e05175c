import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Summary } from '../../src/index.js';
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
