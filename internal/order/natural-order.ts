import { compareLists, isDate, showKey } from './keys.js';

const ADVICE =
  '; give a key function that returns numbers, strings, dates or arrays, all of one kind';

/**
 * Compares two values of one kind, and returns -1, 0 or 1: numbers and bigints by value, strings by
 * code unit, dates by time, `false` before `true`, and arrays member by member.
 *
 * @throws TypeError for mixed kinds, `NaN`, an invalid date and anything else.
 * @example
 * ```ts
 * [10, 9n, 2].sort(naturalOrder); // => [2, 9n, 10]
 * naturalOrder([2024, 'b'], [2024, 'a']); // => 1
 * naturalOrder(1, '1'); // throws TypeError
 * ```
 */
export function naturalOrder(a: unknown, b: unknown): number {
  return compareNaturally(undefined, a, b);
}

/** Is `naturalOrder` for a function that uses it by default, and that a failure then names. */
export function compareNaturally(caller: string | undefined, a: unknown, b: unknown): number {
  // Each common kind has comparisons of its own, which the compiler then specialises.
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  } else if (typeof a === 'string' && typeof b === 'string') {
    return a < b ? -1 : a === b ? 0 : 1;
  }
  return compareOthers(caller, a, b);
}

function compareOthers(caller: string | undefined, a: unknown, b: unknown): number {
  const name = caller ?? 'naturalOrder';
  if (Array.isArray(a) && Array.isArray(b)) return compareMembers(caller, a, b);
  const areConvertible =
    (typeof a === 'boolean' && typeof b === 'boolean') || (isDate(a) && isDate(b));
  const x = areConvertible ? Number(a) : a;
  const y = areConvertible ? Number(b) : b;
  if (isQuantity(x) && isQuantity(y)) return x < y ? -1 : x > y ? 1 : 0;
  const advice = caller === undefined ? '' : ADVICE;
  throw new TypeError(`${name}: cannot compare ${showKey(a)} with ${showKey(b)}${advice}`);
}

function compareMembers(caller: string | undefined, list: unknown[], other: unknown[]): number {
  return compareLists(caller ?? 'naturalOrder', list, other, (a, b) =>
    compareNaturally(caller, a, b),
  );
}

function isQuantity(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
}
