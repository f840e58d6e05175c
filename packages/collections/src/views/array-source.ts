import { checkArrayLike } from '#internal/arguments';
import { AbstractIndexedSource } from '../bases/abstract-indexed-source.js';
import { showValues } from '../bases/deep-equality.js';
import { lockDown } from '../bases/lock-down.js';
import { checkIndex } from '../failures/checks.js';
import type { SourceOptions } from '../interfaces/callbacks.js';

/**
 * A live, read-only view of an array, a typed array or any other array-like.
 *
 * @example
 * ```ts
 * const bytes = new Uint8Array([1, 2]);
 * const source = new ArraySource(bytes);
 * bytes[1] = 9;
 * source.getLast(); // => 9
 * ```
 */
export class ArraySource<out T> extends AbstractIndexedSource<T> {
  readonly #array: ArrayLike<T>;

  constructor(array: ArrayLike<T>, options?: SourceOptions<T>) {
    super(options);
    checkArrayLike('ArraySource', 'array', array);
    this.#array = array;
    showValues(this);
    lockDown(this);
  }

  get size(): number {
    return this.#array.length;
  }

  protected valueAt(index: number): T {
    // A cast can call this with any key, such as 'buffer'.
    checkIndex('get', index, this.#array.length);
    return this.#array[index] as T;
  }
}
