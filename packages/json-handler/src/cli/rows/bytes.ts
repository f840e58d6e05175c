import { type Block, blockOf, ByteWriter } from '@x/itertools/node/records';

const EXPECTED_SIZE = 0x400000;
/** So much output is gathered for one write. */
export const WRITE_SIZE = 0x40000;

/** A piece of a block. */
export interface Span {
  readonly block: Block;
  readonly start: number;
  readonly stop: number;
}

export const newBytes = () => new ByteWriter(EXPECTED_SIZE);

export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function spanOf(text: string | Uint8Array): Span {
  const bytes = typeof text === 'string' ? Buffer.from(text) : bufferOf(text);
  return { block: blockOf(bytes), start: 0, stop: bytes.length };
}

export function writeSpan(out: ByteWriter, { block, start, stop }: Span): void {
  out.copy(block, start, stop);
}

/** Half a surrogate pair becomes U+FFFD. */
export function writeText(out: ByteWriter, text: string): void {
  const at = out.reserve(Buffer.byteLength(text));
  out.length = at + out.bytes.write(text, at);
}

/** Gives what was written, which lasts until the next write, and begins anew. */
export function drain(out: ByteWriter): Buffer {
  const bytes = out.bytes.subarray(0, out.length);
  out.length = 0;
  return bytes;
}
