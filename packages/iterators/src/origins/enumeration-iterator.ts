import { checkMethods } from '#internal/arguments';
import { DONE } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';

/** A cursor in the style of Java's `Enumeration`. */
export interface Enumeration<T> {
  /** Whether an element is left. */
  hasMoreElements(): boolean;
  /** Returns the next element. */
  nextElement(): T;
}

/**
 * Yields the elements of an enumeration.
 *
 * @example
 * ```ts
 * const stack = ['a', 'b'];
 * const enumeration = { hasMoreElements: () => stack.length > 0, nextElement: () => stack.pop() };
 * [...new EnumerationIterator(enumeration)]; // => ['b', 'a']
 * ```
 */
export class EnumerationIterator<T> extends AbstractIterator<T> {
  readonly #enumeration: Enumeration<T>;

  constructor(enumeration: Enumeration<T>) {
    super();
    const methods = ['hasMoreElements', 'nextElement'];
    checkMethods('EnumerationIterator', 'enumeration', enumeration, methods);
    this.#enumeration = enumeration;
  }

  protected compute(): T | typeof DONE {
    return this.#enumeration.hasMoreElements() ? this.#enumeration.nextElement() : DONE;
  }
}
