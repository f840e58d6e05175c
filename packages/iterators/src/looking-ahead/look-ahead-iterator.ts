import { DONE, Input, type IteratorSource } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { LookAhead } from './look-ahead.js';

/**
 * Yields a `LookAhead` for each value, so it reads one value ahead.
 *
 * @example
 * ```ts
 * const words = [...new LookAheadIterator(['a', 'b'])];
 * words.map((word) => word.get() + (word.isLast() ? '.' : ',')); // => ['a,', 'b.']
 * ```
 */
export class LookAheadIterator<T> extends AbstractIterator<LookAhead<T>> {
  readonly #input: Input<T>;
  #ahead: T | typeof DONE = DONE;

  constructor(source: IteratorSource<T>) {
    super();
    this.#input = new Input(source, 'LookAheadIterator');
  }

  protected compute(): LookAhead<T> | typeof DONE {
    const value = this.#ahead === DONE ? this.#input.pull() : this.#ahead;
    if (value === DONE) return DONE;
    this.#ahead = this.#input.pull();
    return new LookAhead(value, this.#ahead);
  }

  protected override close(): void {
    this.#ahead = DONE;
    this.#input.close();
  }
}
