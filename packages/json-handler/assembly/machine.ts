// The AssemblyScript twin of src/lexer/core/machine.ts, which says what each function does. These
// look at 16 bytes at a time, and so may read a little past the end of the window.
import { Char } from '../src/lexer/core/characters.js';
import { isUtf8 } from './utf8.js';

export type Int = i32;
export type Float = f64;

export function byteAt(address: Int): Int {
  return load<u8>(address);
}

export function setByte(address: Int, value: Int): void {
  store<u8>(address, value);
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

export function setDouble(index: Int, value: Float): void {
  store<f64>(index << 2, value);
}

function lanesEqual(block: v128, byte: Int): v128 {
  return i8x16.eq(block, i8x16.splat(byte as i8));
}

export function skipBlanks(at: Int, alsoBlank: Int): Int {
  // One space, as after a colon, is too short for a vector to pay.
  if (byteAt(at) === Char.Space && byteAt(at + 1) > Char.Space) return at + 1;
  let others: Int;
  for (; ; at += 16) {
    const block = v128.load(at);
    const common = v128.or(lanesEqual(block, Char.Space), lanesEqual(block, alsoBlank));
    const rare = v128.or(lanesEqual(block, Char.Tab), lanesEqual(block, Char.Return));
    others = i8x16.bitmask(v128.or(common, rare)) ^ 0xffff;
    if (others !== 0) break;
  }
  return at + ctz(others);
}

export function skipDigits(at: Int): Int {
  while (((byteAt(at) - Char.Zero) as u32) < 10) at++;
  return at;
}

export function skipPlainText(at: Int): Int {
  let stops: Int;
  for (; ; at += 16) {
    const block = v128.load(at);
    const marks = v128.or(lanesEqual(block, Char.Quote), lanesEqual(block, Char.Backslash));
    stops = i8x16.bitmask(v128.or(marks, i8x16.le_u(block, i8x16.splat(0x1f))));
    if (stops !== 0) break;
  }
  return at + ctz(stops);
}

export function skipAscii(at: Int, end: Int): Int {
  for (; at + 64 <= end; at += 64) {
    const front = v128.or(v128.load(at), v128.load(at, 16));
    const back = v128.or(v128.load(at, 32), v128.load(at, 48));
    if (i8x16.bitmask(v128.or(front, back)) !== 0) break;
  }
  while (at < end && byteAt(at) < 0x80) at++;
  return at;
}

export function skipEvidentUtf8(at: Int, end: Int): Int {
  return isUtf8(at, end) ? end : at;
}

export function countBytes(at: Int, end: Int, mask: Int, value: Int): Int {
  const masks = i8x16.splat(mask as i8);
  const values = i8x16.splat(value as i8);
  let count = 0;
  for (; at + 32 <= end; at += 32) {
    const front = i8x16.bitmask(i8x16.eq(v128.and(v128.load(at), masks), values));
    const back = i8x16.bitmask(i8x16.eq(v128.and(v128.load(at, 16), masks), values));
    count += popcnt(front | (back << 16));
  }
  for (; at < end; at++) count += i32((byteAt(at) & mask) === value);
  return count;
}

export function copyBytes(target: Int, start: Int, end: Int): Int {
  for (let at = start; at < end; at += 16) v128.store(target + at - start, v128.load(at));
  return target + end - start;
}

export function areBytesEqual(first: Int, second: Int, length: Int): boolean {
  let same = 0;
  for (let run = 16; run === 16 && same < length; same += run) {
    run = ctz(~i8x16.bitmask(i8x16.eq(v128.load(first + same), v128.load(second + same))));
  }
  return same >= length;
}

export function multiply(first: Int, second: Int): Int {
  return first * second;
}
