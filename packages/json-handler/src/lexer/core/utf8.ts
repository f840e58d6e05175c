import { byteAt, type Int, skipEvidentUtf8 } from './machine.js';

/** Finds the first byte that does not begin a character of UTF-8. A zero must stand at `end`. */
export function skipUtf8(start: Int, end: Int): Int {
  let at = skipEvidentUtf8(start, end);
  while (at < end) {
    const length = characterLength(at);
    if (length === 0) break;
    at += length;
  }
  return at;
}

/** Follows table 3-7 of the Unicode standard, and gives 0 for what that does not list. */
function characterLength(at: Int): Int {
  const lead = byteAt(at);
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (byteAt(at + 1) < lowest || byteAt(at + 1) > highest) return 0;
  if (lead < 0xe0) return 2;
  if ((byteAt(at + 2) & 0xc0) !== 0x80) return 0;
  if (lead < 0xf0) return 3;
  return (byteAt(at + 3) & 0xc0) === 0x80 ? 4 : 0;
}
