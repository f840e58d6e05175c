import { NO_BYTES } from '../decoding/byte-buffer.js';
import { bytesOfText, decodeRange } from '../decoding/text.js';
import { tokenAfter, TokenNodes } from '../tape/token-nodes.js';
import { Char } from '../lexer/core/characters.js';
import { Limit, Token } from '../lexer/core/layout.js';
import { NO_NODE, type NumberLiteral, type StringLiteral } from '../paths/filter/nodes.js';
import type { Pattern } from '../paths/filter/pattern.js';

/** An estimate is far closer to its number than this, relative to the number's size. */
const ESTIMATE_ERROR = 1e-12;
const LONGEST_ESTIMATED = 40;

/** Tokens with the text that they stand for. */
interface TokenText {
  readonly words: Int32Array;
  readonly bytes: Uint8Array;
  /** Where each token begins, if the text is too long for a token's head to tell. */
  readonly starts?: Int32Array;
}

/**
 * Answers filters from the bytes of the text, without making strings and numbers. Escapes, exponents
 * and close calls are left to the base class.
 */
export class TextNodes extends TokenNodes {
  #bytes: Uint8Array = NO_BYTES;
  #starts: Int32Array | undefined;

  show({ words, bytes, starts }: TokenText): void {
    this.showTokens(words);
    this.#bytes = bytes;
    this.#starts = starts;
  }

  textOf(node: number): string {
    const head = this.words[node] as number;
    const start = this.#startOf(node);
    const end = this.words[node + 1] as number;
    if ((head & Token.KindMask) > Token.String) return decodeRange(this.#bytes, start, end);
    if (head & Token.Escaped) return JSON.parse(decodeRange(this.#bytes, start, end)) as string;
    return decodeRange(this.#bytes, start + 1, end - 1);
  }

  /** Most names differ in length, which this loop sees without a call. */
  override member(node: number, name: StringLiteral): number {
    const { words } = this;
    if (this.#starts || ((words[node] as number) & Token.KindMask) !== Token.BeginObject) {
      return super.member(node, name);
    }
    const size = bytesOf(name).length + 2;
    const end = (words[node + 1] as number) - Token.Size;
    let found = NO_NODE;
    for (let key = node + Token.Size; key < end; key = tokenAfter(words, key + Token.Size)) {
      const head = words[key] as number;
      const hasSize = (words[key + 1] as number) - (head >> Token.StartShift) === size;
      if (!(hasSize || head & Token.Escaped) || !this.isString(key, name)) continue;
      found = key + Token.Size;
      if (this.takesFirst) break;
    }
    return found;
  }

  override isString(node: number, literal: StringLiteral): boolean {
    if ((this.words[node] as number) & Token.Escaped) return super.isString(node, literal);
    const length = (this.words[node + 1] as number) - this.#startOf(node) - 2;
    return length === bytesOf(literal).length && this.compareString(node, literal) === 0;
  }

  /** The order of UTF-8 is that of its code points. */
  override compareString(string: number, literal: StringLiteral): number {
    if ((this.words[string] as number) & Token.Escaped) return super.compareString(string, literal);
    const bytes = this.#bytes;
    const wanted = bytesOf(literal);
    const start = this.#startOf(string) + 1;
    const length = (this.words[string + 1] as number) - 1 - start;
    for (let at = 0; at < length && at < wanted.length; at++) {
      const order = (bytes[start + at] as number) - (wanted[at] as number);
      if (order !== 0) return order;
    }
    return length - wanted.length;
  }

  override compareNumber(number: number, literal: NumberLiteral): number {
    const start = this.#startOf(number);
    const end = this.words[number + 1] as number;
    const order = estimate(this.#bytes, start, end) - literal.rounded;
    const isExact = literal.isShort && end - start <= Limit.ExactDigits;
    const isClear = isExact || Math.abs(order) > Math.abs(literal.rounded) * ESTIMATE_ERROR;
    return isClear && !Number.isNaN(order) ? order : super.compareNumber(number, literal);
  }

  override matches(string: number, pattern: Pattern): boolean {
    const bytes = this.#bytes;
    const end = (this.words[string + 1] as number) - 1;
    let state = pattern.start;
    for (let at = this.#startOf(string) + 1; at < end && !state.isFinal; at++) {
      const byte = bytes[at] as number;
      if (byte >= 0x80 || byte === Char.Backslash) return super.matches(string, pattern);
      state = pattern.after(state, byte);
    }
    return state.accepts;
  }

  #startOf(token: number): number {
    const starts = this.#starts;
    if (starts) return starts[token / Token.Size] as number;
    return (this.words[token] as number) >> Token.StartShift;
  }
}

function bytesOf(literal: StringLiteral): Uint8Array {
  return (literal.bytes ??= bytesOfText(literal.text));
}

/** Rounds as `Number()` does up to 15 digits. It is `NaN` for what has a letter, or is very long. */
function estimate(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > LONGEST_ESTIMATED) return NaN;
  const sign = bytes[start] === Char.Minus ? -1 : 1;
  let digits = 0;
  let scale = 0;
  for (let at = sign < 0 ? start + 1 : start; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte > Char.Nine) return NaN;
    if (byte === Char.Dot) scale = 1;
    else {
      digits = digits * 10 + (byte - Char.Zero);
      scale *= 10;
    }
  }
  return (sign * digits) / (scale || 1);
}
