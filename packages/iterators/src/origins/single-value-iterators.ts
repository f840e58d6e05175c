import { ArrayIterator } from './array-iterator.js';

/**
 * Yields one value, even `null` or `undefined`.
 *
 * @example
 * ```ts
 * [...new ObjectIterator(null)]; // => [null]
 * ```
 */
export class ObjectIterator<T> extends ArrayIterator<T> {
  constructor(value: T) {
    super([value]);
  }
}

/**
 * Yields one value, or nothing for `null` or `undefined`.
 *
 * @example
 * ```ts
 * [...new OptionalIterator(0), ...new OptionalIterator(null)]; // => [0]
 * ```
 */
export class OptionalIterator<T> extends ArrayIterator<NonNullable<T>> {
  constructor(value: T | null | undefined) {
    super(value === null || value === undefined ? [] : [value]);
  }
}
