import { DONE } from '#internal/pull';
import { AbstractIterator } from '../base/abstract-iterator.js';

/**
 * Yields nothing.
 *
 * @example
 * ```ts
 * [...new EmptyIterator()]; // => []
 * ```
 */
export class EmptyIterator<T = never> extends AbstractIterator<T> {
  protected compute(): typeof DONE {
    return DONE;
  }
}

/**
 * A shared iterator that yields nothing, as often as asked.
 *
 * @example
 * ```ts
 * [...EMPTY_ITERATOR, ...EMPTY_ITERATOR]; // => []
 * ```
 */
export const EMPTY_ITERATOR: EmptyIterator = /* @__PURE__ */ new EmptyIterator();

/**
 * Returns `EMPTY_ITERATOR`, typed as needed.
 *
 * @example
 * ```ts
 * [...emptyIterator<string>()]; // => []
 * ```
 */
export function emptyIterator<T = never>(): EmptyIterator<T> {
  return EMPTY_ITERATOR;
}
