import { checkOptionalFunction, checkOptions } from '#internal/arguments';
import { GroupTable } from './group-table.js';
import type { Measures, Summarized, WellSpelt } from './measures.js';
import { mergeState, stateOf, type SummaryState } from './state.js';

/** Is `unknown`, but lets the compiler infer the row's type from the measures' functions. */
type RowsOf<T, M> = [M] extends [never] ? Measures<T> : unknown;

/** The options of {@link Summary}. */
export interface SummaryOptions<T, K> {
  /** Gives a row's key. Arrays and dates compare by value, so a key can have several parts. */
  readonly by?: ((row: T) => K) | undefined;
}

/**
 * Measures of rows that come one by one, or that were summarised elsewhere. Merging the parts of some
 * rows in their order gives exactly what one pass gives. It holds each key, and what its measures hold.
 *
 * @throws TypeError or RangeError for a bad measure or an unknown option.
 * @example
 * ```ts
 * const measures = { words: 'count', longest: { max: (word: string) => word.length } };
 * const create = () => new Summary(measures, { by: (word) => word[0] });
 * const [here, there] = [create(), create()];
 * here.add('ant');
 * there.add('adder');
 * here.merge(JSON.parse(JSON.stringify(there)));
 * here.entries(); // => [['a', { words: 2, longest: 5 }]]
 * ```
 */
export class Summary<T, M extends Measures<T> = Measures<T>, K = undefined> {
  readonly #table: GroupTable;

  constructor(measures: M & WellSpelt<M> & RowsOf<T, M>, options?: SummaryOptions<T, K>) {
    checkOptions('Summary', options, ['by']);
    checkOptionalFunction('Summary', 'by', options?.by);
    this.#table = new GroupTable('Summary', measures, options?.by);
  }

  /**
   * Counts a row in every measure, or, if it throws, in none.
   *
   * @throws TypeError for a value that its measure cannot take.
   */
  add(row: T): void {
    this.#table.add(row);
  }

  /**
   * Takes in the state of another summary: all of it, or, if it throws, nothing.
   *
   * @throws TypeError for a state of other measures or of a later version, and for a damaged one.
   */
  merge(state: SummaryState): void {
    mergeState(this.#table, state);
  }

  /**
   * Gives the state, which shares nothing with the summary.
   *
   * @throws TypeError for a key or a distinct value that equals only itself, such as an object.
   */
  toJSON(): SummaryState {
    return stateOf(this.#table);
  }

  /** Gives each key with its results so far, in order of first sight. Without `by`, the one key is `undefined`. */
  entries(): [key: K, result: Summarized<M>][] {
    return this.#table.entries() as [K, Summarized<M>][];
  }
}
