import type { AsyncSource, ClosableAsyncIterator } from '#internal/async';
import { only, run } from '../runtime/async-host.js';
import { joinSortedStep, type AsyncJoinOptions, type JoinRow } from './join-steps.js';
import { mergeSortedStep } from './steps.js';
import type { AsyncMergeParameters, MergeCounts, MergeName } from './steps.js';

/**
 * Yields the full outer join of two inputs that are sorted by key. It holds one value and key of each
 * side; with `duplicates: 'cross'`, also the right values of one key.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option; UnsortedInputError on
 * reaching a key that is out of order.
 * @example
 * ```ts
 * const rows = joinSorted([1, 2], [2, 3], { key: (n) => n });
 * await list(map(rows, ({ kind, key }) => `${kind} ${key}`)); // => ['left 1', 'both 2', 'right 3']
 * ```
 */
export function joinSorted<L, R, K>(
  left: AsyncSource<L>,
  right: AsyncSource<R>,
  options: AsyncJoinOptions<L, R, K>,
): ClosableAsyncIterator<JoinRow<L, R, K>> {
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
 * await mergeSorted([1, 5, 8], Number, ['2', '8'], Number, (n) => common.push(n)); // => [2, 1, 1]
 * common; // => [8]
 * ```
 */
export function mergeSorted<L, R, K>(
  ...parameters: AsyncMergeParameters<L, R, K>
): Promise<MergeCounts> {
  return countMerge<L, R, K>('mergeSorted', parameters);
}

/**
 * Is `mergeSorted` for two descending inputs.
 *
 * @throws TypeError for a bad argument; UnsortedInputError on reaching a key that is out of order.
 * @example
 * ```ts
 * await mergeSortedDescending([8, 5, 1], Number, [8, 2], Number, () => {}); // => [2, 1, 1]
 * ```
 */
export function mergeSortedDescending<L, R, K>(
  ...parameters: AsyncMergeParameters<L, R, K>
): Promise<MergeCounts> {
  return countMerge<L, R, K>('mergeSortedDescending', parameters);
}

/**
 * Is `mergeSorted` that also calls the consumer for a value without a partner, with `undefined` for that.
 *
 * @throws TypeError for a bad argument; UnsortedInputError on reaching a key that is out of order.
 * @example
 * ```ts
 * const calls: unknown[] = [];
 * await mergeOrHandleSorted([1, 2], Number, [2], Number, (...pair) => calls.push(pair)); // => [1, 1, 0]
 * calls; // => [[1, undefined], [2, 2]]
 * ```
 */
export function mergeOrHandleSorted<L, R, K>(
  ...parameters: AsyncMergeParameters<L, R, K, undefined>
): Promise<MergeCounts> {
  return countMerge<L, R, K>('mergeOrHandleSorted', parameters);
}

function countMerge<L, R, K>(
  name: MergeName,
  parameters: AsyncMergeParameters<L, R, K>,
): Promise<MergeCounts> {
  return only(name, (host) => mergeSortedStep(host, name, parameters)) as Promise<MergeCounts>;
}
