import { checkString, mustBe } from '#internal/arguments';
import { lexedNumber, type RawNumber } from '#internal/numbers';
import { isNumberText } from '../events/numbers.js';

export { isRawNumber, type RawNumber } from '#internal/numbers';

/**
 * Makes a number that every writer writes as it is, so that `numbers: rawNumber` loses no digit
 * between reading and writing. It costs one small object.
 *
 * @throws TypeError if `text` is no string; RangeError if it is not a JSON number.
 * @example
 * ```ts
 * const price = parseValue('0.10000000000000000001', { numbers: rawNumber });
 * stringify({ price, tax: rawNumber('1.50') }); // => '{"price":0.10000000000000000001,"tax":1.50}'
 * Number(price); // => 0.1
 * ```
 */
export function rawNumber(text: string): RawNumber {
  checkString('rawNumber', 'text', text);
  if (!isNumberText(text)) throw new RangeError(mustBe('rawNumber', 'text', 'a JSON number', text));
  return lexedNumber(text);
}
