import { checkFunction } from '#internal/arguments';
import { checkAsyncSource, drain, isPromiseLike } from '#internal/async';
import type { AsyncSource, Awaitable } from '#internal/async';
import { GroupTable } from './group-table.js';
import type { AsyncMeasures, Summarized, WellSpelt } from './measures.js';
import type { Reader } from './plan.js';

/**
 * Takes several measures of the rows in one pass. It holds only what the measures do.
 *
 * @throws TypeError or RangeError for a bad argument, and TypeError for a value that its measure cannot take.
 * @example
 * ```ts
 * await summarize([1, 2, 6], { rows: 'count', mean: { mean: async (n) => n } }); // => { rows: 3, mean: 3 }
 * ```
 */
export function summarize<T, M extends AsyncMeasures<T>>(
  source: AsyncSource<T>,
  measures: M & WellSpelt<M>,
): Promise<Summarized<M>> {
  checkAsyncSource('summarize', source);
  const table = new GroupTable('summarize', measures);
  return fill(source, table, () => undefined).then((entries) => entries[0]?.[1] as Summarized<M>);
}

/**
 * Takes the measures for each key, in order of first sight. Arrays and dates compare by value, so a key
 * can have several parts. It holds each key, and what its measures hold.
 *
 * @throws TypeError or RangeError for a bad argument, and TypeError for a value that its measure cannot take.
 * @example
 * ```ts
 * await summarizeBy([1, 2, 3], (n) => n % 2, { total: { sum: (n) => n } });
 * // => [[1, { total: 4 }], [0, { total: 2 }]]
 * ```
 */
export function summarizeBy<T, K, M extends AsyncMeasures<T>>(
  source: AsyncSource<T>,
  key: (row: T) => Awaitable<K>,
  measures: M & WellSpelt<M>,
): Promise<[key: K, result: Summarized<M>][]> {
  checkAsyncSource('summarizeBy', source);
  checkFunction('summarizeBy', 'key', key);
  const table = new GroupTable('summarizeBy', measures, key);
  return fill(source, table, key as Reader) as Promise<[K, Summarized<M>][]>;
}

function fill(
  source: AsyncSource<unknown>,
  table: GroupTable,
  keyOf: Reader,
): Promise<[unknown, unknown][]> {
  const { readers } = table.plan;
  const values = readers.map((): unknown => undefined);

  /** Calls the readers one at a time, and makes a promise only if one of them does. */
  function readFrom(first: number, row: unknown, key: unknown): Awaitable<void> {
    for (let index = first; index < readers.length; index++) {
      const read = readers[index] as Reader;
      const value = read(row);
      if (isPromiseLike(value)) return readAfter(index, row, key, value);
      values[index] = value;
    }
    table.addValues(key, values);
  }

  async function readAfter(index: number, row: unknown, key: unknown, value: PromiseLike<unknown>) {
    values[index] = await value;
    await readFrom(index + 1, row, key);
  }

  async function readAfterKey(row: unknown, key: PromiseLike<unknown>) {
    await readFrom(0, row, await key);
  }

  return drain(source, (row) => {
    const key = keyOf(row);
    return isPromiseLike(key) ? readAfterKey(row, key) : readFrom(0, row, key);
  }).then(() => table.entries());
}
