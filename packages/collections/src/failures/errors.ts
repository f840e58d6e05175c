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
 * Thrown at the next step of a walk over a sequence or stack that was added to, removed from or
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
