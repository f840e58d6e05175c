// One pass marks, a bit for each byte, where a run of text, of digits or of blanks would stop. The
// lexer then finds the end of a token in a few scalar steps. Asking a vector each time takes more than
// twice as long, because the next token cannot be read before the answer has come.
import { Char } from '../src/lexer/core/characters.js';
import { Bytes } from '../src/lexer/core/layout.js';

function lanesEqual(block: v128, byte: i32): v128 {
  return i8x16.eq(block, i8x16.splat(byte as i8));
}

function textStops(block: v128): i32 {
  // This swaps the quote with the space, and so puts it next to the control characters.
  const swapped = v128.xor(block, i8x16.splat(2));
  const isLow = i8x16.le_u(swapped, i8x16.splat(0x20));
  return i8x16.bitmask(v128.or(isLow, lanesEqual(block, Char.Backslash)));
}

function digitStops(block: v128): i32 {
  // The sum makes the digits the ten lowest signed bytes.
  return i8x16.bitmask(i8x16.gt_s(i8x16.add(block, i8x16.splat(0x50)), i8x16.splat(-119)));
}

/** `blanks` has each blank at the index of its low half, so only a blank looks up itself. */
function blankStops(block: v128, blanks: v128): i32 {
  return ~i8x16.bitmask(i8x16.eq(i8x16.swizzle(blanks, v128.and(block, i8x16.splat(15))), block));
}

function markBlock(at: i32, blanks: v128): void {
  const block = v128.load(at);
  store<u16>(at >> 3, textStops(block), Bytes.TextStops);
  store<u16>(at >> 3, digitStops(block), Bytes.DigitStops);
  store<u16>(at >> 3, blankStops(block, blanks), Bytes.BlankStops);
}

export function prepareScans(start: i32, end: i32, isLineFeedBlank: boolean): void {
  const always = i8x16(0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0, 0, 0, 0x0d, 0, 0);
  const blanks = i8x16.replace_lane(always, 10, isLineFeedBlank ? 0x0a : 0);
  for (let at = start; at <= end; at += 64) {
    markBlock(at, blanks);
    markBlock(at + 16, blanks);
    markBlock(at + 32, blanks);
    markBlock(at + 48, blanks);
  }
}

function stopsFrom(marks: i32, at: i32): u64 {
  return load<u64>(marks + (at >>> 3)) >> ((at & 7) as u32);
}

/** The zero after the window stops every kind of run. */
export function nextStop(marks: i32, at: i32): i32 {
  let stops = stopsFrom(marks, at);
  // The first try stands outside the loop, which would check the stack on entry.
  if (stops === 0) {
    do stops = stopsFrom(marks, (at += 56));
    while (stops === 0);
  }
  return at + (ctz(stops) as i32);
}
