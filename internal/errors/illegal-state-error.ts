import { brandError } from './brand.js';

/**
 * Thrown by a call that comes at the wrong time, such as `remove()` before the first value.
 *
 * @example
 * ```ts
 * removable([1]).remove(); // throws IllegalStateError
 * ```
 */
export class IllegalStateError extends Error {
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandError(this, 'IllegalStateError');
}
