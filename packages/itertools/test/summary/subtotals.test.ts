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
  fc.double({ noNaN: true }),
  fc.maxSafeInteger(),
  fc.constantFrom(0, -0, 1, 0.1, 1e308, Infinity, null, undefined),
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
