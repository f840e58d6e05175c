import { encodeText } from './text.js';

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
/** A buffer up to this size is kept for the next use. */
const KEPT_CAPACITY = 0x10000;

/** Bytes that are collected across windows. */
export class ByteBuffer {
  length = 0;
  #bytes = NO_BYTES;

  /** Those from `length` on mean nothing. Unlike `view`, this costs nothing. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  append(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** For a few bytes, a loop is faster than making a view of them. */
  appendRange(bytes: Uint8Array, start: number, end: number): void {
    if (end - start > 32) return this.append(bytes.subarray(start, end));
    this.makeRoom(end - start);
    for (let at = start; at < end; at++) this.#bytes[this.length++] = bytes[at] as number;
  }

  appendText(text: string): void {
    this.makeRoom(text.length * 3);
    this.length += encodeText(text, this.#bytes, this.length);
  }

  view(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  dropFirst(count: number): void {
    this.#bytes.copyWithin(0, count, this.length);
    this.length -= count;
  }

  clear(): void {
    this.length = 0;
    if (this.#bytes.length > KEPT_CAPACITY) this.#bytes = NO_BYTES;
  }

  makeRoom(size: number): void {
    const length = this.length + size;
    if (length <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(64, length, this.#bytes.length * 2));
    larger.set(this.view());
    this.#bytes = larger;
  }
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
