/**
 * What a stage does. The sync and the async loop switch on it, and call nothing but the callback. Those
 * that always have one come first.
 */
export const enum Action {
  /** Passes on the callback's result. */
  Map,
  /** Passes on a value if the callback's result is truthy. */
  Filter,
  /** Passes on a value if the callback's result is truthy, and otherwise ends. */
  TakeWhile,
  /** Passes on `limit` values, and ends when asked for one more. */
  Take,
  /** Passes on all but the first `limit` values. */
  Drop,
  /** Passes on a value if its key is new. Only the sync loop has it. */
  Unique,
}

/** The work of a function that treats each value by itself, as data. A callback gets the index too. */
export interface Operation {
  readonly action: Exclude<Action, Action.Unique>;
  readonly callback?: (value: never, index: number) => unknown;
  /** A count, or `Infinity`. */
  readonly limit?: number;
}
