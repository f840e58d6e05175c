import { checkArrayLike } from '#internal/arguments';
import { DONE } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';

/**
 * Yields the elements of an array or array-like, as they are when each is reached.
 *
 * @example
 * ```ts
 * [...new ArrayIterator({ length: 2, 0: 'a', 1: 'b' })]; // => ['a', 'b']
 * ```
 */
export class ArrayIterator<T> extends AbstractIterator<T> {
  #array: ArrayLike<T>;
  #index = 0;

  constructor(array: ArrayLike<T>) {
    super();
    checkArrayLike('ArrayIterator', 'array', array);
    this.#array = array;
  }

  protected compute(): T | typeof DONE {
    return this.#index < this.#array.length ? (this.#array[this.#index++] as T) : DONE;
  }

  protected override close(): void {
    this.#array = [];
  }
}
