// The parts of `sort`, `move` and `edit` that work on plain arrays.
import { mustBe } from '#internal/arguments';
import { isSame } from '../changes/vue.js';
import { checkSynchronous } from '../failures/checks.js';

/** Does as `Array.from({ length }, …)`, which takes several times as long. */
export function arrayOf<T>(length: number, valueAt: (index: number) => T): T[] {
  const values = new Array<T>(length);
  for (let index = 0; index < length; index++) values[index] = valueAt(index);
  return values;
}

/**
 * Returns the indexes of the values in sorted order. Sorting the values themselves would keep
 * `undefined` from `compare`.
 */
export function sortedIndexes<T>(values: readonly T[], compare: (a: T, b: T) => number): number[] {
  const indexes = arrayOf(values.length, (index) => index);
  return indexes.sort((a, b) => orderOf('sort', values[a] as T, values[b] as T, compare) || a - b);
}

// A boolean or `NaN` would give a wrong order in silence.
export function orderOf<T>(caller: string, a: T, b: T, compare: (a: T, b: T) => unknown): number {
  const order = compare(a, b);
  if (typeof order === 'number' && !Number.isNaN(order)) return order;
  // `a - b` is NaN for two infinities.
  if (Number.isNaN(order) && a === b && typeof a === 'number') return 0;
  checkSynchronous(caller, 'compare', order);
  throw new TypeError(mustBe(caller, 'the result of compare', 'a number', order));
}

/** Whether it makes a difference to put one substitute, or none, in the place of a value. */
export function changesValue<T>(value: T, substitutes: readonly T[]): boolean {
  return substitutes.length === 0 || !isSame(value, substitutes[0]);
}

/** The smallest splice that makes `after` of `before`. */
export function differenceOf<T>(before: readonly T[], after: readonly T[]) {
  let index = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  while (index < beforeEnd && index < afterEnd && isSame(before[index], after[index])) index++;
  while (index < beforeEnd && index < afterEnd) {
    if (!isSame(before[beforeEnd - 1], after[afterEnd - 1])) break;
    beforeEnd--;
    afterEnd--;
  }
  return { index, count: beforeEnd - index, values: after.slice(index, afterEnd) };
}
