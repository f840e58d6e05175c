import type { Position } from '../errors/location.js';
import { Origin } from '../decoding/sink.js';
import { Char } from '../lexer/core/characters.js';
import type { Workspace } from '../lexer/workspace.js';

/** The bytes that are being read, and what is known of them. */
interface WindowBytes {
  readonly workspace: Workspace;
  readonly origin: Origin;
  readonly isAscii: boolean;
}

export type { Position };

export const START: Position = { offset: 0, line: 1, column: 1 };

/** Up to so many bytes, one loop is faster than several calls of the lexer. */
const FEW_BYTES = 32;

/** Moves over some bytes of the window. They are counted in bulk, so tokens need no positions. */
export function advance(from: Position, window: WindowBytes, start: number, end: number): Position {
  if (start === end) return from;
  const { origin, isAscii, workspace } = window;
  const { lexer, bytes } = workspace;
  if (end - start <= FEW_BYTES) return advanceOver(from, bytes, origin, start, end);
  const lines = lexer.countBytes(start, end, 0xff, Char.LineFeed);
  const lineStart = lines === 0 ? start : bytes.lastIndexOf(Char.LineFeed, end - 1) + 1;
  let column = (lines === 0 ? from.column : 1) + end - lineStart;
  let units = end - start;
  if (!isAscii) {
    column -= lexer.countBytes(lineStart, end, 0xc0, 0x80);
    if (origin !== Origin.Utf8) {
      units += lexer.countBytes(start, end, 0xf8, 0xf0) - lexer.countBytes(start, end, 0xc0, 0x80);
    }
  }
  return {
    offset: from.offset + sizeInInput(end - start, units, origin),
    line: from.line + lines,
    column,
  };
}

/** Moves over bytes one by one, so they need not be in a workspace. */
export function advanceOver(
  from: Position,
  bytes: Uint8Array,
  origin: Origin,
  start = 0,
  end = bytes.length,
): Position {
  let { line, column } = from;
  let units = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    if ((byte & 0xc0) === 0x80) continue;
    units += byte >= 0xf0 ? 2 : 1;
    column = byte === Char.LineFeed ? 1 : column + 1;
    if (byte === Char.LineFeed) line++;
  }
  return { offset: from.offset + sizeInInput(end - start, units, origin), line, column };
}

/** What an offset counts for text of so many bytes of UTF-8, and so many code units. */
function sizeInInput(bytes: number, units: number, origin: Origin): number {
  return origin === Origin.Utf8 ? bytes : origin === Origin.Utf16 ? units * 2 : units;
}
