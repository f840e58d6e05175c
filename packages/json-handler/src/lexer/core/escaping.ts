import { Char } from './characters.js';
import { Bytes } from './layout.js';
import { byteAt, copyBytes, type Int, setByte, skipAscii } from './machine.js';

/**
 * Copies JSON text to `Bytes.Escaped` with a `\u` escape for all that is not ASCII, and returns where
 * the copy ends. A single other character makes V8 decode and parse the whole text far more slowly.
 */
export function escapeNonAscii(start: Int, end: Int): Int {
  let out: Int = Bytes.Escaped;
  for (let at = start; at < end;) {
    const lead = byteAt(at);
    if (lead < 0x80) {
      const asciiEnd = skipAscii(at, end);
      out = copyBytes(out, at, asciiEnd);
      at = asciiEnd;
      continue;
    }
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let point = lead & (0x7f >> length);
    for (let index = 1; index < length; index++) point = (point << 6) | (byteAt(at + index) & 0x3f);
    at += length;
    if (length < 4) out = writeEscape(out, point);
    else out = writeEscape(writeEscape(out, 0xd7c0 + (point >> 10)), 0xdc00 | (point & 0x3ff));
  }
  return out;
}

function writeEscape(out: Int, unit: Int): Int {
  setByte(out, Char.Backslash);
  setByte(out + 1, Char.U);
  for (let index = 0; index < 4; index++) {
    const digit = (unit >> (12 - index * 4)) & 15;
    setByte(out + 2 + index, digit + (digit < 10 ? Char.Zero : Char.A - 10));
  }
  return out + 6;
}
