// Strings to bytes and back. A string may hold half a surrogate pair, as JSON.parse allows. UTF-8
// cannot, so such a half is written like any other three-byte character (this is known as WTF-8).
import { Limit } from '../lexer/core/layout.js';

const HALF_PAIR = /(\p{Cs})/u;
const HALF_PAIR_LEAD = 0xed;

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

/** Returns how many bytes were written. `target` must have room for three per code unit. */
export function encodeText(text: string, target: Uint8Array): number {
  encoder ??= new TextEncoder();
  const { written } = encoder.encodeInto(text, target);
  if (written === text.length || isWellFormed(text)) return written;
  let length = 0;
  for (const [index, piece] of text.split(HALF_PAIR).entries()) {
    if (index % 2 === 0) length += encoder.encodeInto(piece, target.subarray(length)).written;
    else {
      const unit = piece.charCodeAt(0);
      target.set([HALF_PAIR_LEAD, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)], length);
      length += 3;
    }
  }
  return length;
}

function isWellFormed(text: string & { isWellFormed?(): boolean }): boolean {
  return text.isWellFormed?.() ?? !HALF_PAIR.test(text);
}

export function bytesOfText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  return bytes.subarray(0, encodeText(text, bytes));
}

/** @throws TypeError if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  return decoder.decode(bytes);
}

/** Decodes bytes that were checked as UTF-8, or come from `encodeText`. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return decodeUtf8(bytes);
  } catch {
    return decodeWithHalfPairs(bytes);
  }
}

/** Like `decodeText`, and faster for a few bytes of ASCII, where calling a decoder costs most. */
export function decodeRange(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= Limit.ShortString) {
    let text = '';
    let at = start;
    while (at < end && (bytes[at] as number) < 0x80)
      text += String.fromCharCode(bytes[at++] as number);
    if (at === end) return text;
  }
  return decodeText(bytes.subarray(start, end));
}

function decodeWithHalfPairs(bytes: Uint8Array): string {
  let text = '';
  let start = 0;
  for (let at = 0; (at = bytes.indexOf(HALF_PAIR_LEAD, at)) >= 0; at += 3) {
    const unit =
      0xd000 | (((bytes[at + 1] as number) & 0x3f) << 6) | ((bytes[at + 2] as number) & 0x3f);
    text += decodeUtf8(bytes.subarray(start, at)) + String.fromCharCode(unit);
    start = at + 3;
  }
  return text + decodeUtf8(bytes.subarray(start));
}

let utf16Decoder: TextDecoder | undefined;

/** Gives `undefined` for half a pair, or in a runtime that has no such decoder. */
export function decodeUtf16(bytes: Uint8Array): string | undefined {
  try {
    utf16Decoder ??= new TextDecoder('utf-16le', { fatal: true, ignoreBOM: true });
    return utf16Decoder.decode(bytes);
  } catch {
    // Some decoders keep a part of what they refuse.
    return (utf16Decoder = undefined);
  }
}
