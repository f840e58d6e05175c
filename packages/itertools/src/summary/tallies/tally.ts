import { mustBe } from '#internal/arguments';

/** What sums up any numbers for a tally, if one figure can. */
export const enum Figure {
  None,
  Sum,
  Least,
  Greatest,
}

/** What one group keeps of one of its rows' values. No value is `null` or `undefined`. */
export interface Tally {
  /** Throws if it cannot take the value. Then `add` cannot fail, and a row counts wholly or not at all. */
  check(value: unknown): void;
  add(value: unknown): void;
  /** The same for `merge`, where that can fail. */
  checkMerge?(other: this): void;
  /** Takes in another tally, which is not used again. */
  merge(other: this): void;
  result(measure: { readonly kind: string; readonly at?: number }): unknown;
  /** Gives its part of a summary's state. */
  save(): unknown;
  /** Fills a new tally from what `save` gave. */
  load(json: unknown): void;
}

export function isQuantity(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function checkQuantity(label: string, value: unknown): void {
  if (!isQuantity(value)) {
    throw new TypeError(mustBe(label, 'a value', 'a number or a bigint', value));
  }
}
