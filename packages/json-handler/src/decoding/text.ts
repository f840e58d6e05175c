// Strings to bytes and back. A string may hold half a surrogate pair, as JSON.parse allows. UTF-8
// cannot, so such a half is written like any other three-byte character (this is known as WTF-8).
//
// The loops here serve for such halves, for texts too short to repay a native call, and in runtimes
// that have no TextEncoder or TextDecoder.

const HALF_PAIR = /[\ud800-\udbff](?![\udc00-\udfff])|(?:^|[^\ud800-\udbff])[\udc00-\udfff]/;
/** Up to this length, a loop is faster than a call of the native encoder or decoder. */
const SHORT_TEXT = 32;
/** Few enough code units to pass as arguments. */
export const MOST_ARGUMENTS = 0x1000;

interface NodeBuffer {
  readonly prototype: { readonly ucs2Slice?: unknown };
  from(
    buffer: ArrayBufferLike,
    offset: number,
    length: number,
  ): { toString(encoding: string): string };
}

let encoder: TextEncoder | null | undefined;
let utf8Decoder: TextDecoder | null | undefined;
let utf16Decoder: TextDecoder | null | undefined;

/** Some stand-ins for the class lack the method that is needed. */
function findEncoder(): TextEncoder | null {
  return typeof TextEncoder === 'function' && 'encodeInto' in TextEncoder.prototype
    ? new TextEncoder()
    : null;
}

/** Some stand-ins for the class refuse the label or the options, or ignore them. */
function findDecoder(label: string): TextDecoder | null {
  try {
    const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
    return decoder.fatal && decoder.ignoreBOM && decoder.encoding === label ? decoder : null;
  } catch {
    return null;
  }
}

/** Returns how many bytes were written. `target` must have room for three per code unit. */
export function encodeText(text: string, target: Uint8Array, start = 0): number {
  if (text.length <= SHORT_TEXT) return encodeByLoop(text, target, start);
  if (start > 0) target = target.subarray(start);
  if (encoder === undefined) encoder = findEncoder();
  if (encoder === null) return encodeByLoop(text, target);
  const { written } = encoder.encodeInto(text, target);
  return written === text.length || isWellFormed(text) ? written : encodeByLoop(text, target);
}

function isWellFormed(text: string & { isWellFormed?(): boolean }): boolean {
  return text.isWellFormed?.() ?? !HALF_PAIR.test(text);
}

function encodeByLoop(text: string, target: Uint8Array, start = 0): number {
  let out = start;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit < 0x80) {
      target[out++] = unit;
      continue;
    }
    const point = text.codePointAt(at) as number;
    const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    target[out++] = (0xff80 >> following) | (point >> (6 * following));
    for (let shift = 6 * following - 6; shift >= 0; shift -= 6) {
      target[out++] = 0x80 | ((point >> shift) & 0x3f);
    }
    if (following === 3) at++;
  }
  return out - start;
}

export function bytesOfText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  return bytes.subarray(0, encodeText(text, bytes));
}

/** Gives `undefined` if the bytes are not UTF-8, or the runtime has no decoder to tell. */
export function tryDecodingUtf8(bytes: Uint8Array): string | undefined {
  if (utf8Decoder === undefined) utf8Decoder = findDecoder('utf-8');
  try {
    return utf8Decoder?.decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Gives `undefined` for half a pair, or in a runtime that has no such decoder. With `takesHalves` it
 * may give a text with half a pair, which saves looking for one.
 */
export function tryDecodingUtf16(bytes: Uint8Array, takesHalves = false): string | undefined {
  const { Buffer } = globalThis as { Buffer?: NodeBuffer };
  // Node's own class is several times faster than its decoder. Stand-ins are slow, and lack this method.
  if (Buffer?.prototype.ucs2Slice) {
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('utf16le');
    return takesHalves || isWellFormed(text) ? text : undefined;
  }
  if (utf16Decoder === undefined) utf16Decoder = findDecoder('utf-16le');
  try {
    return utf16Decoder?.decode(bytes);
  } catch {
    // Some decoders keep a part of what they refuse.
    return (utf16Decoder = undefined);
  }
}

/** Decodes bytes that were checked as UTF-8, or come from `encodeText`. */
export function decodeText(bytes: Uint8Array): string {
  return tryDecodingUtf8(bytes) ?? decodeByLoop(bytes, 0, bytes.length);
}

/** One list of code units for each short length, so that decoding ASCII makes only the string. */
const asciiLists: number[][] = [];

/** Like `decodeText`, and faster for a few bytes. */
export function decodeRange(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > SHORT_TEXT) return decodeText(bytes.subarray(start, end));
  const units = (asciiLists[end - start] ??= new Array<number>(end - start).fill(0));
  let allBits = 0;
  for (let at = start; at < end; at++) allBits |= units[at - start] = bytes[at] as number;
  return allBits < 0x80 ? String.fromCharCode.apply(null, units) : decodeByLoop(bytes, start, end);
}

function decodeByLoop(bytes: Uint8Array, at: number, end: number): string {
  let text = '';
  while (at < end) {
    const units: number[] = [];
    while (at < end && units.length < MOST_ARGUMENTS) {
      let point = bytes[at++] as number;
      if (point >= 0x80) {
        let following = point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3;
        point &= 0x3f >> following;
        for (; following > 0; following--) point = (point << 6) | ((bytes[at++] as number) & 0x3f);
      }
      if (point < 0x10000) units.push(point);
      else units.push(0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff));
    }
    text += String.fromCharCode(...units);
  }
  return text;
}

/** Returns `end`, unless the last bytes before it begin a character and do not finish it. */
export function startOfCutCharacter(bytes: Uint8Array, end: number): number {
  for (let length = 1; length <= 3 && length <= end; length++) {
    const byte = bytes[end - length] as number;
    if (byte < 0x80 || byte > 0xf4) break;
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > length ? end - length : end;
  }
  return end;
}

/** Decodes bytes of the input that have not been checked. What is not UTF-8 becomes U+FFFD. */
export function decodeDamaged(bytes: Uint8Array): string {
  return typeof TextDecoder === 'function' ? new TextDecoder().decode(bytes) : decodeText(bytes);
}
