import type { JsonChunk } from '../decoding/chunks.js';
import { inputToHandler } from '../events/emitters/open-input.js';
import { PushedInput } from '../input/pushed-input.js';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { type ParseOptions, settingsFrom } from '../options.js';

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
  readonly #input: PushedInput;

  constructor(handler: JsonHandler<R>, options?: ParseOptions) {
    checkHandler('JsonParser', handler);
    this.#handler = handler;
    const decoder = inputToHandler(handler, settingsFrom('JsonParser', options));
    this.#input = new PushedInput('JsonParser', decoder);
  }

  /**
   * Reads the next chunk, whose buffer may be reused afterwards.
   *
   * @throws JsonSyntaxError or JsonLimitError, after the events of all that came before.
   */
  write(chunk: JsonChunk): void {
    this.#input.write(chunk);
  }

  /**
   * Ends the input, and returns the handler's result.
   *
   * @throws JsonSyntaxError if the input is empty or cut short.
   */
  end(): R {
    this.#input.end();
    return this.#handler.getResult();
  }
}
