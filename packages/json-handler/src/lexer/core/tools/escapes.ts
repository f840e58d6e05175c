import { Char } from '../characters.js';
import { byteAt, type Int, setByte } from '../machine.js';

/**
 * Copies a checked string, or a part of one, with only the escapes that `JSON.stringify` would write,
 * and returns the address after the copy, which is never the longer of the two. Each half of a surrogate
 * pair that had an escape becomes a character of its own.
 */
export function copyEscaped(out: Int, at: Int, end: Int): Int {
  while (at < end) {
    if (byteAt(at) !== Char.Backslash) {
      setByte(out++, byteAt(at++));
    } else if (byteAt(at + 1) === Char.U) {
      out = putInString(out, hexAt(at + 2));
      at += 6;
    } else {
      if (byteAt(at + 1) !== Char.Slash) setByte(out++, Char.Backslash);
      setByte(out++, byteAt(at + 1));
      at += 2;
    }
  }
  return out;
}

function putInString(out: Int, unit: Int): Int {
  if (unit >= 0x80) return putBeyondAscii(out, unit);
  if (unit >= Char.Space && unit !== Char.Quote && unit !== Char.Backslash) {
    setByte(out, unit);
    return out + 1;
  }
  const letter = letterFor(unit);
  setByte(out, Char.Backslash);
  setByte(out + 1, letter);
  if (letter !== Char.U) return out + 2;
  const low = unit & 15;
  setByte(out + 2, Char.Zero);
  setByte(out + 3, Char.Zero);
  setByte(out + 4, Char.Zero + (unit >> 4));
  setByte(out + 5, low < 10 ? Char.Zero + low : Char.A + low - 10);
  return out + 6;
}

/** What follows the backslash in the escape of a character that needs one. */
function letterFor(unit: Int): Int {
  if (unit >= Char.Space) return unit;
  if (unit === Char.LineFeed) return Char.N;
  if (unit === Char.Return) return Char.R;
  if (unit === Char.Tab) return Char.T;
  if (unit === Char.Backspace) return Char.B;
  return unit === Char.FormFeed ? Char.F : Char.U;
}

function putBeyondAscii(out: Int, unit: Int): Int {
  if (unit < 0x800) setByte(out++, 0xc0 | (unit >> 6));
  else {
    setByte(out++, 0xe0 | (unit >> 12));
    setByte(out++, 0x80 | ((unit >> 6) & 0x3f));
  }
  setByte(out, 0x80 | (unit & 0x3f));
  return out + 1;
}

function hexAt(at: Int): Int {
  return (digitAt(at) << 12) | (digitAt(at + 1) << 8) | (digitAt(at + 2) << 4) | digitAt(at + 3);
}

/** A letter has a bit that no figure has, and its low half is nine short of its value. */
function digitAt(at: Int): Int {
  return (byteAt(at) & 15) + (byteAt(at) >> 6) * 9;
}
