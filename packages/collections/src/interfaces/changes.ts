/**
 * What one call did to a sequence or a stack. Replacing the `removed` values at `index` of the
 * earlier `toArray()` with the `added` ones gives the new one. A call that changes several places
 * lists the values between them on both sides. The change and its arrays are frozen.
 */
export interface SourceChange<out T> {
  /** Where the change starts. On a stack that is the top, 0. */
  readonly index: number;
  /** The values that stood there. */
  readonly removed: readonly T[];
  /** The values that stand there now. */
  readonly added: readonly T[];
}

/** A Svelte store that is also an external store for React. Its functions are bound. */
export interface SourceStore<out T> {
  /** Calls `run` with the values at once and after each change, and returns how to unsubscribe. */
  readonly subscribe: (run: (values: readonly T[]) => void) => () => void;
  /** Returns the values as a frozen array, which is the same one until the next change. */
  readonly getSnapshot: () => readonly T[];
}

/**
 * What an owner and its views give from `$changeFeed()`, also to another copy of this package. It is
 * frozen and does not lead to the owner.
 */
export interface ChangeFeed<out T> {
  readonly listen: (listener: (change: SourceChange<T>) => void) => () => void;
  readonly getSnapshot: () => readonly T[];
}
