/** What a `Probe` does besides giving its values. */
export interface ProbeFaults {
  /** Called before each pull; it may throw. */
  beforePull?: () => void;
  /** Called by `return()`; it may throw. */
  onClose?: () => void;
}

/** A source that records how it is used. */
export class Probe<T> implements IterableIterator<T> {
  pulls = 0;
  closes = 0;
  /** Whether it has reported its end or thrown. */
  hasEnded = false;
  pullsAfterEnd = 0;
  readonly #values: Iterator<T>;
  readonly #faults: ProbeFaults;

  constructor(values: Iterable<T>, faults: ProbeFaults = {}) {
    this.#values = values[Symbol.iterator]();
    this.#faults = faults;
  }

  next(): IteratorResult<T> {
    this.pulls++;
    if (this.hasEnded || this.closes > 0) this.pullsAfterEnd++;
    this.hasEnded = true;
    this.#faults.beforePull?.();
    const result = this.#values.next();
    this.hasEnded = result.done === true;
    return result;
  }

  return(): IteratorResult<T> {
    this.closes++;
    this.#faults.onClose?.();
    return { value: undefined, done: true };
  }

  [Symbol.iterator]() {
    return this;
  }
}
