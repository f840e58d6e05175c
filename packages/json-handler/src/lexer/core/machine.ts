// The lexer's access to memory and its scanning loops, in plain TypeScript.
//
// The other files of this folder keep to what TypeScript and AssemblyScript have in common, and are
// compiled twice: with this file, and to WebAssembly with its SIMD twin, assembly/machine.ts.
import { Char, isDigit } from './characters.js';
import type { Float, Int } from './types.js';

export type { Float, Int };

export interface Memory {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  readonly view: DataView;
}

/** Most programs only ever use one memory. V8 compiles members that never change into the code. */
const memoryInUse = {} as { -readonly [Name in keyof Memory]: Memory[Name] };
let alsoBlank: Int;

export function useMemory(memory: Memory): void {
  if (memory.bytes === memoryInUse.bytes) return;
  memoryInUse.bytes = memory.bytes;
  memoryInUse.words = memory.words;
  memoryInUse.doubles = memory.doubles;
  memoryInUse.view = memory.view;
}

export function byteAt(address: Int): Int {
  return memoryInUse.bytes[address] as Int;
}

export function setByte(address: Int, value: Int): void {
  memoryInUse.bytes[address] = value;
}

export function setUnit(address: Int, codeUnit: Int): void {
  memoryInUse.view.setUint16(address, codeUnit, true);
}

/** Four bytes at any address. */
export function quadAt(address: Int): Int {
  return memoryInUse.view.getInt32(address, true);
}

export function wordAt(index: Int): Int {
  return memoryInUse.words[index] as Int;
}

export function setWord(index: Int, value: Int): void {
  memoryInUse.words[index] = value;
}

export function setTwoWords(index: Int, first: Int, second: Int): void {
  memoryInUse.words[index] = first;
  memoryInUse.words[index + 1] = second;
}

export function doubleAt(index: Int): Float {
  return memoryInUse.doubles[index >> 1] as Float;
}

/** Fills the word at an even index and the next one. */
export function setDouble(index: Int, value: Float): void {
  memoryInUse.doubles[index >> 1] = value;
}

/** Comes before the next three functions are used on a window. */
export function prepareScans(_start: Int, _end: Int, isLineFeedBlank: boolean): void {
  alsoBlank = isLineFeedBlank ? Char.LineFeed : Char.Space;
}

export function skipBlanks(at: Int): Int {
  for (; ; at++) {
    const byte = byteAt(at);
    if (byte !== Char.Space && byte !== alsoBlank && byte !== Char.Tab && byte !== Char.Return) {
      return at;
    }
  }
}

export function skipDigits(at: Int): Int {
  while (isDigit(byteAt(at))) at++;
  return at;
}

/** Finds the next quote, backslash or control character. */
export function skipPlainText(at: Int): Int {
  for (; ; at++) {
    const byte = byteAt(at);
    if (byte === Char.Quote || byte === Char.Backslash || byte < Char.Space) return at;
  }
}

export function skipAscii(at: Int, end: Int): Int {
  while (at + 4 <= end && (quadAt(at) & 0x80808080) === 0) at += 4;
  while (at < end && byteAt(at) < 0x80) at++;
  return at;
}

/** Passes what can be seen in bulk to be UTF-8, which without SIMD is only ASCII. */
export function skipEvidentUtf8(at: Int, end: Int): Int {
  return skipAscii(at, end);
}

/** Counts the bytes that equal `value` in the bits of `mask`. */
export function countBytes(at: Int, end: Int, mask: Int, value: Int): Int {
  let count = 0;
  for (; at < end; at++) if ((byteAt(at) & mask) === value) count++;
  return count;
}

/** How long some UTF-8 is as a string. */
export function countCodeUnits(at: Int, end: Int): Int {
  let count = 0;
  for (; at < end; at++) {
    const byte = byteAt(at);
    if ((byte & 0xc0) !== 0x80) count += byte < 0xf0 ? 1 : 2;
  }
  return count;
}

/** Of 1 to 15 digits. */
export function valueOfDigits(at: Int, end: Int): Float {
  let value = 0;
  for (; at < end; at++) value = value * 10 + byteAt(at) - Char.Zero;
  return value;
}

/** Returns the address after the copy. Its twin overwrites up to 15 bytes more. */
export function copyBytes(target: Int, start: Int, end: Int): Int {
  if (end - start > 32) memoryInUse.bytes.copyWithin(target, start, end);
  else for (let at = start; at < end; at++) setByte(target + at - start, byteAt(at));
  return target + end - start;
}

/** Copies one or more bytes of ASCII as code units, and counts them. Its twin overwrites more. */
export function widenAscii(target: Int, start: Int, end: Int): Int {
  let at = start;
  for (; at < end && byteAt(at) < 0x80; at++, target += 2) setUnit(target, byteAt(at));
  return at - start;
}

export function areBytesEqual(first: Int, second: Int, length: Int): boolean {
  for (let offset = 0; offset < length; offset++) {
    if (byteAt(first + offset) !== byteAt(second + offset)) return false;
  }
  return true;
}

/** 1 or 0, without a branch. */
export function countIf(condition: boolean): Int {
  return Number(condition);
}

export function multiply(first: Int, second: Int): Int {
  return Math.imul(first, second);
}
