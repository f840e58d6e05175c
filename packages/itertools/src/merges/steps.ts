import type { IteratorSource } from '@x/iterators';
import { checkFunction } from '#internal/arguments';
import { AGAIN, isDone, type AsyncSource, type Awaitable } from '#internal/async';
import { callback, calling } from '../runtime/callbacks.js';
import type { Feed, Host, Stepper } from '../runtime/host.js';
import { joinSortedStep, type JoinRow } from './join-steps.js';

/** How many values were only on the left, how many pairs matched, and how many were only on the right. */
export type MergeCounts = [leftOnly: number, matched: number, rightOnly: number];

export type MergeName = 'mergeSorted' | 'mergeSortedDescending' | 'mergeOrHandleSorted';

/** The arguments of a merge. `Missing` is what the consumer may get in place of a partner. */
export type MergeParameters<L, R, K, Missing = never> = [
  left: IteratorSource<L>,
  leftKey: (value: L) => K,
  right: IteratorSource<R>,
  rightKey: (value: R) => K,
  consumer: (left: L | Missing, right: R | Missing) => unknown,
];

/** The arguments of an async merge, whose callbacks may return promises. */
export type AsyncMergeParameters<L, R, K, Missing = never> = [
  left: AsyncSource<L>,
  leftKey: (value: L) => Awaitable<K>,
  right: AsyncSource<R>,
  rightKey: (value: R) => Awaitable<K>,
  consumer: (left: L | Missing, right: R | Missing) => unknown,
];

const COLUMNS = { left: 0, both: 1, right: 2 } as const;

/** Hands the rows of a join to a consumer. Its one value is the counts, at the end. */
export function mergeSortedStep<L, R, K>(
  host: Host,
  name: MergeName,
  [left, leftKey, right, rightKey, consumer]: AsyncMergeParameters<L, R, K>,
): Stepper<MergeCounts> {
  checkFunction(name, 'leftKey', leftKey);
  const reverse = name === 'mergeSortedDescending';
  const handlesAll = name === 'mergeOrHandleSorted';
  const rows: Feed<JoinRow<L, R, K>> = {
    pull: joinSortedStep(host, left, right, { leftKey, rightKey, reverse }),
  };
  const consume = callback(host, 'consumer', consumer);
  const counts: MergeCounts = [0, 0, 0];
  const countRow = calling(
    host,
    rows,
    (row) => {
      const pair = row as { left: L; right: R };
      return (handlesAll || row.kind === 'both') && consume(pair.left, pair.right);
    },
    ({ kind }): typeof AGAIN => {
      counts[COLUMNS[kind]]++;
      return AGAIN;
    },
  );
  return () => {
    const step = countRow();
    return isDone(step) ? counts : step;
  };
}
