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

/** A store of one value, such as a total, that is otherwise like a `SourceStore`. */
export interface ValueStore<out V> {
  /** Calls `run` with the value at once and after each change, and returns how to unsubscribe. */
  readonly subscribe: (run: (value: V) => void) => () => void;
  /** Returns the value, which is the same one until the next change. */
  readonly getSnapshot: () => V;
}

/** The options of `toStore`. */
export interface StoreOptions {
  /** Tells subscribers once, in a microtask, however many changes came. */
  readonly batch?: boolean | undefined;
}

/** One edit of a source with positions. An index counts in what the edits before it have left. */
export type Edit<T> =
  | { readonly type: 'insert'; readonly index: number; readonly value: T }
  | { readonly type: 'remove'; readonly index: number; readonly value: T }
  | { readonly type: 'replace'; readonly index: number; readonly value: T; readonly previous: T }
  | { readonly type: 'move'; readonly from: number; readonly to: number; readonly value: T };

/** One edit of a keyed source. It tells no position: watch `live(source)` for those. */
export type KeyedEdit<T, K> =
  | { readonly type: 'insert'; readonly key: K; readonly value: T }
  | { readonly type: 'remove'; readonly key: K; readonly value: T }
  | { readonly type: 'replace'; readonly key: K; readonly value: T; readonly previous: T };
