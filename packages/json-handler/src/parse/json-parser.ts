import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { chunkFrom, type JsonChunk } from '../decoding/chunks.js';
import type { InputDecoder } from '../decoding/decoder.js';
import { inputToHandler } from '../engine/open-input.js';
import { type ParseOptions, settingsFrom } from '../options.js';
import { ChunkGate } from '../engine/chunk-gate.js';

/**
 * A parser that is given its input chunk by chunk, and calls a handler as it goes. Between chunks it
 * holds only the path and the token that it is in. After an error it refuses more input.
 *
 * @example
 * ```ts
 * const parser = new JsonParser(new ValueJsonHandler());
 * parser.write('{"a": [tr');
 * parser.write('ue]}');
 * parser.end(); // => { a: [true] }
 * ```
 */
export class JsonParser<R> {
  readonly #handler: JsonHandler<R>;
  readonly #input: InputDecoder;
  readonly #gate = new ChunkGate('JsonParser');

  constructor(handler: JsonHandler<R>, options?: ParseOptions) {
    checkHandler('JsonParser', handler);
    this.#handler = handler;
    this.#input = inputToHandler(handler, settingsFrom('JsonParser', options));
  }

  /**
   * Reads the next chunk, whose buffer may be reused afterwards.
   *
   * @throws JsonSyntaxError or JsonLimitError, after the events of all that came before.
   */
  write(chunk: JsonChunk): void {
    const checked = chunkFrom('JsonParser', chunk);
    this.#gate.pass(() => {
      this.#input.write(checked);
      // A fault is thrown by the call that brings it, even if more input could tell its cause.
      if (this.#input.isDoomed) this.#input.end();
    }, 'open');
  }

  /**
   * Ends the input, and returns the handler's result.
   *
   * @throws JsonSyntaxError if the input is empty or cut short.
   */
  end(): R {
    this.#gate.pass(() => this.#input.end(), 'ended');
    return this.#handler.getResult();
  }
}
