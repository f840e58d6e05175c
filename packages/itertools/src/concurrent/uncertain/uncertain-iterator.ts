/**
 * The answers of {@link UncertainIterator.hasNext}. All three are truthy, so `while (it.hasNext())` never
 * ends: compare with one of them.
 *
 * @example
 * ```ts
 * const splitter = new SplitMapUncertainIterator([], String, String);
 * splitter.hasNext() === HAS_NEXT.FALSE; // => true
 * Boolean(splitter.hasNext()); // => true
 * ```
 */
export const HAS_NEXT = { TRUE: 'TRUE', FALSE: 'FALSE', MAYBE: 'MAYBE' } as const;

/** A value is waiting (`'TRUE'`), none will come (`'FALSE'`), or one may come later (`'MAYBE'`). */
export type HasNext = (typeof HAS_NEXT)[keyof typeof HAS_NEXT];

/** A sequence that may not know yet whether it goes on. It is no JavaScript iterator. */
export interface UncertainIterator<T> {
  /** Tells whether a value is waiting. All three answers are truthy. */
  hasNext(): HasNext;
  /**
   * Takes the value that is waiting.
   *
   * @throws NoSuchElementError if none is.
   */
  next(): T;
  /** Ends it, and releases what it holds. */
  close(): void;
}
