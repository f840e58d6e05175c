import type { AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import type { Predicate } from '../operators/callbacks.js';
import { partitioning, teeing, type Branches } from '../operators/forking.js';
import { grouping, markingRuns } from '../operators/grouping.js';
import { pairing, windowing } from '../operators/windowing.js';
import { run, share } from './run.js';

/**
 * Yields each full window of `size` values as a fresh array, moving on by `step`. It buffers one window.
 *
 * @throws TypeError or RangeError if the source is none, or the size or step is no positive integer.
 * @example
 * ```ts
 * await list(windows([1, 2, 3, 4], 3)); // => [[1, 2, 3], [2, 3, 4]]
 * ```
 */
export function windows<T>(
  source: AsyncSource<T>,
  size: number,
  step = 1,
): ClosableAsyncIterator<T[]> {
  return run('windows', (host) => windowing(host, source, size, step));
}

/**
 * Yields each value together with the next. It holds one value.
 *
 * @throws TypeError if the source is none.
 * @example
 * ```ts
 * await list(pairwise([1, 2, 3])); // => [[1, 2], [2, 3]]
 * ```
 */
export function pairwise<T>(source: AsyncSource<T>): ClosableAsyncIterator<[T, T]> {
  return run('pairwise', (host) => pairing(host, source));
}

/**
 * Yields `[key, group]` for each run of equal keys, where arrays and dates are compared by value. A
 * group is lazy and shares the source: advancing or closing the outer iterator ends it, and closing
 * it leaves the source open. It holds one value and one key.
 *
 * @throws TypeError if the source is none or the key is no function.
 * @example
 * ```ts
 * await list(map(groupBy('aabca'), async ([letter, run]) => letter + (await size(run)))); // => ['a2', 'b1', 'c1', 'a1']
 * ```
 */
export function groupBy<T, K = T>(
  source: AsyncSource<T>,
  key?: (value: T) => Awaitable<K>,
): ClosableAsyncIterator<[key: K, group: ClosableAsyncIterator<T>]> {
  const members = share('groupBy', (host) => markingRuns<T, K>(host, source, key));
  return run('groupBy', (host) => grouping(host, members, run<T>));
}

/**
 * Returns `count` iterators that each yield all the values. It buffers the gap between the slowest open
 * branch and the fastest, and closes the source with the last branch. Each gets the source's error.
 *
 * @throws TypeError or RangeError if the source is none or the count is no integer from 0 to 2²⁰.
 * @example
 * ```ts
 * const [numbers, again] = tee([0, 1, 2, 3]);
 * await Promise.all([sum(numbers), max(again)]); // => [6, 3]
 * ```
 */
export function tee<T, Count extends number = 2>(
  source: AsyncSource<T>,
  count?: Count,
): Branches<ClosableAsyncIterator<T>, Count>;
export function tee<T>(source: AsyncSource<T>, count = 2): ClosableAsyncIterator<T>[] {
  return teeing(share, source, count).map((branch) => run('tee', branch));
}

/**
 * Returns the values that satisfy the predicate and those that do not, calling it once a value. It
 * buffers what the slower open branch has yet to read, and closes the source with the last branch.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * const [even, odd] = partition([0, 1, 2, 3, 4], (n) => n % 2 === 0);
 * await Promise.all([list(even), list(odd)]); // => [[0, 2, 4], [1, 3]]
 * ```
 */
export function partition<T, S extends T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => value is S,
): [matching: ClosableAsyncIterator<S>, others: ClosableAsyncIterator<Exclude<T, S>>];
/** Returns the values that satisfy the predicate and those that do not. */
export function partition<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): [matching: ClosableAsyncIterator<T>, others: ClosableAsyncIterator<T>];
export function partition<T>(source: AsyncSource<T>, predicate: Predicate<T>) {
  return partitioning(share, source, predicate).map((branch) => run('partition', branch));
}
