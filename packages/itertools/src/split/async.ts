import type { AsyncSource, ClosableAsyncIterator } from '#internal/async';
import { run, share } from '../runtime/async-host.js';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { partitionSteps, teeSteps, type Branches } from './steps.js';

/**
 * Returns `count` iterators that each yield all the values. It buffers the gap between the slowest open
 * branch and the fastest, and closes the source with the last branch. Each gets the source's error.
 *
 * @throws TypeError or RangeError for a bad argument; the count is an integer from 0 to 2²⁰.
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
  return teeSteps(share, source, count).map((branch) => run('tee', branch));
}

/**
 * Returns the values that satisfy the predicate and those that do not, calling it once a value. It
 * buffers what the slower open branch has yet to read, and closes the source with the last branch.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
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
export function partition<T>(source: AsyncSource<T>, predicate: IndexedPredicate<T>) {
  return partitionSteps(share, source, predicate).map((branch) => run('partition', branch));
}
