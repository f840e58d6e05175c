/** An iterable that makes a fresh iterator for each walk. */
export abstract class Companion<I extends Iterator<unknown>> {
  readonly #makeIterator: () => I;

  protected constructor(makeIterator: () => I) {
    this.#makeIterator = makeIterator;
  }

  /**
   * Starts a walk.
   *
   * @throws IllegalStateError on a second walk over a one-shot source, here or on reaching it.
   */
  [Symbol.iterator](): I {
    return this.#makeIterator();
  }

  /** @internal Vue makes no proxy of a tagged object; `#private` fields would throw behind one. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}
