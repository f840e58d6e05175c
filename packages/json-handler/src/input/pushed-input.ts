import { chunkFrom, type JsonChunk } from '../decoding/chunks.js';
import type { InputDecoder } from '../decoding/decoder.js';
import { ChunkGate } from './chunk-gate.js';

/** The input of a parser whose user writes the chunks. */
export class PushedInput {
  readonly #caller: string;
  readonly #decoder: InputDecoder;
  readonly #gate: ChunkGate;

  constructor(caller: string, decoder: InputDecoder) {
    this.#caller = caller;
    this.#decoder = decoder;
    this.#gate = new ChunkGate(caller);
  }

  write(chunk: JsonChunk): void {
    const checked = chunkFrom(this.#caller, chunk);
    this.#gate.pass(() => {
      this.#decoder.write(checked);
      // A fault is thrown by the call that brings it, even if more input could tell its cause.
      if (this.#decoder.isDoomed) this.#decoder.end();
    }, 'open');
  }

  end(): void {
    this.#gate.pass(() => this.#decoder.end(), 'ended');
  }
}
