import { DONE, Input, type IteratorSource } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { refuseRemoval, removeFrom, removeOnce } from '../base/remove-once.js';

/**
 * Yields the infixes between each two values, so it holds the second while it yields them. It
 * passes `remove()` to the source and refuses it for an infix.
 *
 * @example
 * ```ts
 * [...new InfixedIterator([1, 2, 3], '+')]; // => [1, '+', 2, '+', 3]
 * ```
 */
export class InfixedIterator<T, A = T> extends AbstractIterator<T | A> {
  readonly #input: Input<T>;
  readonly #infixes: readonly A[];
  /** The first value has no infixes before it, so this starts past them. */
  #infixIndex: number;
  #held: T | typeof DONE = DONE;

  constructor(source: IteratorSource<T>, ...infixes: A[]) {
    super();
    this.#input = new Input(source, 'InfixedIterator');
    this.#infixes = infixes;
    this.#infixIndex = infixes.length;
  }

  protected compute(): T | A | typeof DONE {
    const value = this.#held === DONE ? this.#input.pull() : this.#held;
    if (value !== DONE && this.#infixIndex < this.#infixes.length) {
      this.#held = value;
      return this.#infixes[this.#infixIndex++] as A;
    }
    this.#held = DONE;
    this.#infixIndex = 0;
    return value;
  }

  protected override close(): void {
    this.#held = DONE;
    this.#input.close();
  }

  override remove(): void {
    removeOnce(AbstractIterator.stageOf(this), () =>
      this.#held === DONE ? removeFrom(this.#input.stage) : refuseRemoval(),
    );
  }
}
