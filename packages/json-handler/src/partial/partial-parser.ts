import { mustBe } from '#internal/arguments';
import type { JsonChunk } from '../decoding/chunks.js';
import { PushedInput } from '../input/pushed-input.js';
import { PARSE_OPTIONS, settingsFrom } from '../options.js';
import type { GrowingValue } from './growing-value.js';
import {
  type DeepPartial,
  PARTIAL_OPTIONS,
  PartialInput,
  type PartialOptions,
  type PartialSchemaOption,
} from './partial-input.js';
import { parseKeys } from './simple-paths.js';

/** Users may extend the class, so what `isComplete` needs cannot be a member. */
const growingValues = /* @__PURE__ */ new WeakMap<object, GrowingValue>();

/**
 * A parser whose value can be shown while its text is still arriving. No byte is read twice. `T` is
 * taken on trust, unless a `schema` gives it.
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
export class PartialJsonParser<T = unknown, Input = T> {
  readonly #partial: PartialInput;
  readonly #input: PushedInput;

  constructor(options?: PartialOptions & PartialSchemaOption<T, Input>) {
    const caller = 'PartialJsonParser';
    const settings = settingsFrom(caller, options, [...PARSE_OPTIONS, ...PARTIAL_OPTIONS]);
    this.#partial = new PartialInput(caller, settings, options);
    this.#input = new PushedInput(caller, this.#partial.decoder);
    growingValues.set(this, this.#partial.value);
  }

  /**
   * A snapshot of what has come, also after an error. It never changes, shares its finished parts with
   * later ones, and is the same one until the value grows. Each new one costs the width of the arrays
   * and objects that are open.
   */
  get value(): DeepPartial<Input> | undefined {
    return this.#partial.value.snapshot() as DeepPartial<Input> | undefined;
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
   * Ends the input, and returns the whole value, or what the `schema` makes of it.
   *
   * @throws JsonSyntaxError if the input is empty or cut short; JsonShapeError if the schema refuses
   * it; TypeError if that answers with a promise.
   */
  end(): T {
    this.#input.end();
    const { check } = this.#partial;
    const match = this.#partial.toMatch();
    return (check ? check.applyNow(match, 'Use partialValues') : match.value) as T;
  }
}

/**
 * Whether the parser has a value at a JSONPath of names and indexes, and that value has ended. A
 * negative index counts once its array has ended. It costs the length of the path.
 *
 * @throws JsonPathError if the path could lead to several values.
 * @example
 * ```ts
 * const parser = new PartialJsonParser();
 * parser.write('{"file": "a.txt", "text": "Dear');
 * isComplete(parser, '$.file'); // => true
 * isComplete(parser, '$.text'); // => false
 * ```
 */
export function isComplete(parser: PartialJsonParser<unknown, unknown>, path: string): boolean {
  const value = growingValues.get(parser);
  if (!value) throw new TypeError(mustBe('isComplete', 'parser', 'a PartialJsonParser', parser));
  return value.isComplete(parseKeys('isComplete', path));
}
