import { Input, type DONE, type IteratorSource } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { refuseRemoval } from '../base/remove-once.js';

/** An iterator through which nothing can be removed. */
export interface ProtectedIterator<T> extends IteratorObject<T, undefined> {
  /** Ends the iterator and closes its sources. */
  return(): IteratorResult<T, undefined>;
  /** Always throws `UnsupportedOperationError`. */
  remove(): never;
}

/**
 * Yields the values and gives no way to remove one or to reach the source.
 *
 * @throws UnsupportedOperationError from `remove()`, always.
 *
 * @example
 * ```ts
 * const guarded = new ProtectingIterator(removable([1, 2]));
 * guarded.next();
 * guarded.remove(); // throws UnsupportedOperationError
 * ```
 */
export class ProtectingIterator<T> extends AbstractIterator<T> implements ProtectedIterator<T> {
  readonly #input: Input<T>;

  constructor(source: IteratorSource<T>) {
    super();
    this.#input = new Input(source, 'ProtectingIterator');
  }

  protected compute(): T | typeof DONE {
    return this.#input.pull();
  }

  protected override close(): void {
    this.#input.close();
  }

  override remove(): never {
    refuseRemoval();
  }
}
