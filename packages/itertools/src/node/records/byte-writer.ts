import { type Block, blockOf } from './cursor.js';

const FIRST_CAPACITY = 0x1000;
/** Up to this length, a loop is faster than making a view for the runtime to copy. */
const SHORT_COPY = 128;

/** Bytes that grow at their end. Whoever writes to `bytes` or `view` first calls `reserve`. */
export class ByteWriter implements Block {
  bytes: Buffer;
  view: DataView;
  length = 0;
  readonly #expected: number;

  /** It grows in long strides up to the `expected` size, since pages that nobody touches cost nothing. */
  constructor(expected: number) {
    this.#expected = expected;
    ({ bytes: this.bytes, view: this.view } = blockOf(Buffer.allocUnsafeSlow(FIRST_CAPACITY)));
  }

  /** Makes room for so many more bytes, and tells where they begin. */
  reserve(size: number): number {
    if (this.length + size > this.bytes.length) this.#grow(this.length + size);
    return this.length;
  }

  writeByte(byte: number): void {
    const at = this.reserve(1);
    this.bytes[at] = byte;
    this.length = at + 1;
  }

  writeBytes(source: Uint8Array, start = 0, end = source.length): void {
    const at = this.reserve(end - start);
    this.bytes.set(new Uint8Array(source.buffer, source.byteOffset + start, end - start), at);
    this.length = at + end - start;
  }

  /** Like `writeBytes`, and faster for a few. */
  copy(from: Block, start: number, end: number): void {
    if (end - start > SHORT_COPY) {
      this.writeBytes(from.bytes, start, end);
      return;
    }
    let out = this.reserve(end - start);
    const { view } = this;
    const source = from.view;
    for (; start + 4 <= end; start += 4, out += 4) {
      view.setInt32(out, source.getInt32(start, true), true);
    }
    while (start < end) view.setUint8(out++, source.getUint8(start++));
    this.length = out;
  }

  #grow(needed: number): void {
    const stride = Math.min(32 * this.bytes.length, this.#expected);
    const bytes = Buffer.allocUnsafeSlow(Math.ceil(Math.max(stride, needed * 1.25)));
    this.bytes.copy(bytes, 0, 0, this.length);
    ({ bytes: this.bytes, view: this.view } = blockOf(bytes));
  }
}
