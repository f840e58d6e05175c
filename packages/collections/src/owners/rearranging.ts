// The parts of `sort`, `move` and `edit` that work on plain arrays.
import { mustBe } from '#internal/arguments';
import { isSame, withoutProxy } from '../changes/vue.js';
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
  return indexes.sort((a, b) => orderOf(values[a] as T, values[b] as T, compare) || a - b);
}

// A boolean or `NaN` would give a wrong order in silence.
function orderOf<T>(a: T, b: T, compare: (a: T, b: T) => unknown): number {
  const order = compare(a, b);
  if (typeof order === 'number' && !Number.isNaN(order)) return order;
  // `a - b` is NaN for two infinities.
  if (Number.isNaN(order) && a === b && typeof a === 'number') return 0;
  checkSynchronous('sort', 'compare', order);
  throw new TypeError(mustBe('sort', 'the result of compare', 'a number', order));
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

/** Returns a function that finds an index for each of the values, and gives each index out once. */
export function indexClaimer<T>(values: readonly T[]): (value: T) => number | undefined {
  const unclaimed = new Map<unknown, number[]>();
  // A `Map` takes -0 for 0.
  const keyOf = (value: T) => (Object.is(value, -0) ? unclaimed : withoutProxy(value));
  values.forEach((value, index) => {
    const indexes = unclaimed.get(keyOf(value));
    if (indexes) indexes.push(index);
    else unclaimed.set(keyOf(value), [index]);
  });
  return (value) => unclaimed.get(keyOf(value))?.pop();
}
