import { ALWAYS_EMPTY, DONE } from '#internal/sync';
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
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandEmpty(this);

  protected compute(): typeof DONE {
    return DONE;
  }
}

// A member under this key would keep a bundler from dropping the class.
function brandEmpty({ prototype }: { prototype: object }): symbol {
  Object.defineProperty(prototype, ALWAYS_EMPTY, { value: true });
  return ALWAYS_EMPTY;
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
