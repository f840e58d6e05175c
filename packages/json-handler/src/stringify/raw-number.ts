import { checkString, mustBe } from '#internal/arguments';
import { isNumberText } from '../events/numbers.js';

/** A number that keeps its text, as made by {@link rawNumber}. */
export interface RawNumber {
  /** The number as written. */
  readonly text: string;
  /** Returns the nearest double. */
  valueOf(): number;
  /** Returns the text. */
  toString(): string;
  /** Lets `JSON.stringify` write the text where there is `JSON.rawJSON`, and else the double. */
  toJSON(): unknown;
}

/** The key is shared, so that the ESM and CommonJS builds write each other's numbers. */
const IS_RAW_NUMBER = /* @__PURE__ */ Symbol.for('@x/json-handler/RawNumber');

function brand({ prototype }: { prototype: object }): object {
  return Object.defineProperty(prototype, IS_RAW_NUMBER, { value: true });
}

class NumberText implements RawNumber {
  static readonly branded = /* @__PURE__ */ brand(this);
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  valueOf(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }

  toJSON(): unknown {
    return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(this.text) ?? this.valueOf();
  }
}

/** Like {@link rawNumber}, for text that the lexer has checked. */
export function lexedNumber(text: string): RawNumber {
  return new NumberText(text);
}

export function isRawNumber(value: unknown): value is RawNumber {
  return typeof value === 'object' && value !== null && IS_RAW_NUMBER in value;
}

/**
 * Makes a number that every writer writes as it is, so that `numbers: rawNumber` loses no digit
 * between reading and writing. It costs one small object.
 *
 * @throws TypeError if `text` is no string; RangeError if it is not a JSON number.
 * @example
 * ```ts
 * const price = parseValue('0.10000000000000000001', { numbers: rawNumber });
 * stringify({ price, tax: rawNumber('1.50') }); // => '{"price":0.10000000000000000001,"tax":1.50}'
 * Number(price); // => 0.1
 * ```
 */
export function rawNumber(text: string): RawNumber {
  checkString('rawNumber', 'text', text);
  if (!isNumberText(text)) throw new RangeError(mustBe('rawNumber', 'text', 'a JSON number', text));
  return new NumberText(text);
}
