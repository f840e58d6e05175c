import { runInNewContext } from 'node:vm';
import { naturalOrder } from '@x/itertools';
import * as async from '@x/itertools/async';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { attempt, twins } from './support/twins.js';

function nested(depth, core) {
  let list = [core];
  while (depth-- > 0) list = [list];
  return list;
}

function cyclic() {
  const inner = [1];
  const outer = [0, [inner]];
  inner.push(outer);
  return [outer];
}

describe('naturalOrder', () => {
  it.each([
    [-Infinity, -1],
    [9n, 10],
    [2 ** 53, 2n ** 53n + 1n],
    ['Z', 'a'],
    ['😀', '\uffff'],
    [false, true],
    [new Date(1), runInNewContext('new Date(2)')],
    [[], [0]],
    [
      [1, [2, 'a'], 9],
      [1, [2, 'b'], 0],
    ],
    [
      [[1], 2],
      [[1, 0], 1],
    ],
  ])('puts %o before %o', (a, b) => {
    expect([naturalOrder(a, b), naturalOrder(b, a), naturalOrder(a, a)]).toEqual([-1, 1, 0]);
  });

  it('takes 0, -0 and 0n for equal', () => {
    expect([naturalOrder(0, -0), naturalOrder(0n, -0)]).toEqual([0, 0]);
  });

  it.each([
    [1, '1'],
    [NaN, NaN],
    [1n, NaN],
    [true, 1],
    [null, null],
    [undefined, 1],
    [new Date(0), 0],
    [new Date(NaN), new Date(0)],
    [{}, {}],
    [[1], 1],
    [[1], ['1']],
  ])('refuses %o with %o', (a, b) => {
    expect(() => naturalOrder(a, b)).toThrow(/^naturalOrder: cannot compare/);
    expect(() => naturalOrder(b, a)).toThrow(TypeError);
  });

  it('compares deep arrays without recursion, and refuses endless ones', () => {
    expect(naturalOrder(nested(100_000, 1), nested(100_000, 2))).toBe(-1);
    expect(() => naturalOrder(cyclic(), cyclic())).toThrow('contains itself');
    const shared = [1];
    expect(naturalOrder([shared, [shared, [shared]]], [[1], [[1], [[1]]]])).toBe(0);
  });
});

describe.each(twins)('$name', ({ x }) => {
  it('takes arrays and dates for equal keys by value, and other objects by identity', async () => {
    const runs = [
      [NaN, NaN],
      [0, -0],
      [
        [1, [new Date(0), null]],
        [1, [new Date(0), null]],
      ],
      [[1]],
      [[1, undefined]],
      [new Date(5), new Date(5)],
      [5],
      [{}],
      [{}],
      [nested(100_000, 1), nested(100_000, 1)],
      [undefined, undefined],
    ];
    const sizes = x.map(x.groupBy(runs.flat()), ([, group]) => x.size(group));
    expect(await x.list(sizes)).toEqual(runs.map((run) => run.length));
    await expect(attempt(() => x.list(x.dedupe([cyclic()])))).rejects.toThrow('contains itself');
  });

  it('calls key once a value, with the value alone, and sorts undefined like any other', async () => {
    const key = vi.fn((value) => value ?? 0);
    expect(await x.list(x.sorted([2, undefined, 1], { key }))).toEqual([undefined, 1, 2]);
    expect(key.mock.calls).toEqual([[2], [undefined], [1]]);
  });

  it('swaps the ends with reverse, and keeps the first of equals', async () => {
    const order = { key: (word) => word.length, reverse: true };
    const words = ['aa', 'b', 'cc', 'd'];
    expect([await x.min(words, order), await x.max(words, order)]).toEqual(['aa', 'b']);
    expect(await x.list(x.largest(words, 3, order))).toEqual(['b', 'd', 'aa']);
  });
});

it('sorts as the native stable sort does when every comparison is a promise', async () => {
  const compare = (a, b) => (a % 5) - (b % 5);
  const property = fc.asyncProperty(
    fc.array(fc.nat(), { size: 'medium' }),
    fc.nat(60),
    async (values, count) => {
      const order = { compare: async (a, b) => compare(a, b) };
      const expected = values.toSorted(compare);
      expect(await async.list(async.sorted(values, order))).toEqual(expected);
      expect(await async.list(async.smallest(values, count, order))).toEqual(
        expected.slice(0, count),
      );
    },
  );
  await fc.assert(property);
});
