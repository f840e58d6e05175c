import { brandError } from '#internal/errors';

/** Where an input that should be sorted is not. */
export interface UnsortedInput {
  /** Which input: a side of a merge or join, or the index of a source of `collate`. */
  readonly side: 'left' | 'right' | number;
  /** The position in that input of the value that is out of order, counted from 0. */
  readonly position: number;
  /** The key of the value before it. */
  readonly previousKey: unknown;
  /** The key that is out of order. */
  readonly key: unknown;
}

/**
 * Thrown by the sorted merges and `collate` on reaching a key that is out of order.
 *
 * Each key is compared with the one before it. A source may reuse one array or date as its key, since those
 * are copied for the check. Any other object that `compare` gets must be a new one for each key.
 *
 * @example
 * ```ts
 * const merged = collate([3, 2]);
 * await merged.next();
 * await merged.next(); // throws UnsortedInputError
 * ```
 */
export class UnsortedInputError extends Error implements UnsortedInput {
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandError(this, 'UnsortedInputError');

  readonly side: 'left' | 'right' | number;
  readonly position: number;
  readonly previousKey: unknown;
  readonly key: unknown;

  constructor(message: string, { side, position, previousKey, key }: UnsortedInput) {
    super(message);
    this.side = side;
    this.position = position;
    this.previousKey = previousKey;
    this.key = key;
  }
}
