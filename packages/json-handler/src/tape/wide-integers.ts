import { Char } from '../lexer/core/characters.js';
import type { Tape } from './tape.js';

/** So many digits always fit into 64 bits. */
const MOST_DIGITS = 19;
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function integerFrom(text: string): number | bigint {
  // Seventeen digits are never safe, which saves converting twice.
  if (text.length > 17) return BigInt(text);
  const value = Number(text);
  return Number.isSafeInteger(value) ? value : BigInt(text);
}

/** The value of any integer. A short one is computed without making its text. */
export function integerAt(tape: Tape, token: number): number | bigint {
  if (tape.isWide(token) || tape.isContinued(token)) return integerFrom(tape.textAt(token));
  const start = tape.startOf(token);
  const isNegative = tape.bytes[start] === Char.Minus;
  const size = valueOfDigits(tape.bytes, start + Number(isNegative), tape.stopOf(token));
  return isNegative ? -size : size;
}

/** Computes an id from two exact parts, since decoding and converting its text takes several times as long. */
export function wideIntegerAt(tape: Tape, token: number): number | bigint {
  const { bytes } = tape;
  const start = tape.startOf(token);
  const end = tape.stopOf(token);
  if (tape.isContinued(token) || bytes[start] === Char.Minus || end - start > MOST_DIGITS) {
    return integerFrom(tape.textAt(token));
  }
  const billions = valueOfDigits(bytes, start, end - 9);
  const rest = valueOfDigits(bytes, end - 9, end);
  const rounded = billions * 1e9 + rest;
  if (rounded <= Number.MAX_SAFE_INTEGER) return rounded;
  // The low word is exact modulo 2 ** 32, and rounding is far too small to change the high one.
  const low = (Math.imul(billions, 1e9) + rest) >>> 0;
  scratch.setUint32(0, Math.round((rounded - low) / 2 ** 32));
  scratch.setUint32(4, low);
  return scratch.getBigUint64(0);
}

function valueOfDigits(bytes: Uint8Array, at: number, end: number): number {
  let value = 0;
  for (; at < end; at++) value = value * 10 + ((bytes[at] as number) - Char.Zero);
  return value;
}
