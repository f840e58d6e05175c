import { brandError } from '#internal/errors';

/**
 * Thrown when an operation needs an element and there is none.
 *
 * @example
 * ```ts
 * new PeekingIterator([]).peek(); // throws NoSuchElementError
 * ```
 */
export class NoSuchElementError extends Error {
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandError(this, 'NoSuchElementError');
}

/**
 * Thrown by `remove()` on an iterator that cannot remove its last value.
 *
 * @example
 * ```ts
 * new ProtectingIterator([1]).remove(); // throws UnsupportedOperationError
 * ```
 */
export class UnsupportedOperationError extends Error {
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandError(this, 'UnsupportedOperationError');
}
