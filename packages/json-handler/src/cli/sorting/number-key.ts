import { Char, isDigit } from '../../lexer/core/characters.js';
import { type ByteWriter, invertKey, writeStringKey } from '@x/itertools/node/records';

/** The first byte of a value's key, in the order of jq. None is 0, which ends a container. */
export const enum Rank {
  Null = 1,
  False,
  True,
  NaN,
  MinusInfinity,
  Negative,
  Zero,
  Positive,
  Infinity,
  String,
  Array,
  Object,
}

/** A magnitude up to this size takes one byte. */
const SMALL = 126;

/**
 * Writes a number's text so that keys compare as the exact values do. As `0.digits * 10 ** magnitude`,
 * it is the magnitude and then the digits, without zeros at either end.
 */
export function writeNumber(out: ByteWriter, bytes: Buffer, start: number, stop: number): void {
  const isNegative = bytes[start] === Char.Minus;
  if (isNegative) start++;
  if (bytes[start] === Char.CapitalN) return out.writeByte(Rank.NaN);
  if (bytes[start] === Char.CapitalI)
    return out.writeByte(isNegative ? Rank.MinusInfinity : Rank.Infinity);

  const point = endOfDigits(bytes, start, stop);
  const end =
    bytes[point] === Char.Dot && point < stop ? endOfDigits(bytes, point + 1, stop) : point;
  let first = start;
  while (first < end && (bytes[first] as number) <= Char.Zero) first++;
  if (first === end) return out.writeByte(Rank.Zero);
  let last = end;
  while ((bytes[last - 1] as number) <= Char.Zero) last--;

  out.writeByte(isNegative ? Rank.Negative : Rank.Positive);
  const body = out.length;
  const shift = point - first + Number(first > point);
  writeMagnitude(out, shift, end < stop ? bytes.toString('latin1', end + 1, stop) : undefined);
  writeDigits(out, bytes, first, last);
  if (isNegative) invertKey(out, body);
}

function endOfDigits(bytes: Buffer, at: number, stop: number): number {
  while (at < stop && isDigit(bytes[at] as number)) at++;
  return at;
}

function writeMagnitude(out: ByteWriter, shift: number, exponent: string | undefined): void {
  const rounded = exponent === undefined ? shift : shift + Number(exponent);
  if (Math.abs(rounded) <= SMALL) return out.writeByte(0x80 + rounded);
  out.writeByte(rounded < 0 ? 1 : 0xff);
  const start = out.length;
  const digits = String(BigInt(shift) + BigInt(exponent ?? 0)).replace('-', '');
  writeStringKey(out, `${String(digits.length).padStart(4, '0')}${digits}`);
  if (rounded < 0) invertKey(out, start);
}

/** Each takes half a byte, as one more than itself, and a zero ends them. */
function writeDigits(out: ByteWriter, bytes: Buffer, first: number, last: number): void {
  let to = out.reserve(((last - first) >> 1) + 1);
  let high = 0;
  for (let at = first; at < last; at++) {
    const digit = (bytes[at] as number) - Char.Zero + 1;
    if (digit < 0) continue;
    if (high === 0) high = digit << 4;
    else {
      out.bytes[to++] = high | digit;
      high = 0;
    }
  }
  out.bytes[to] = high;
  out.length = to + 1;
}
