import { Input, type DONE, type IteratorSource } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { removeFrom, removeOnce } from '../base/remove-once.js';

/**
 * Yields a source's values, or nothing for a `null` or `undefined` source. It passes `remove()` on.
 *
 * @example
 * ```ts
 * [...new NullSafeIterator('no digits'.match(/\d/g))]; // => []
 * ```
 */
export class NullSafeIterator<T = never> extends AbstractIterator<T> {
  readonly #input: Input<T>;

  constructor(source?: IteratorSource<T> | null) {
    super();
    this.#input = new Input(source ?? [], 'NullSafeIterator');
  }

  protected compute(): T | typeof DONE {
    return this.#input.pull();
  }

  protected override close(): void {
    this.#input.close();
  }

  override remove(): void {
    removeOnce(AbstractIterator.stageOf(this), () => removeFrom(this.#input.stage));
  }
}
