import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { stageOf } from '#internal/sync';
import { iteratorFor, run, share } from '../runtime/sync-host.js';
import { batchedStep, type BatchOptions } from './batched-steps.js';
import { groupByStep, markingRuns } from './group-by-steps.js';
import { chunkByStep, pairwiseStep, windowsStep, type Undersized } from './steps.js';
import { batchesOf } from './sync-batches.js';

/**
 * Yields the values in fresh arrays of `size`; the last may be shorter. It buffers one batch. With
 * `weight`, a batch also ends before the value that would take it past `maxWeight`, which is held.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option, on a weight that is not a
 * non-negative number, or with `strict` on a short last batch.
 * @example
 * ```ts
 * list(batched([1, 2, 3], 2)); // => [[1, 2], [3]]
 * list(batched([1, 2, 3], 2, { strict: true })); // throws RangeError
 * const weight = (word: string) => word.length;
 * list(batched(['a', 'bb', 'cccc', 'd'], 10, { weight, maxWeight: 3 })); // => [['a', 'bb'], ['cccc'], ['d']]
 * ```
 */
export function batched<T>(
  source: IteratorSource<T>,
  size: number,
  options?: BatchOptions<T>,
): AbstractIterator<T[]> {
  if (options === undefined)
    return iteratorFor(batchesOf('batched', stageOf(source, 'batched'), size));
  return run('batched', (host) => batchedStep(host, source, size, options));
}

/**
 * Yields each full window of `size` values as a fresh array, moving on by `step`. It buffers one window.
 * With `'allow-partial'` in place of a step, a source that is too short but not empty gives one short window.
 *
 * @throws TypeError or RangeError if the source is not iterable, or the size or step is not a positive integer.
 * @example
 * ```ts
 * list(windows([1, 2, 3, 4], 3)); // => [[1, 2, 3], [2, 3, 4]]
 * list(windows([1, 2], 3, 'allow-partial')); // => [[1, 2]]
 * ```
 */
export function windows<T>(
  source: IteratorSource<T>,
  size: number,
  step: number | Undersized = 1,
): AbstractIterator<T[]> {
  return run('windows', (host) => windowsStep(host, source, size, step));
}

/**
 * Yields each value together with the next. It holds one value.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * list(pairwise([1, 2, 3])); // => [[1, 2], [2, 3]]
 * ```
 */
export function pairwise<T>(source: IteratorSource<T>): AbstractIterator<[T, T]> {
  return run('pairwise', (host) => pairwiseStep(host, source));
}

/**
 * Yields `[key, group]` for each run of equal keys, where arrays and dates are compared by value. A
 * group is lazy and shares the source: advancing or closing the outer iterator ends it, and closing
 * it leaves the source open. It holds one value and one key.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * list(map(groupBy('aabca'), ([letter, run]) => letter + size(run))); // => ['a2', 'b1', 'c1', 'a1']
 * ```
 */
export function groupBy<T, K = T>(
  source: IteratorSource<T>,
  key?: (value: T) => K,
): AbstractIterator<[key: K, group: AbstractIterator<T>]> {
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
 * list(chunkBy([1, 3, 2, 5], (n) => n % 2)); // => [[1, [1, 3]], [0, [2]], [1, [5]]]
 * ```
 */
export function chunkBy<T, K = T>(
  source: IteratorSource<T>,
  key?: (value: T) => K,
): AbstractIterator<[key: K, values: T[]]> {
  return run('chunkBy', (host) => chunkByStep<T, K>(host, source, key));
}
