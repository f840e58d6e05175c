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

/** What a step says in place of a value when it wants to be called again at once. */
export const AGAIN: unique symbol = /* @__PURE__ */ Symbol.for('@x/AGAIN');

/** `typeof` spares ordinary values a comparison that the compiler cannot inline. */
export function isDone(value: unknown): value is typeof DONE {
  return typeof value === 'symbol' && value === DONE;
}

/** Anything that can be walked: an iterable, a string included, or a bare iterator. */
export type IteratorSource<T> = Iterable<T> | Iterator<T>;

/** What `next()` returns for a value or `DONE`. */
export function resultOf<T>(value: T | typeof DONE): IteratorResult<T, undefined> {
  const done = typeof value === 'symbol' && value === DONE;
  // One literal for both outcomes lets the compiler do without the object in a loop.
  return { value: done ? undefined : value, done } as IteratorResult<T, undefined>;
}
