import { Char } from '../lexer/core/characters.js';
import { quote } from '../events/text-out.js';

/**
 * Copies a checked string, or a part of one, with only the escapes that `JSON.stringify` would write, and returns the
 * address after the copy, which is never the longer of the two.
 */
export function copyEscaped(bytes: Uint8Array, out: number, at: number, end: number): number {
  while (at < end) {
    const byte = bytes[at++] as number;
    if (byte !== Char.Backslash) {
      bytes[out++] = byte;
      continue;
    }
    const letter = bytes[at++] as number;
    if (letter === Char.U) {
      out = putInString(bytes, out, hexAt(bytes, at));
      at += 4;
    } else {
      if (letter !== Char.Slash) bytes[out++] = Char.Backslash;
      bytes[out++] = letter;
    }
  }
  return out;
}

/** Half a surrogate pair can only stand in a string, where it needs an escape. */
export function escapeHalfPairs(text: string): string {
  return text.replace(/\p{Cs}/gu, (half) => quote(half).slice(1, -1));
}

/** Writes a code unit as UTF-8, and each half of a surrogate pair as a character of its own. */
export function putCodeUnit(bytes: Uint8Array, out: number, unit: number): number {
  if (unit < 0x80) {
    bytes[out] = unit;
    return out + 1;
  }
  if (unit < 0x800) bytes[out++] = 0xc0 | (unit >> 6);
  else {
    bytes[out++] = 0xe0 | (unit >> 12);
    bytes[out++] = 0x80 | ((unit >> 6) & 0x3f);
  }
  bytes[out] = 0x80 | (unit & 0x3f);
  return out + 1;
}

function putInString(bytes: Uint8Array, out: number, unit: number): number {
  if (unit >= Char.Space && unit !== Char.Quote && unit !== Char.Backslash) {
    return putCodeUnit(bytes, out, unit);
  }
  const quoted = quote(String.fromCharCode(unit));
  for (let at = 1; at < quoted.length - 1; at++) bytes[out++] = quoted.charCodeAt(at);
  return out;
}

function hexAt(bytes: Uint8Array, at: number): number {
  const high = (digitAt(bytes, at) << 4) | digitAt(bytes, at + 1);
  return (high << 8) | (digitAt(bytes, at + 2) << 4) | digitAt(bytes, at + 3);
}

/** A letter has a bit that no figure has, and its low half is nine short of its value. */
function digitAt(bytes: Uint8Array, at: number): number {
  const digit = bytes[at] as number;
  return (digit & 15) + (digit >> 6) * 9;
}
