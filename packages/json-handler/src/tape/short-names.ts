import { decodeRange } from '../decoding/text.js';

const LONGEST = 32;
const SLOTS = 256;

/** The latest name that had each hash. */
const recentNames = /* @__PURE__ */ new Array<string>(SLOTS).fill('');

/**
 * Decodes the bytes of a name. One that has come lately is the same string again, which saves
 * making it, and saves the engine looking it up when it becomes the key of a property.
 */
export function decodeName(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > LONGEST) return decodeRange(bytes, start, end);
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] as number)) | 0;
  const slot = hash & (SLOTS - 1);
  const recent = recentNames[slot] as string;
  if (isAsciiOf(recent, bytes, start, end)) return recent;
  return (recentNames[slot] = decodeRange(bytes, start, end));
}

function isAsciiOf(text: string, bytes: Uint8Array, start: number, end: number): boolean {
  if (text.length !== end - start) return false;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte >= 0x80 || byte !== text.charCodeAt(at - start)) return false;
  }
  return true;
}
