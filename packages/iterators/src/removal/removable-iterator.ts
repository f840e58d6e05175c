// Only a type: it keeps `remove(): never` from passing as `remove(): void`.
export declare const removableBrand: unique symbol;

/** An iterator whose `remove()` works. No `ProtectedIterator` is one. */
export interface RemovableIterator<T> extends IteratorObject<T, undefined> {
  readonly [removableBrand]: true;
  /** Ends the iterator. */
  return(): IteratorResult<T, undefined>;
  /**
   * Removes the last value, without skipping the next.
   *
   * @throws IllegalStateError before the first value, after the end, or twice for one value.
   */
  remove(): void;
}
