// The AssemblyScript twin of src/lexer/core/machine.ts, which says what each function does. These
// look at 16 bytes at a time, and so may read a little past the end of the window.
/* eslint-disable no-loss-of-precision -- AssemblyScript has 64-bit integers */
import { Char } from '../src/lexer/core/characters.js';
import { Bytes } from '../src/lexer/core/layout.js';
import { nextStop } from './stops.js';
import { Float, Int } from './types.js';
import { isUtf8 } from './utf8.js';

export { prepareScans } from './stops.js';
export { Float, Int } from './types.js';

export function byteAt(address: Int): Int {
  return load<u8>(address);
}

export function setByte(address: Int, value: Int): void {
  store<u8>(address, value);
}

export function setUnit(address: Int, codeUnit: Int): void {
  store<u16>(address, codeUnit);
}

export function quadAt(address: Int): Int {
  return load<i32>(address);
}

export function wordAt(index: Int): Int {
  return load<i32>(index << 2);
}

export function setWord(index: Int, value: Int): void {
  store<i32>(index << 2, value);
}

export function setTwoWords(index: Int, first: Int, second: Int): void {
  store<i32>(index << 2, first);
  store<i32>(index << 2, second, 4);
}

export function doubleAt(index: Int): Float {
  return load<f64>(index << 2);
}

export function setDouble(index: Int, value: Float): void {
  store<f64>(index << 2, value);
}

export function skipBlanks(at: Int): Int {
  // One space, as after a colon, is predictable, which is faster still.
  if (byteAt(at) === Char.Space) if (byteAt(at + 1) > Char.Space) return at + 1;
  return nextStop(Bytes.BlankStops, at);
}

export function skipDigits(at: Int): Int {
  return nextStop(Bytes.DigitStops, at);
}

export function skipPlainText(at: Int): Int {
  return nextStop(Bytes.TextStops, at);
}

export function skipAscii(at: Int, end: Int): Int {
  for (; at < end; at += 32) {
    const high = i8x16.bitmask(v128.load(at)) | (i8x16.bitmask(v128.load(at, 16)) << 16);
    if (high !== 0) return min(at + ctz(high), end);
  }
  return end;
}

export function skipEvidentUtf8(at: Int, end: Int): Int {
  return isUtf8(at, end) ? end : at;
}

export function countBytes(at: Int, end: Int, mask: Int, value: Int): Int {
  const masks = i8x16.splat(mask as i8);
  const values = i8x16.splat(value as i8);
  let count = 0;
  for (; at + 64 <= end; at += 64) {
    const front = i8x16.add(matches(at, masks, values), matches(at + 16, masks, values));
    const back = i8x16.add(matches(at + 32, masks, values), matches(at + 48, masks, values));
    const counts = i8x16.neg(i8x16.add(front, back));
    // The product gathers the sum of eight bytes in its top one.
    const halves = i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1);
    count += ((halves * 0x0101010101010101) >>> 56) as i32;
  }
  for (; at < end; at++) count += i32((byteAt(at) & mask) === value);
  return count;
}

/** -1 in each lane that matches. */
function matches(at: Int, masks: v128, values: v128): v128 {
  return i8x16.eq(v128.and(v128.load(at), masks), values);
}

export function countCodeUnits(start: Int, end: Int): Int {
  let count = 0;
  for (let at = start; at < end; at += 16) {
    const block = v128.load(at);
    const inRange = (1 << min(end - at, 16)) - 1;
    // As signed bytes, continuations are the lowest.
    const leads = i8x16.bitmask(i8x16.gt_s(block, i8x16.splat(-65)));
    const pairLeads = i8x16.bitmask(i8x16.ge_u(block, i8x16.splat(-16)));
    count += popcnt(leads & inRange) + popcnt(pairLeads & inRange);
  }
  return count;
}

/** Adds up neighbours in one 64-bit word: digits to pairs, to fours, to all eight. */
function valueOfEightDigits(at: Int, count: Int): u64 {
  const digits = (load<u64>(at) << (64 - count * 8)) & 0x0f0f0f0f0f0f0f0f;
  const pairs = ((digits * 2561) >> 8) & 0x00ff00ff00ff00ff;
  const fours = ((pairs * 6553601) >> 16) & 0x0000ffff0000ffff;
  return (fours * 42949672960001) >> 32;
}

export function valueOfDigits(at: Int, end: Int): Float {
  if (end - at <= 8) return valueOfEightDigits(at, end - at) as i32 as Float;
  const high = valueOfEightDigits(at, end - at - 8);
  return (high * 100_000_000 + valueOfEightDigits(end - 8, 8)) as i64 as Float;
}

export function copyBytes(target: Int, start: Int, end: Int): Int {
  v128.store(target, v128.load(start));
  if (end - start > 16) {
    for (let at = start + 16; at < end; at += 16) v128.store(target + at - start, v128.load(at));
  }
  return target + end - start;
}

export function widenAscii(target: Int, start: Int, end: Int): Int {
  const block = v128.load(start);
  v128.store(target, i16x8.extend_low_i8x16_u(block));
  v128.store(target, i16x8.extend_high_i8x16_u(block), 16);
  return min(ctz(i8x16.bitmask(block) | 0x10000), end - start);
}

function equalRun(first: Int, second: Int): Int {
  return ctz(~i8x16.bitmask(i8x16.eq(v128.load(first), v128.load(second))));
}

export function areBytesEqual(first: Int, second: Int, length: Int): boolean {
  if (length <= 16) return equalRun(first, second) >= length;
  let same = 0;
  for (let run = 16; run === 16 && same < length; same += run) {
    run = equalRun(first + same, second + same);
  }
  return same >= length;
}

export function countIf(condition: boolean): Int {
  return i32(condition);
}

export function multiply(first: Int, second: Int): Int {
  return first * second;
}
