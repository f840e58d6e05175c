import { DONE, Input, pull, type IteratorSource } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { NoSuchElementError } from '../base/errors.js';

/**
 * Yields the values, and can show the next one without passing it. Only `hasNext()` and `peek()`
 * read ahead, by one value.
 *
 * @example
 * ```ts
 * const letters = new PeekingIterator('ab');
 * letters.peek(); // => 'a'
 * [...letters]; // => ['a', 'b']
 * ```
 */
export class PeekingIterator<T> extends AbstractIterator<T> {
  readonly #input: Input<T>;
  #peeked: T | typeof DONE = DONE;

  constructor(source: IteratorSource<T>) {
    super();
    this.#input = new Input(source, 'PeekingIterator');
  }

  /** Whether a value is left. */
  hasNext(): boolean {
    // Through the stage, so that the end or an error closes this iterator as in `next()`.
    this.#peeked = pull(AbstractIterator.stageOf(this));
    return this.#peeked !== DONE;
  }

  /**
   * Returns the value that `next()` will give.
   *
   * @throws NoSuchElementError at the end.
   */
  peek(): T {
    if (!this.hasNext()) throw new NoSuchElementError('peek: no value is left');
    return this.#peeked as T;
  }

  protected compute(): T | typeof DONE {
    const peeked = this.#peeked;
    this.#peeked = DONE;
    return peeked === DONE ? this.#input.pull() : peeked;
  }

  protected override close(): void {
    this.#peeked = DONE;
    this.#input.close();
  }
}
