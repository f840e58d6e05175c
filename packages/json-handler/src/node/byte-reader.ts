const NO_BYTES = new Uint8Array(0);

/** Reads chunks in other portions than they come in. A chunk need last only until the next is asked for. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #atHand: Uint8Array = NO_BYTES;
  #received = 0;

  constructor(chunks: AsyncIterator<Uint8Array>) {
    this.#chunks = chunks;
  }

  /** The offset of the next byte. */
  get position(): number {
    return this.#received - this.#atHand.length;
  }

  /** Gives a copy of the next `count` bytes, or of fewer at the end. */
  async peek(count: number): Promise<Buffer> {
    while (this.#atHand.length < count) {
      const kept = (this.#atHand = Buffer.from(this.#atHand));
      const next = await this.#chunks.next();
      if (next.done) break;
      this.#received += next.value.length;
      this.#atHand = kept.length === 0 ? next.value : Buffer.concat([kept, next.value]);
    }
    return Buffer.from(this.#atHand.subarray(0, count));
  }

  /** Does the same, and moves past them. */
  async take(count: number): Promise<Buffer> {
    const bytes = await this.peek(count);
    this.#atHand = this.#atHand.subarray(count);
    return bytes;
  }

  /** Takes all that is left, a chunk at a time. Leaving it early closes nothing. */
  async *rest(): AsyncGenerator<Uint8Array> {
    while ((await this.peek(1)).length > 0) {
      const chunk = this.#atHand;
      this.#atHand = NO_BYTES;
      yield chunk;
    }
  }

  /** Has the end of the last chunk from `rest` read again. */
  putBack(bytes: Uint8Array): void {
    this.#atHand = bytes;
  }
}
