import { isAscii } from 'node:buffer';
import { blockOf, ByteWriter } from '@x/itertools/node/records';
import { decodeRange } from '../../decoding/text.js';
import { quoteVisibly } from '../../paths/format.js';
import { escapeHalfPairs } from '../../events/text-out.js';
import { bufferOf, drain, writeText } from '../rows/bytes.js';
import { SURROGATE_LEAD } from '../rows/compact-text.js';

const DELETE = 0x7f;

/** Control characters but the tab and the line feed, and those that reorder or break a line. */
const ACTIVE = /[\0-\b\v-\x1f\x7f-\x9f\p{Bidi_Control}\u2028\u2029]/gu; // eslint-disable-line no-control-regex

/** Escapes each character that could act on a terminal. JSON text keeps its meaning. */
export function visible(text: string): string {
  return text.replace(ACTIVE, (character) => quoteVisibly(character).slice(1, -1));
}

export function visibleLine(text: string): string {
  return visible(text).replaceAll('\n', '\\n');
}

/** The first bytes of those characters beyond ASCII, and of a surrogate. */
const LEADS = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number([DELETE, 0xc2, 0xd8, 0xe2, SURROGATE_LEAD].includes(byte)),
);

/**
 * Makes UTF-8 of text from the copier, which writes a surrogate pair half by half. With
 * `escapesActive` it also does what `visible` does, but to the controls that JSON has escaped already.
 */
export function mended(text: Uint8Array, escapesActive: boolean): Uint8Array {
  const bytes = bufferOf(text);
  if (escapesActive ? isAscii(bytes) && !bytes.includes(DELETE) : !bytes.includes(SURROGATE_LEAD)) {
    return bytes;
  }
  const from = blockOf(bytes);
  let out: ByteWriter | undefined;
  let copied = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (LEADS[bytes[at] as number] === 0) continue;
    const size = sizeOfHalves(bytes, at) || (escapesActive ? sizeOfActive(bytes, at) : 0);
    if (size === 0) continue;
    (out ??= new ByteWriter(2 * bytes.length)).copy(from, copied, at);
    writeText(out, visible(escapeHalfPairs(decodeRange(bytes, at, at + size))));
    copied = at + size;
    at = copied - 1;
  }
  out?.copy(from, copied, bytes.length);
  return out ? drain(out) : bytes;
}

function sizeOfHalves(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at] === SURROGATE_LEAD && (bytes[at + 1] as number) >= 0xa0) at += 3;
  return at - start;
}

/** It may take a few harmless neighbours of those characters too. */
function sizeOfActive(bytes: Uint8Array, at: number): number {
  const second = bytes[at + 1] as number;
  const third = bytes[at + 2] as number;
  if (bytes[at] === DELETE) return 1;
  if (bytes[at] === 0xc2) return second < 0xa0 ? 2 : 0;
  if (bytes[at] === 0xd8) return second === 0x9c ? 2 : 0;
  const isFormatting = (third >= 0xa6 && third <= 0xae) || third === 0x8e || third === 0x8f;
  return bytes[at] === 0xe2 && second <= 0x81 && isFormatting ? 3 : 0;
}
