// Reads values as the copier writes them: checked, without blanks, and with few escapes.
import { decodeRange } from '../../decoding/text.js';
import { escapeHalfPairs } from '../../events/text-out.js';
import { Char } from '../../lexer/core/characters.js';
import type { Span } from './bytes.js';

/** The first byte of a surrogate, which the copier writes half by half, and of some Hangul. */
export const SURROGATE_LEAD = 0xed;

export function isContainer(first: number): boolean {
  return (first | Char.LowerCase) === Char.OpenBrace;
}

/** The address after the string that begins at `start`. */
export function endOfString(bytes: Uint8Array, start: number): number {
  let at = start + 1;
  while (bytes[at] !== Char.Quote) at += bytes[at] === Char.Backslash ? 2 : 1;
  return at + 1;
}

/** The address after a value that lies in a container. */
export function endOfValue(bytes: Uint8Array, start: number): number {
  for (let at = start, depth = 0; ;) {
    const byte = bytes[at] as number;
    const closes = (byte | Char.LowerCase) === Char.CloseBrace;
    if (depth === 0 && (closes || byte === Char.Comma)) return at;
    if (closes) depth--;
    else if (isContainer(byte)) depth++;
    at = byte === Char.Quote ? endOfString(bytes, at) : at + 1;
  }
}

/** Whether the bytes between a string's quotes are its UTF-8. */
export function isLiteral(bytes: Uint8Array, start: number, stop: number): boolean {
  for (let at = start + 1; at < stop - 1; at++) {
    if (bytes[at] === Char.Backslash || bytes[at] === SURROGATE_LEAD) return false;
  }
  return true;
}

export function stringAt(bytes: Uint8Array, start: number, stop: number): string {
  const text = decodeRange(bytes, start + 1, stop - 1);
  return text.includes('\\') ? (JSON.parse(`"${text}"`) as string) : text;
}

export function textOf({ block, start, stop }: Span): string {
  return escapeHalfPairs(decodeRange(block.bytes, start, stop));
}

export function firstByteOf({ block, start }: Span): number {
  return block.bytes[start] as number;
}

/** The elements of an array by index, or the members of an object by name, of which the last counts. */
export function childrenOf(container: Span): Map<string | number, Span> {
  const { block } = container;
  const isObject = firstByteOf(container) === Char.OpenBrace;
  const children = new Map<string | number, Span>();
  for (let at = container.start + 1; at < container.stop - 1;) {
    const start = isObject ? endOfString(block.bytes, at) + 1 : at;
    const stop = endOfValue(block.bytes, start);
    children.set(isObject ? stringAt(block.bytes, at, start - 1) : children.size, {
      block,
      start,
      stop,
    });
    at = stop + 1;
  }
  return children;
}
