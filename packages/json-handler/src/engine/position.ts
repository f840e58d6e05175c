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

/** Counts the bytes that equal `value` in the bits of `mask`, as the lexer's `countBytes` does. */
interface ByteCounter {
  countBytes(start: number, end: number, mask: number, value: number): number;
}

/** Moves over some bytes of the window. They are counted in bulk, so tokens need no positions. */
export function advance(from: Position, window: WindowBytes, start: number, end: number): Position {
  if (start === end) return from;
  const { lexer, bytes } = window.workspace;
  return moved(from, lexer, bytes, start, end, window.origin, window.isAscii);
}

/** Moves over bytes that are in no workspace. */
export function advanceOver(from: Position, bytes: Uint8Array, origin: Origin): Position {
  const countBytes: ByteCounter['countBytes'] = (at, end, mask, value) => {
    let count = 0;
    for (; at < end; at++) if (((bytes[at] as number) & mask) === value) count++;
    return count;
  };
  return moved(from, { countBytes }, bytes, 0, bytes.length, origin, false);
}

/** How many units of the offset some bytes stand for. */
export function sizeInInput(bytes: Uint8Array, origin: Origin): number {
  return origin === Origin.Utf8 ? bytes.length : advanceOver(START, bytes, origin).offset;
}

function moved(
  from: Position,
  counter: ByteCounter,
  bytes: Uint8Array,
  start: number,
  end: number,
  origin: Origin,
  isAscii: boolean,
): Position {
  const lines = counter.countBytes(start, end, 0xff, Char.LineFeed);
  const lineStart = lines === 0 ? start : bytes.lastIndexOf(Char.LineFeed, end - 1) + 1;
  let columns = end - lineStart;
  let size = end - start;
  if (!isAscii) {
    columns -= counter.countBytes(lineStart, end, 0xc0, 0x80);
    if (origin !== Origin.Utf8) {
      size +=
        counter.countBytes(start, end, 0xf8, 0xf0) - counter.countBytes(start, end, 0xc0, 0x80);
    }
  }
  return {
    offset: from.offset + (origin === Origin.Utf16 ? size * 2 : size),
    line: from.line + lines,
    column: (lines === 0 ? from.column : 1) + columns,
  };
}
