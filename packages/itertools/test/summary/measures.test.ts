import { identity, summarize, Summary } from '@x/itertools';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { attempt, twins } from '../support/twins.js';
import { Distinct } from '../../src/summary/tallies/distinct.js';

const ALL = {
  count: 'count',
  sum: { sum: identity },
  mean: { mean: identity },
  min: { min: identity },
  max: { max: identity },
  distinct: { distinct: identity },
  median: { quantile: identity, at: 0.5 },
  rough: { quantile: identity, at: 0.5, error: 0.01 },
};
const take = (measure, values) => summarize(values, { it: measure }).it;
const sumOf = (values) => take(ALL.sum, values);

describe.each(twins)('$name', ({ x }) => {
  it('passes over null and undefined', async () => {
    const none = { mean: undefined, min: undefined, max: undefined, median: undefined };
    expect(await x.summarize([null, undefined], ALL)).toStrictEqual({
      ...none,
      rough: undefined,
      count: 2,
      sum: 0,
      distinct: 0,
    });
    expect(await x.summarize([0, null, 4], ALL)).toEqual({
      count: 3,
      sum: 4,
      mean: 2,
      min: 0,
      max: 4,
      distinct: 2,
      median: 2,
      rough: 2,
    });
    expect(await x.summarize([], { count: 'count' })).toEqual({ count: 0 });
    expect(await x.summarizeBy([], identity, ALL)).toEqual([]);
  });

  it('compares keys by value, also if their array is reused, and gives them as first seen', async () => {
    const key = [];
    const keyOf = (n) => Object.assign(key, [n % 2, new Date(n >> 2)]);
    expect(await x.summarizeBy([1, 2, 3, 4], keyOf, { n: 'count' })).toEqual([
      [[1, new Date(0)], { n: 2 }],
      [[0, new Date(0)], { n: 1 }],
      [[0, new Date(1)], { n: 1 }],
    ]);
  });

  it.each(['sum', 'mean', 'median', 'rough'])(
    'names the measure %s when it meets text',
    async (name) => {
      await expect(attempt(() => x.summarize([1, '2'], { [name]: ALL[name] }))).rejects.toEqual(
        new TypeError(
          `summarize: measure "${name}": a value must be a number or a bigint, got "2"`,
        ),
      );
    },
  );

  it.each([
    [undefined, TypeError, 'measures must be an object'],
    [{ a: 'cuont' }, TypeError, 'measure "a" must be "count" or an object with one of sum,'],
    [{ a: { sum: 'ms' } }, TypeError, 'sum must be a function'],
    [{ a: { sum: identity, max: identity } }, TypeError, 'unknown option "max"'],
    [{ a: { quantile: identity } }, TypeError, 'at must be from 0 to 1'],
    [{ a: { quantile: identity, at: 99 } }, RangeError, 'at must be from 0 to 1'],
    [{ a: { quantile: identity, at: 1, error: 1 } }, RangeError, 'error must be'],
  ])('refuses the measures %j at the call', (measures, type, message) => {
    expect(() => x.summarize([], measures)).toThrow(type);
    expect(() => x.summarizeBy([], identity, measures)).toThrow(message);
  });
});

describe('a sum', () => {
  it('of integers is exact, and a bigint only if it is not safe', () => {
    const integer = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.bigInt());
    const property = fc.property(fc.array(integer), (values) => {
      const exact = values.reduce((sum, n) => sum + BigInt(n), 0n);
      expect(sumOf(values)).toBe(Number.isSafeInteger(Number(exact)) ? Number(exact) : exact);
    });
    fc.assert(property);
    expect(sumOf([2n ** 80n, 1, -(2n ** 80n)])).toBe(1);
  });

  it('of other numbers is rounded once', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    const property = fc.property(fc.array(finite), finite, finite, (noise, a, b) => {
      const values = [0.5, a, ...noise, b, ...noise.map((n) => -n), -0.5];
      expect(sumOf(values)).toBe(a + b + 0);
    });
    fc.assert(property, { numRuns: 1000 });
    expect(sumOf(Array(10).fill(0.1))).toBe(1);
    expect(sumOf([2 ** 53, 1, 2 ** -200])).toBe(2 ** 53 + 2);
    expect(sumOf([1n, 0.5])).toBe(1.5);
  });

  it('keeps infinities and NaN', () => {
    expect(
      [
        [1, Infinity],
        [Infinity, -Infinity],
        [NaN, 1n],
      ].map(sumOf),
    ).toEqual([Infinity, NaN, NaN]);
  });
});

describe('a quantile', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });

  it('is the value at its rank, among many with repeats', () => {
    const values = Array.from({ length: 16_385 }, (_, n) => ((n * 7919) % 5003) - 100.5);
    const sorted = Float64Array.from(values).sort();
    for (const rank of [0, 1, 4095, 4096, 8192, 16_383, 16_384]) {
      expect(take({ quantile: identity, at: rank / 16_384 }, values)).toBe(sorted[rank]);
    }
  });

  it('with an error stays within it, at any size and sign', () => {
    const number = fc.oneof(
      fc.integer({ min: -9, max: 9 }),
      fc.float({ noNaN: true, noDefaultInfinity: true }),
    );
    const errors = fc.constantFrom(1e-6, 0.01, 0.5);
    const property = fc.property(
      fc.array(number, { minLength: 1, size: 'medium' }),
      share,
      errors,
      (values, at, error) => {
        const exact = take({ quantile: identity, at }, values);
        const rough = take({ quantile: identity, at, error }, values);
        expect(Math.abs(rough - exact)).toBeLessThanOrEqual(Math.abs(exact) * error);
      },
    );
    fc.assert(property, { numRuns: 500 });
  });

  it('with an error holds no more for more values', () => {
    const sizeAfter = (count) => {
      const summary = new Summary({ rough: ALL.rough });
      for (let n = 0; n < count; n++) summary.add(1 + (999 * n) / count);
      return summary.toJSON().groups[0].tallies[0].positive.buckets.length;
    };
    expect(sizeAfter(200_000)).toBe(sizeAfter(100_000));
  });

  it.each([undefined, 0.01])('puts NaN above infinity, with the error %s', (error) => {
    const values = [NaN, Infinity, 1n, Infinity, -Infinity];
    const found = [0, 0.25, 0.5, 0.75, 1].map((at) =>
      take({ quantile: identity, at, error }, values),
    );
    expect(found).toEqual([-Infinity, 1, Infinity, Infinity, NaN]);
  });
});

it('finds extremes in natural order, and distinct values as keys compare', () => {
  expect(take(ALL.max, [1, 2n ** 60n, 3])).toBe(2n ** 60n);
  expect(
    take(ALL.min, [
      ['b', 1],
      ['a', 2],
    ]),
  ).toEqual(['a', 2]);
  expect(take(ALL.distinct, [1, '1', NaN, NaN, [1], [1], new Date(1), new Date(1)])).toBe(5);
  for (const values of [[1, 'a'], ['a', 1], [NaN], [{}]]) {
    expect(() => take(ALL.min, values)).toThrow('measure "it": cannot compare');
  }
});

it('calls a shared function once a row', () => {
  const read = vi.fn(identity);
  summarize([1, 2], { a: { sum: read }, b: { quantile: read, at: 1 }, c: { max: read } });
  expect(read.mock.calls).toEqual([[1], [2]]);
});

it('counts a refused row in no measure and no group', () => {
  const measures = { n: 'count', sum: { sum: (row) => row[1] }, max: { max: (row) => row[2] } };
  const summary = new Summary(measures, { by: (row) => row[0] });
  summary.add(['a', 1, 'x']);
  const before = summary.toJSON();
  for (const row of [
    ['a', 1, 2],
    ['b', 1, NaN],
    ['b', '1', 'x'],
  ]) {
    expect(() => summary.add(row)).toThrow(TypeError);
  }
  expect(summary.toJSON()).toEqual(before);
});

it('takes any name for a measure', () => {
  expect(Object.entries(summarize([1], { ['__proto__']: 'count' }))).toEqual([['__proto__', 1]]);
});

it.each([
  [[1e308, 1e308], 1e308],
  [[-Number.MAX_VALUE, -Number.MAX_VALUE, -Number.MAX_VALUE], -Number.MAX_VALUE],
  [[2n ** 1024n, 0], 2 ** 1023],
  [[1e308, 1e308, Infinity], Infinity],
])('gives the mean of %s, whose sum is too large for a number', (values, mean) => {
  expect(summarize(values, { mean: { mean: (value) => value } })).toEqual({ mean });
});

it('counts more distinct values than one Set holds', () => {
  const values = fc.array(fc.oneof(fc.nat(9), fc.tuple(fc.nat(2))));
  fc.assert(
    fc.property(values, values, (first, later) => {
      const [here, there] = [new Distinct('test', 2), new Distinct('test', 3)];
      first.forEach((value) => here.add(value));
      later.forEach((value) => there.add(value));
      here.merge(there);
      const texts = new Set([...first, ...later].map((value) => JSON.stringify(value)));
      expect(here.result()).toBe(texts.size);
      expect(JSON.stringify(here.save())).toBe(`[${[...texts].join()}]`);
    }),
  );
});
