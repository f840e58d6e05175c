import type { IteratorSource } from '@x/iterators';
import { checkFunction } from '#internal/arguments';
import { advance, stageOf, type Stage } from '#internal/sync';
import { GroupTable } from './group-table.js';
import type { Measures, Summarized, WellSpelt } from './measures.js';

/**
 * Takes several measures of the rows in one pass. It holds only what the measures do.
 *
 * @throws TypeError or RangeError for a bad argument, and TypeError for a value that its measure cannot take.
 * @example
 * ```ts
 * summarize([1, 2, 6], { rows: 'count', mean: { mean: (n) => n }, median: { quantile: (n) => n, at: 0.5 } });
 * // => { rows: 3, mean: 3, median: 2 }
 * ```
 */
export function summarize<T, M extends Measures<T>>(
  source: IteratorSource<T>,
  measures: M & WellSpelt<M>,
): Summarized<M> {
  const entries = fill(stageOf(source, 'summarize'), new GroupTable('summarize', measures));
  return entries[0]?.[1] as Summarized<M>;
}

/**
 * Takes the measures for each key, in order of first sight. Arrays and dates compare by value, so a key
 * can have several parts. It holds each key, and what its measures hold.
 *
 * @throws TypeError or RangeError for a bad argument, and TypeError for a value that its measure cannot take.
 * @example
 * ```ts
 * summarizeBy([1, 2, 3], (n) => n % 2, { total: { sum: (n) => n } });
 * // => [[1, { total: 4 }], [0, { total: 2 }]]
 * ```
 */
export function summarizeBy<T, K, M extends Measures<T>>(
  source: IteratorSource<T>,
  key: (row: T) => K,
  measures: M & WellSpelt<M>,
): [key: K, result: Summarized<M>][] {
  const stage = stageOf(source, 'summarizeBy');
  checkFunction('summarizeBy', 'key', key);
  return fill(stage, new GroupTable('summarizeBy', measures, key)) as [K, Summarized<M>][];
}

function fill(stage: Stage, table: GroupTable): [unknown, unknown][] {
  advance(stage, table);
  return table.entries();
}
