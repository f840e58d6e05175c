import type { JsonChunk } from '../decoding/chunks.js';
import { PushedInput } from '../input/pushed-input.js';
import { PARSE_OPTIONS, settingsFrom } from '../options.js';
import { type DeepPartial, inputToSnapshots, type PartialOptions } from './partial-input.js';
import { SnapshotBuilder } from './snapshot-builder.js';

/**
 * A parser whose value can be shown while its text is still arriving. No byte is read twice. `T` is
 * taken on trust.
 *
 * @example
 * ```ts
 * const parser = new PartialJsonParser();
 * parser.write('{"title": "Two wo');
 * parser.value; // => { title: 'Two wo' }
 * parser.write('rds", "year": 19');
 * parser.value; // => { title: 'Two words' }
 * parser.write('84}');
 * parser.end(); // => { title: 'Two words', year: 1984 }
 * ```
 */
export class PartialJsonParser<T = unknown> {
  readonly #builder = new SnapshotBuilder();
  readonly #input: PushedInput;

  constructor(options?: PartialOptions) {
    const caller = 'PartialJsonParser';
    const settings = settingsFrom(caller, options, [...PARSE_OPTIONS, 'fenced']);
    this.#input = new PushedInput(
      caller,
      inputToSnapshots(caller, this.#builder, settings, options),
    );
  }

  /**
   * A snapshot of what has come, also after an error. It never changes, shares its finished parts with
   * later ones, and is the same one until the value grows. Each new one costs the width of the arrays
   * and objects that are open.
   */
  get value(): DeepPartial<T> | undefined {
    return this.#builder.getResult() as DeepPartial<T> | undefined;
  }

  /**
   * Reads the next chunk, whose buffer may be reused afterwards.
   *
   * @throws JsonSyntaxError or JsonLimitError.
   */
  write(chunk: JsonChunk): void {
    this.#input.write(chunk);
  }

  /**
   * Ends the input, and returns the whole value.
   *
   * @throws JsonSyntaxError if the input is empty or cut short.
   */
  end(): T {
    this.#input.end();
    return this.#builder.getResult() as T;
  }
}
