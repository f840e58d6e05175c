// Keys whose bytes compare as jq compares the values. Equal values have equal keys, however they are spelt.
import type { Block, ByteWriter } from '@x/itertools/node/records';
import { bytesOfText } from '../../decoding/text.js';
import { Char } from '../../lexer/core/characters.js';
import { compareStrings } from '../../paths/filter/ordering.js';
import { newBytes, type Span } from '../rows/bytes.js';
import { childrenOf, firstByteOf, isContainer, isLiteral, stringAt } from '../rows/compact-text.js';
import { MISSING } from '../rows/rows.js';
import { Rank, writeNumber } from './number-key.js';

const END = 0;

/** A value that is `MISSING` counts as null. */
export function writeKey(out: ByteWriter, block: Block, start: number, stop: number): void {
  if (start === MISSING) return out.writeByte(Rank.Null);
  const { bytes } = block;
  const first = bytes[start] as number;
  if (first === Char.Quote) {
    if (isLiteral(bytes, start, stop)) writeString(out, bytes, start + 1, stop - 1);
    else writeDecoded(out, stringAt(bytes, start, stop));
  } else if (first <= Char.CapitalN) writeNumber(out, bytes, start, stop);
  else if (isContainer(first)) writeContainer(out, { block, start, stop });
  else out.writeByte(first === Char.N ? Rank.Null : first === Char.T ? Rank.True : Rank.False);
}

let scratch: ByteWriter | undefined;

/** A text that is the same for equal values, and orders them. */
export function identityOf({ block, start, stop }: Span): string {
  (scratch ??= newBytes()).length = 0;
  writeKey(scratch, block, start, stop);
  return scratch.bytes.toString('latin1', 0, scratch.length);
}

/** UTF-8 is in the order of code points, and has room for each byte to be one more. */
function writeString(out: ByteWriter, text: Uint8Array, start: number, stop: number): void {
  let to = out.reserve(stop - start + 2);
  const { bytes } = out;
  bytes[to++] = Rank.String;
  for (let at = start; at < stop; at++) bytes[to++] = (text[at] as number) + 1;
  bytes[to] = END;
  out.length = to + 1;
}

function writeDecoded(out: ByteWriter, text: string): void {
  const bytes = bytesOfText(text);
  writeString(out, bytes, 0, bytes.length);
}

/** Objects compare by their sorted names first, and then by the values of those. */
function writeContainer(out: ByteWriter, container: Span): void {
  const pending: (Span | typeof END)[] = [container];
  for (let value; (value = pending.pop()) !== undefined;) {
    if (value === END) out.writeByte(END);
    else if (!isContainer(firstByteOf(value))) writeKey(out, value.block, value.start, value.stop);
    else {
      const children = childrenOf(value);
      const keys = [...children.keys()];
      if (firstByteOf(value) === Char.OpenBracket) {
        out.writeByte(Rank.Array);
        pending.push(END);
      } else {
        out.writeByte(Rank.Object);
        for (const name of (keys as string[]).sort(compareStrings)) writeDecoded(out, name);
        out.writeByte(END);
      }
      for (const key of keys.reverse()) pending.push(children.get(key) as Span);
    }
  }
}
