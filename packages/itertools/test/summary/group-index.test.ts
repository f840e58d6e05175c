import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { KeyMap } from '#internal/order';
import { summarizeBy } from '../../src/index.js';

afterEach(() => vi.restoreAllMocks());

const same = (key) => key;
const countsOf = (keys, keyOf = same) =>
  summarizeBy(keys, keyOf, { rows: 'count' }).map(([key, { rows }]) => [key, rows]);

function plainCountsOf(keys) {
  const byKey = new KeyMap('test');
  const counts = [];
  for (const key of keys) {
    if (byKey.get(key) === undefined) byKey.set(key, counts.push([key, 0]) - 1);
    counts[byKey.get(key)][1]++;
  }
  return counts;
}

it('finds the groups that a KeyMap does, for keys of any kind and in runs', () => {
  const part = fc.oneof(
    fc.constantFrom(0, -0, 0n, 1, 97, 0.5, -1, 65535, 65536, 2 ** 32, NaN, null, undefined),
    fc.constantFrom('', '\0', '0', 'a', 'i', 'eight ch', 'nine char', new Date(0), [0]),
  );
  const key = fc.oneof(part, fc.array(part, { maxLength: 2 }));
  const runs = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 4 })), { size: 'large' });
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), runs, (pool, runs) => {
      const keys = runs.flatMap(([n, length]) => Array(length).fill(pool[n % pool.length]));
      expect(countsOf(keys)).toEqual(plainCountsOf(keys));
    }),
  );
});

it('goes on past the most groups that are cached', () => {
  const keys = Array.from({ length: 60_000 }, (_, n) => String((n >> 1) % 17_000));
  expect(countsOf(keys).join()).toBe(plainCountsOf(keys).join());
});

it('keeps its own copy of a list that the caller uses again', () => {
  const key = [];
  const keyOf = (text) => ((key[0] = text), key);
  expect(countsOf([...'aaaiiia'], keyOf)).toEqual([
    [['a'], 4],
    [['i'], 3],
  ]);
});

it.each([
  ['small integers', (n) => n % 3],
  ['short strings', (n) => ['GET', 'PUT', 'POST'][n % 3]],
  ['lists of short strings and integers', (n) => [n % 2 ? 'GET' : 'PUT', 200 + (n % 3)]],
  ['runs of a long string', (n) => `the day number ${n >> 8}`],
])('seldom asks the KeyMap for %s', (_, keyOf) => {
  const get = vi.spyOn(KeyMap.prototype, 'get');
  countsOf(Array(1000).keys(), keyOf);
  expect(get.mock.calls.length).toBeLessThan(30);
});
