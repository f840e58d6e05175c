import type { SourceOptions } from '../interfaces/callbacks.js';
import { ArraySource } from './array-source.js';

/**
 * A read-only source of one value, even `null` or `undefined`.
 *
 * @example
 * ```ts
 * new ObjectSource(null).toArray(); // => [null]
 * ```
 */
export class ObjectSource<out T> extends ArraySource<T> {
  constructor(value: T, options?: SourceOptions<T>) {
    super([value], options);
  }
}

/**
 * A read-only source of one value, or of none for `null` or `undefined`.
 *
 * @example
 * ```ts
 * new OptionalSource(0).size; // => 1
 * new OptionalSource(null).size; // => 0
 * ```
 */
export class OptionalSource<out T> extends ArraySource<T> {
  constructor(value?: T | null, options?: SourceOptions<T>) {
    super(value === null || value === undefined ? [] : [value], options);
  }
}

/**
 * A read-only source of no value.
 *
 * @example
 * ```ts
 * new EmptySource().isEmpty(); // => true
 * ```
 */
export class EmptySource<out T = never> extends ArraySource<T> {
  constructor() {
    super([]);
  }
}
