/**
 * What `compute()` returns when no value is left. It is therefore the one value that cannot be iterated.
 *
 * @example
 * ```ts
 * class Never extends AbstractIterator<string> {
 *   protected compute(): typeof DONE {
 *     return DONE;
 *   }
 * }
 * [...new Never()]; // => []
 * ```
 */
export const DONE: unique symbol = Symbol.for('@x/DONE');

/** Anything that can be walked: an iterable, a string included, or a bare iterator. */
export type IteratorSource<T> = Iterable<T> | Iterator<T>;

export const enum State {
  /** Before the first value, or after the last one was removed. */
  Ready,
  HasValue,
  Running,
  Ended,
}

/**
 * The key under which our iterators offer their `PullStage`. Other builds and versions look it up
 * too, so a change to `State`, `PullStage`, `Step` or the fields of `Input` needs a new number
 * here; they then fall back to `next()`.
 */
export const STAGE: unique symbol = Symbol.for('@x/stage.1');
