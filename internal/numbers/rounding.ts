/** Exactly what `a + b` loses to rounding, by Knuth's two-sum. It is `NaN` if the sum is not finite. */
export function roundingErrorOf(a: number, b: number): number {
  const sum = a + b;
  const addedOfB = sum - a;
  return a - (sum - addedOfB) + (b - addedOfB);
}

/** A number past the safe range does not count, since it may have been rounded. */
export function isExactInteger(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}
