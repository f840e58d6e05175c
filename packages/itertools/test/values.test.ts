import { combinations, combinationsWithReplacement, count, first, list } from '@x/itertools';
import { nth, permutations, powerset, product, range, take } from '@x/itertools';
import * as async from '@x/itertools/async';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt, twins } from './support/twins.js';

describe('range and count', () => {
  it('do not drift', () => {
    expect(nth(count(0, 0.1), 1000)).toBe(100);
    expect(list(range(0, 1, 0.1))).toHaveLength(10);
  });

  it('take bigints, with defaults of that kind', () => {
    expect(list(range(2n))).toEqual([0n, 1n]);
    expect(list(range(2n ** 64n, 0n, -(2n ** 63n)))).toEqual([2n ** 64n, 2n ** 63n]);
    expect(list(take(count(undefined, 2n), 2))).toEqual([0n, 2n]);
  });

  it('count down from 0, not -0, and towards an infinity', () => {
    expect(list(take(range(0, -Infinity, -1), 2))).toEqual([0, -1]);
  });
});

describe('combinatorics', () => {
  it('start at once, also on endless sources', () => {
    expect(first(permutations(range(100)))).toEqual(list(range(100)));
    expect(nth(permutations(count(), 2), 2)).toEqual([0, 3]);
    expect(nth(combinations(count(), 2), 2)).toEqual([0, 3]);
    expect(nth(combinationsWithReplacement(count(), 2), 2)).toEqual([0, 2]);
    expect(nth(powerset(count()), 2)).toEqual([1]);
    expect(nth(product(count(), 'ab'), 5)).toEqual([2, 'b']);
    expect(nth(product('ab', count()), 5)).toEqual(['a', 5]);
    expect(list(product(count(), []))).toEqual([]);
  });

  it('allocate nothing for a length that they cannot fill, and refuse one that would not fit', () => {
    const huge = 2 ** 40;
    const empties = [
      permutations('ab', huge),
      combinations('ab', huge),
      combinationsWithReplacement('', huge),
      product('', { repeat: huge }),
    ];
    expect(empties.flatMap((tuples) => list(tuples))).toEqual([]);
    expect(list(product({ repeat: huge }))).toEqual([[]]);
    expect(() => first(product('a', { repeat: huge }))).toThrow('at most 16777216 values');
    expect(() => first(combinationsWithReplacement('a', huge))).toThrow(RangeError);
  });

  it('yield arrays that the reader may change', () => {
    for (const make of [permutations, powerset, (a) => combinations(a, 2), (a) => product(a, a)]) {
      const emptied = Array.from(make('abc'), (tuple) => tuple.splice(0));
      expect(emptied).toEqual(list(make('abc')));
    }
  });
});

describe.each(twins)('$name', ({ x, Source }) => {
  const rejection = (action) => expect(attempt(action)).rejects;

  it('treats undefined, null and symbols as ordinary values', async () => {
    const odd = [undefined, null, Symbol.iterator, undefined];
    for (const same of [
      x.take(odd, 9),
      x.dedupe(odd),
      x.tee(odd)[1],
      x.roundRobin(odd),
      x.chain(odd),
    ]) {
      expect(await x.list(same)).toEqual(odd);
    }
    expect(await x.list(x.zip(odd, odd, { strict: true }))).toEqual(odd.map((v) => [v, v]));
    expect(await x.size(x.pairwise(odd))).toBe(3);
    expect(await x.any([undefined], (value) => value === undefined)).toBe(true);
    expect(await x.all([undefined])).toBe(false);
    expect(await x.string(odd, ' ')).toBe('undefined null Symbol(Symbol.iterator) undefined');
    expect(await x.list(x.accumulate([1], (...pair) => pair, undefined))).toEqual([
      undefined,
      [undefined, 1],
    ]);
  });

  it('finds nothing in an empty source', async () => {
    const lookups = [
      x.first([]),
      x.last([]),
      x.nth([], 0),
      x.find([], Boolean),
      x.min([]),
      x.max([]),
    ];
    expect(await Promise.all(lookups)).toEqual(lookups.map(() => undefined));
    await rejection(() => x.reduce([], Math.max)).toThrow(TypeError);
    expect(await x.reduce([], Math.max, undefined)).toBeUndefined();
  });

  it('adds integers of both kinds exactly, in any order', async () => {
    const integer = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.bigInt(), fc.constant(1e40));
    const property = fc.asyncProperty(fc.array(integer), fc.array(integer), async (a, b) => {
      const values = [...a, 1n, ...b];
      expect(await x.sum(values)).toBe(values.reduce((sum, n) => sum + BigInt(n), 0n));
    });
    await fc.assert(property);
    expect(await x.list(x.accumulate([1, 2n ** 53n, 2]))).toEqual([
      1,
      2n ** 53n + 1n,
      2n ** 53n + 3n,
    ]);
  });

  it('adds nothing that would lose digits or change its kind', async () => {
    expect([await x.sum([]), await x.sum([2n, 3n]), await x.sum([NaN, 1])]).toEqual([0, 5n, NaN]);
    expect(await x.sum([2 ** 53, 1, 1])).toBe(2 ** 53);
    for (const values of [
      [0.25, 1n],
      [1n, 0.25],
      [2 ** 52, 0.25, 1n],
    ]) {
      await rejection(() => x.sum(values)).toThrow(
        'only integers can be added to a bigint, got 0.25',
      );
    }
    await rejection(() => x.list(x.accumulate([2 ** 53, 1, 1n]))).toThrow('cannot add 1n to');
    await rejection(() => x.sum(['1'])).toThrow(TypeError);
    await rejection(() => x.list(x.accumulate([1, '2']))).toThrow('cannot add "2" to 1');
  });

  it('compares the keys of unique as a Set does', async () => {
    expect(await x.list(x.unique([NaN, 0, NaN, -0, [], []]))).toEqual([NaN, 0, [], []]);
  });

  it('refuses a string as an inner source, and a starMap value that is not iterable', async () => {
    await rejection(() => x.list(x.flatten(['ab']))).toThrow(/^flatten: .* no string/);
    await rejection(() => x.list(x.flatMap([1], String))).toThrow(/^flatMap: .* no string/);
    await rejection(() => x.list(x.starMap([1], Math.max))).toThrow(/^starMap: each value/);
  });

  it('names the source that a strict zip finds too short or too long', async () => {
    const strictly = (...sources) => rejection(() => x.list(x.zip(...sources, { strict: true })));
    await strictly('ab', 'ab', 'a').toThrow('zip: sources[2] is too short: it ends at length 1');
    await strictly('a', 'ab').toThrow('zip: sources[1] is too long: it goes on after length 1');
    await strictly('', 'a').toThrow(RangeError);
  });

  it.each([
    [undefined, '1a', '1a'],
    [{ left: 0 }, '1a 0b', '1a'],
    [{ right: '-' }, '1a', '1a 2-'],
    [{ left: 0, right: '-' }, '1a 0b', '1a 2-'],
  ])('zipPadded pads as %j says', async (options, withShortLeft, withShortRight) => {
    const pad = (a, b) =>
      x.string(
        x.map(x.zipPadded(a, b, options), (pair) => pair.join('')),
        ' ',
      );
    expect([await pad([1], 'ab'), await pad([1, 2], 'a')]).toEqual([withShortLeft, withShortRight]);
  });

  it('yields windows that the reader may change, and allocates none ahead', async () => {
    expect(await x.list(x.map(x.windows('abc', 2), (pair) => pair.splice(0).join('')))).toEqual([
      'ab',
      'bc',
    ]);
    expect(await x.list(x.windows('ab', 2 ** 40))).toEqual([]);
    expect(await x.list(x.batched('ab', 2 ** 40))).toEqual([['a', 'b']]);
    expect(await x.list(x.smallest('ba', 2 ** 40))).toEqual(['a', 'b']);
  });

  it('closes without a pull when it needs no value', async () => {
    for (const make of [(s) => x.take(s, 0), (s) => x.slice(s, 3, 3), (s) => x.smallest(s, 0)]) {
      const source = new Source([1, 2, 3, 4]);
      expect(await x.list(make(source))).toEqual([]);
      expect([source.pulls, source.closes]).toEqual([0, 1]);
    }
  });

  it('keeps the source of take open until it is asked for one more', async () => {
    const source = new Source([1, 2]);
    const taken = x.take(source, 1);
    await taken.next();
    expect(source.closes).toBe(0);
    await taken.next();
    expect([source.pulls, source.closes]).toEqual([1, 1]);
  });

  it.each(['zip', 'zipLongest', 'roundRobin', 'chain', 'collate', 'compress', 'zipPadded'])(
    '%s closes an iterator once that it was given twice',
    async (name) => {
      const source = new Source([1, 2, 3, 4]);
      await x.first(x[name](source, source));
      expect(source.closes).toBe(1);
    },
  );

  it('reads an iterable afresh that it was given twice', async () => {
    const letters = new Set('ab');
    expect(await x.string(x.chain(letters, letters))).toBe('abab');
    expect(await x.string(x.roundRobin(letters, letters))).toBe('aabb');
  });
});

it('the async twins await what callbacks return, but not the values of a source', async () => {
  const promise = new Promise(() => {});
  const f = () => true;
  for (const same of [
    async.tap([promise], f),
    async.dedupe([promise]),
    async.accumulate([promise], f),
  ]) {
    expect((await async.list(same))[0]).toBe(promise);
  }
  expect(await async.all([promise])).toBe(true);
  expect(await async.reduce([promise, 1], (total) => total === promise)).toBe(true);
});
