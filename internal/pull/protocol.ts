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

/** Gives values without the result objects of `next()`. */
export interface Puller<T> {
  pull(): T | typeof DONE;
}

/**
 * The key under which our iterators offer a `Puller`. Other builds and versions look it up too, so
 * a change to what it leads to needs a new number; they then fall back to `next()`.
 */
export const STAGE: unique symbol = Symbol.for('@x/stage.1');
