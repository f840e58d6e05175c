// How filters order values. A result is negative if the first comes first, and zero if they are equal.

const DECIMAL = /^-?(\d+)(?:\.(\d+))?(?:[eE]\+?(-?\d+))?$/;

/** Compares by code points, which puts a surrogate pair after every single code unit. */
export function compareStrings(first: string, second: string): number {
  let at = 0;
  while (at < first.length && first.charCodeAt(at) === second.charCodeAt(at)) at++;
  return (first.codePointAt(at) ?? -1) - (second.codePointAt(at) ?? -1);
}

/** Compares the exact values of two numbers' texts. `NaN` is in no order, not even with itself. */
export function compareNumbers(first: string, second: string): number {
  // Rounding keeps the order, so only numbers that round alike need their digits compared.
  const rounded = Number(first);
  if (rounded !== Number(second)) return rounded - Number(second);
  if (first === second) return 0;
  const [a, b] = [exactly(first), exactly(second)];
  if (a.sign !== b.sign || a.sign === 0) return a.sign - b.sign;
  if (a.magnitude !== b.magnitude) return a.magnitude < b.magnitude ? -a.sign : a.sign;
  return a.sign * compareStrings(a.digits, b.digits);
}

/** Writes a number as `sign * 0.digits * 10 ** magnitude`, with no zero at either end of the digits. */
function exactly(text: string): { sign: number; digits: string; magnitude: bigint | number } {
  const sign = text.startsWith('-') ? -1 : 1;
  const [, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return { sign, digits: '', magnitude: Infinity };
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', magnitude: 0 };
  let end = all.length;
  while (all.endsWith('0', end)) end--;
  const magnitude = BigInt(exponent) + BigInt(whole.length - first);
  return { sign, digits: all.slice(first, end), magnitude };
}
