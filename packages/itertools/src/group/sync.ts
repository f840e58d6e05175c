import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { checkPositiveInteger } from '#internal/arguments';
import { DONE, Input } from '#internal/pull';
import type { Stepper } from '../runtime/host.js';
import { run, share } from '../runtime/sync-host.js';
import { groupByStep, markingRuns } from './group-by-steps.js';
import { pairwiseStep, windowsStep } from './steps.js';

/**
 * Yields the values in fresh arrays of `size`; the last may be shorter.
 *
 * @throws TypeError or RangeError if the source is none or the size is no positive integer.
 * @example
 * ```ts
 * list(batched([1, 2, 3], 2)); // => [[1, 2], [3]]
 * ```
 */
export function batched<T>(source: IteratorSource<T>, size: number): AbstractIterator<T[]> {
  return run('batched', (host) => batchedStep(host.open(source), size));
}

function batchedStep<T>(input: Input<T>, size: number): Stepper<T[]> {
  checkPositiveInteger('batched', 'size', size);
  return () => {
    const batch: T[] = [];
    for (let value; batch.length < size && (value = input.pull()) !== DONE;) batch.push(value);
    return batch.length > 0 ? batch : DONE;
  };
}

/**
 * Yields each full window of `size` values as a fresh array, moving on by `step`. It buffers one window.
 *
 * @throws TypeError or RangeError if the source is none, or the size or step is no positive integer.
 * @example
 * ```ts
 * list(windows([1, 2, 3, 4], 3)); // => [[1, 2, 3], [2, 3, 4]]
 * ```
 */
export function windows<T>(
  source: IteratorSource<T>,
  size: number,
  step = 1,
): AbstractIterator<T[]> {
  return run('windows', (host) => windowsStep(host, source, size, step));
}

/**
 * Yields each value together with the next. It holds one value.
 *
 * @throws TypeError if the source is none.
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
 * @throws TypeError if the source is none or the key is no function.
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
