import { bytesOfText, decodeRange } from '../../decoding/text.js';
import { Char } from '../../lexer/core/characters.js';
import { Limit, Token } from '../../lexer/core/layout.js';
import { type NumberLiteral, type StringLiteral } from '../../paths/filter/nodes.js';
import type { Pattern } from '../../paths/filter/pattern.js';
import { noteWork } from '../../work.js';
import { TokenNodes } from './token-nodes.js';

/** An estimate is far closer to its number than this, relative to the number's size. */
const ESTIMATE_ERROR = 1e-12;
const LONGEST_ESTIMATED = 40;

/**
 * Answers filters from the bytes of the text, without making strings and numbers. Escapes, exponents
 * and close calls are left to the base class.
 */
export class TextNodes extends TokenNodes {
  textOf(node: number): string {
    noteWork('make a text for a filter');
    const { tokens } = this;
    const isString = tokens.kindAt(node) <= Token.String;
    const margin = isString && !tokens.isEscaped(node) ? 1 : 0;
    const text = decodeRange(
      tokens.bytes,
      tokens.startOf(node) + margin,
      tokens.stopOf(node) - margin,
    );
    return isString && margin === 0 ? (JSON.parse(text) as string) : text;
  }

  override isString(node: number, literal: StringLiteral): boolean {
    const { tokens } = this;
    return tokens.isEscaped(node)
      ? super.isString(node, literal)
      : tokens.spells(node, bytesOf(literal));
  }

  /** The order of UTF-8 is that of its code points. */
  override compareString(string: number, literal: StringLiteral): number {
    if (this.tokens.isEscaped(string)) return super.compareString(string, literal);
    const { bytes } = this.tokens;
    const wanted = bytesOf(literal);
    const start = this.tokens.startOf(string) + 1;
    const length = this.tokens.stopOf(string) - 1 - start;
    for (let at = 0; at < length && at < wanted.length; at++) {
      const order = (bytes[start + at] as number) - (wanted[at] as number);
      if (order !== 0) return order;
    }
    return length - wanted.length;
  }

  override compareNumber(number: number, literal: NumberLiteral): number {
    noteWork('compare a number');
    const start = this.tokens.startOf(number);
    const end = this.tokens.stopOf(number);
    const order = estimate(this.tokens.bytes, start, end) - literal.rounded;
    const isExact = literal.isShort && end - start <= Limit.ExactDigits;
    const isClear = isExact || Math.abs(order) > Math.abs(literal.rounded) * ESTIMATE_ERROR;
    return isClear && !Number.isNaN(order) ? order : super.compareNumber(number, literal);
  }

  override matches(string: number, pattern: Pattern): boolean {
    const { bytes } = this.tokens;
    const end = this.tokens.stopOf(string) - 1;
    let state = pattern.start;
    for (let at = this.tokens.startOf(string) + 1; at < end && !state.isFinal; at++) {
      const byte = bytes[at] as number;
      if (byte >= 0x80 || byte === Char.Backslash) return super.matches(string, pattern);
      state = pattern.after(state, byte);
    }
    return state.accepts;
  }
}

function bytesOf(literal: StringLiteral): Uint8Array {
  return (literal.bytes ??= bytesOfText(literal.text));
}

/** Rounds as `Number()` does up to 15 digits. It is `NaN` for what has a letter, or is very long. */
export function estimate(bytes: Uint8Array, start: number, end: number): number {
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
