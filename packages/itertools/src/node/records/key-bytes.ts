// Writes the parts of a key so that bytes compare as the parts do, and none is the start of another.
import type { ByteWriter } from './byte-writer.js';

const SIGN = 0x80000000;
/** Stands before a code unit that needs two bytes. The others are one more than their code. */
const WIDE = 0xff;

/** The number is not `NaN`. */
export function writeNumberKey(writer: ByteWriter, number: number): void {
  const at = writer.reserve(8);
  const { view } = writer;
  // Adding zero turns -0 into 0.
  view.setFloat64(at, number + 0);
  if (number < 0) {
    view.setInt32(at, ~view.getInt32(at));
    view.setInt32(at + 4, ~view.getInt32(at + 4));
  } else view.setInt32(at, view.getInt32(at) ^ SIGN);
  writer.length = at + 8;
}

/** Strings compare by code unit. */
export function writeStringKey(writer: ByteWriter, text: string): void {
  let at = writer.reserve(3 * text.length + 1);
  const { bytes } = writer;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit + 1 < WIDE) bytes[at++] = unit + 1;
    else {
      bytes[at++] = WIDE;
      bytes[at++] = unit >> 8;
      bytes[at++] = unit;
    }
  }
  bytes[at++] = 0;
  writer.length = at;
}

/** Reverses the order of what was written since `start`. */
export function invertKey({ bytes, length }: ByteWriter, start: number): void {
  for (let at = start; at < length; at++) bytes[at] = ~(bytes[at] as number);
}
