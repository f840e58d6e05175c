import { brandError } from '#internal/errors';

/**
 * Thrown for an index that is negative, fractional or too large. It names the index and the size.
 *
 * @example
 * ```ts
 * new ListSequence(['a']).get(1); // throws IndexOutOfBoundsError
 * ```
 */
export class IndexOutOfBoundsError extends RangeError {
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandError(this, 'IndexOutOfBoundsError');
}

/**
 * Thrown at the next step of a walk over a collection that was added to, removed from or
 * reordered.
 *
 * @example
 * ```ts
 * const numbers = new ListSequence([1, 2]);
 * numbers.containsMatch((number) => numbers.append(number)); // throws ConcurrentModificationError
 * ```
 */
export class ConcurrentModificationError extends Error {
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandError(this, 'ConcurrentModificationError');
}

/**
 * Thrown when two values of a `KeyedCollection` would share a key, or one of its `unique` keys.
 *
 * @example
 * ```ts
 * new KeyedCollection(['a']).add('a'); // throws DuplicateKeyError
 * ```
 */
export class DuplicateKeyError extends Error {
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandError(this, 'DuplicateKeyError');
  /** The key that is taken. */
  readonly key: unknown;
  /** Its name in `unique`, or `undefined` for the collection's own key. */
  readonly keyName: string | undefined;

  constructor(message: string, key?: unknown, keyName?: string) {
    super(message);
    this.key = key;
    this.keyName = keyName;
  }
}
