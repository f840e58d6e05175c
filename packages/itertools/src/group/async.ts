import type { AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import { run, share } from '../runtime/async-host.js';
import { groupByStep, markingRuns } from './group-by-steps.js';
import { chunkByStep, pairwiseStep, windowsStep, type Undersized } from './steps.js';

/**
 * Yields each full window of `size` values as a fresh array, moving on by `step`. It buffers one window.
 * With `'allow-partial'` in place of a step, a source that is too short but not empty gives one short window.
 *
 * @throws TypeError or RangeError for a bad argument; the size and the step are positive integers.
 * @example
 * ```ts
 * await list(windows([1, 2, 3, 4], 3)); // => [[1, 2, 3], [2, 3, 4]]
 * await list(windows([1, 2], 3, 'allow-partial')); // => [[1, 2]]
 * ```
 */
export function windows<T>(
  source: AsyncSource<T>,
  size: number,
  step: number | Undersized = 1,
): ClosableAsyncIterator<T[]> {
  return run('windows', (host) => windowsStep(host, source, size, step));
}

/**
 * Yields each value together with the next. It holds one value.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * await list(pairwise([1, 2, 3])); // => [[1, 2], [2, 3]]
 * ```
 */
export function pairwise<T>(source: AsyncSource<T>): ClosableAsyncIterator<[T, T]> {
  return run('pairwise', (host) => pairwiseStep(host, source));
}

/**
 * Yields `[key, group]` for each run of equal keys, where arrays and dates are compared by value. A
 * group is lazy and shares the source, so read it before asking for the next; `chunkBy` gives arrays
 * that stay valid. Closing the outer iterator ends the group, and closing the group leaves the source
 * open. It holds one value and one key.
 *
 * @throws TypeError for a bad argument; IllegalStateError from a group whose values were passed over.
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
  return run('groupBy', (host) => groupByStep(host, members, run<T>));
}

/**
 * Yields `[key, values]` for each run of equal keys, as `groupBy` does, but with arrays that stay valid.
 * It buffers one run, and reads one value past it.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * await list(chunkBy([1, 3, 2, 5], (n) => n % 2)); // => [[1, [1, 3]], [0, [2]], [1, [5]]]
 * ```
 */
export function chunkBy<T, K = T>(
  source: AsyncSource<T>,
  key?: (value: T) => Awaitable<K>,
): ClosableAsyncIterator<[key: K, values: T[]]> {
  return run('chunkBy', (host) => chunkByStep<T, K>(host, source, key));
}
