import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { only, run } from '../runtime/sync-host.js';
import { joinSortedStep, type JoinOptions, type JoinRow } from './join-steps.js';
import { mergeSortedStep } from './steps.js';
import type { MergeCounts, MergeName, MergeParameters } from './steps.js';

/**
 * Yields the full outer join of two inputs that are sorted by key. It holds one value and key of each
 * side; with `duplicates: 'cross'`, also the right values of one key.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option; UnsortedInputError on
 * reaching a key that is out of order.
 * @example
 * ```ts
 * const rows = joinSorted([1, 2], [2, 3], { key: (n) => n });
 * list(map(rows, ({ kind, key }) => `${kind} ${key}`)); // => ['left 1', 'both 2', 'right 3']
 * ```
 */
export function joinSorted<L, R, K>(
  left: IteratorSource<L>,
  right: IteratorSource<R>,
  options: JoinOptions<L, R, K>,
): AbstractIterator<JoinRow<L, R, K>> {
  return run('joinSorted', (host) => joinSortedStep<L, R, K>(host, left, right, options));
}

/**
 * Calls the consumer with each pair of equal keys in two ascending inputs, and counts the values that
 * had no partner too. Equal keys pair off one to one. It needs constant memory.
 *
 * @throws TypeError for a bad argument; UnsortedInputError on reaching a key that is out of order.
 * @example
 * ```ts
 * const common: number[] = [];
 * mergeSorted([1, 5, 8], Number, ['2', '8'], Number, (n) => common.push(n)); // => [2, 1, 1]
 * common; // => [8]
 * ```
 */
export function mergeSorted<L, R, K>(...parameters: MergeParameters<L, R, K>): MergeCounts {
  return countMerge<L, R, K>('mergeSorted', parameters);
}

/**
 * Is `mergeSorted` for two descending inputs.
 *
 * @throws TypeError for a bad argument; UnsortedInputError on reaching a key that is out of order.
 * @example
 * ```ts
 * mergeSortedDescending([8, 5, 1], Number, [8, 2], Number, () => {}); // => [2, 1, 1]
 * ```
 */
export function mergeSortedDescending<L, R, K>(
  ...parameters: MergeParameters<L, R, K>
): MergeCounts {
  return countMerge<L, R, K>('mergeSortedDescending', parameters);
}

/**
 * Is `mergeSorted` that also calls the consumer for a value without a partner, with `undefined` for that.
 *
 * @throws TypeError for a bad argument; UnsortedInputError on reaching a key that is out of order.
 * @example
 * ```ts
 * const calls: unknown[] = [];
 * mergeOrHandleSorted([1, 2], Number, [2], Number, (...pair) => calls.push(pair)); // => [1, 1, 0]
 * calls; // => [[1, undefined], [2, 2]]
 * ```
 */
export function mergeOrHandleSorted<L, R, K>(
  ...parameters: MergeParameters<L, R, K, undefined>
): MergeCounts {
  return countMerge<L, R, K>('mergeOrHandleSorted', parameters);
}

function countMerge<L, R, K>(name: MergeName, parameters: MergeParameters<L, R, K>): MergeCounts {
  return only(name, (host) => mergeSortedStep<L, R, K>(host, name, parameters)) as MergeCounts;
}
