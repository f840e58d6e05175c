import { decodeText, tryDecodingUtf16 } from '../decoding/text.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes } from '../lexer/core/layout.js';
import { toolsOf } from '../lexer/tools.js';
import { noteWork } from '../work.js';
import type { Tape } from './tape.js';

/** Builds the values in a batch, each of which follows a comma. */
export function parseBatch(tape: Tape, start: number, end: number): unknown[] {
  if (end === start) return [];
  tape.bytes[start] = Char.OpenBracket;
  tape.bytes[end] = Char.CloseBracket;
  const values = JSON.parse(decodeBatch(tape, start, end + 1)) as unknown[];
  noteWork('parse a batched value', values.length);
  return values;
}

/**
 * Beyond ASCII, Node decodes UTF-8 several times as slowly as the lexer and UTF-16 together. `mend` gets
 * a text that may have half a surrogate pair.
 */
export function decodeBatch(
  { workspace }: Tape,
  start: number,
  end: number,
  mend?: (text: string) => string,
): string {
  const { bytes, lexer } = workspace;
  if (lexer.skipAscii(start, end) === end) return decodeText(bytes.subarray(start, end));
  const units = bytes.subarray(Bytes.Utf16, toolsOf(workspace).convertToUtf16(start, end));
  const text = tryDecodingUtf16(units, mend === undefined);
  return text ?? (mend ?? String)(decodeText(bytes.subarray(start, end)));
}
