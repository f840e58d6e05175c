import type { JsonLocation } from '../errors/location.js';
import { Origin } from '../decoding/sink.js';
import { Char } from '../lexer/core/characters.js';
import type { Workspace } from '../lexer/workspace.js';

export type Position = Omit<JsonLocation, 'path'>;

/** The bytes that are being read, and what is known of them. */
interface WindowBytes {
  readonly workspace: Workspace;
  readonly origin: Origin;
  readonly isAscii: boolean;
}

export const START: Position = { offset: 0, line: 1, column: 1 };

/** Moves over some bytes of the window. They are counted in bulk, so tokens need no positions. */
export function advance(from: Position, tape: WindowBytes, start: number, end: number): Position {
  const { lexer, bytes } = tape.workspace;
  const lines = lexer.countBytes(start, end, 0xff, Char.LineFeed);
  const lineStart = lines === 0 ? start : bytes.lastIndexOf(Char.LineFeed, end - 1) + 1;
  return {
    offset: from.offset + sizeInInput(tape, start, end),
    line: from.line + lines,
    column: (lines === 0 ? from.column : 1) + countCodePoints(tape, lineStart, end),
  };
}

function countCodePoints({ isAscii, workspace }: WindowBytes, start: number, end: number): number {
  return end - start - (isAscii ? 0 : workspace.lexer.countBytes(start, end, 0xc0, 0x80));
}

function sizeInInput(tape: WindowBytes, start: number, end: number): number {
  if (tape.origin === Origin.Utf8) return end - start;
  const pairs = tape.isAscii ? 0 : tape.workspace.lexer.countBytes(start, end, 0xf8, 0xf0);
  return (countCodePoints(tape, start, end) + pairs) * (tape.origin === Origin.Utf16 ? 2 : 1);
}
