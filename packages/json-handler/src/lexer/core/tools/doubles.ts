import { Char } from '../characters.js';
import { Limit, Words } from '../layout.js';
import {
  byteAt,
  countIf,
  doubleAt,
  type Float,
  type Int,
  setDouble,
  skipDigits,
  valueOfDigits,
} from '../machine.js';

/** A long decimal's last digits are read apart from the others. */
const enum Digits {
  InTail = 8,
  Most = 23,
}

/** Computes a number that is not wide, just as `Number()` would, or says that it cannot. */
export function computeNumber(token: Int, isInteger: boolean, start: Int, end: Int): boolean {
  const minus = countIf(byteAt(start) === Char.Minus);
  const digits = start + minus;
  const point = isInteger ? end : skipDigits(digits);
  if (point - digits > Limit.ExactDigits) return false;
  let value = valueOfDigits(digits, point);
  if (point < end) {
    if (byteAt(point) !== Char.Dot || skipDigits(point + 1) < end) return false;
    const count = end - digits - 1;
    if (count > Digits.Most) return false;
    // The digits and the power of ten are exact, so the one division rounds rightly.
    if (count <= Limit.ExactDigits)
      value = withDigits(value, point + 1, end) / powerOfTen(end - point - 1);
    else value = valueOfLongDecimal(value, point + 1, end);
    if (value < 0) return false;
  }
  setDouble(token + Words.ToValue, value * (1 - minus * 2));
  return true;
}

function powerOfTen(exponent: Int): Float {
  return doubleAt(Words.PowersOfTen + exponent * 2);
}

/** Appends digits to an integer. There must be 15 in all at most. */
function withDigits(integer: Float, start: Int, end: Int): Float {
  return start === end ? integer : integer * powerOfTen(end - start) + valueOfDigits(start, end);
}

/**
 * Holds all digits exactly as the sum of two doubles, divides the larger by the power of ten, and
 * corrects the quotient by the remainder. Gives -1 if that comes too close to a tie to be sure.
 */
function valueOfLongDecimal(integer: Float, fraction: Int, end: Int): Float {
  const tail = end - fraction > Digits.InTail ? end - Digits.InTail : fraction;
  const head = withDigits(integer, fraction, tail);
  const shift = powerOfTen(end - tail);
  const high = head * shift;
  const low = errorOfProduct(head, shift, high) + valueOfDigits(tail, end);

  const scale = powerOfTen(end - fraction);
  const quotient = high / scale;
  const product = quotient * scale;
  const correction = (high - product - errorOfProduct(quotient, scale, product) + low) / scale;
  // The correction has been rounded twice, so the true one lies between these two.
  const value = quotient + correction * (1 + 1e-15);
  return value === quotient + correction * (1 - 1e-15) ? value : -1;
}

/** What rounding has taken from a product, exactly (Dekker, 1971). */
function errorOfProduct(first: Float, second: Float, product: Float): Float {
  const firstHigh = upperHalf(first);
  const firstLow = first - firstHigh;
  const secondHigh = upperHalf(second);
  const secondLow = second - secondHigh;
  return (
    firstHigh * secondHigh -
    product +
    firstHigh * secondLow +
    firstLow * secondHigh +
    firstLow * secondLow
  );
}

/** Rounds to 26 bits, so that the product of two halves is exact. */
function upperHalf(value: Float): Float {
  const scaled = value * 134217729;
  return scaled - (scaled - value);
}
