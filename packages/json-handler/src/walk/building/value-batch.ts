import { Char } from '../../lexer/core/characters.js';
import { Bytes, Token, Words } from '../../lexer/core/layout.js';
import type { Settings } from '../../options.js';
import { parseBatch } from '../../tape/batches.js';
import type { Tape } from '../../tape/tape.js';
import { TokenValues } from '../../tape/token-values.js';
import { WideNumbers } from './wide-numbers.js';

/**
 * Builds many values that are whole on one tape at once: the containers by one call of `JSON.parse`
 * on a copy of their text, and the scalars with the help of the lexer.
 */
export class ValueBatch {
  readonly #wide: WideNumbers;
  #textEnd: number = Bytes.MatchBatch;
  #count = 0;

  constructor(settings: Settings) {
    this.#wide = new WideNumbers(settings);
  }

  add(tape: Tape, token: number): void {
    if (this.needsText(tape, token)) this.#addText(tape, token);
    tape.words[Words.Listed + this.#count++] = token;
  }

  /** The token of the value that was added as the one with this index. */
  tokenOf(tape: Tape, index: number): number {
    return tape.words[Words.Listed + index] as number;
  }

  /** Returns the values, and empties the batch. */
  take(tape: Tape): unknown[] {
    const count = this.#count;
    const parsed = parseBatch(tape, Bytes.MatchBatch, this.#textEnd);
    this.#wide.restore(parsed);
    this.#textEnd = Bytes.MatchBatch;
    this.#count = 0;
    if (parsed.length === count) return parsed;

    const scalars = TokenValues.ofListed(tape, Words.Listed, Words.Listed + count);
    const values = new Array<unknown>(count).fill(null);
    const hasText = parsed.length > 0;
    for (let index = 0, taken = 0; index < count; index++) {
      const token = this.tokenOf(tape, index);
      values[index] =
        hasText && this.needsText(tape, token) ? parsed[taken++] : scalars.scalar(token);
    }
    return values;
  }

  /** Whether a value is built from its text. `TokenValues` can give any other. */
  needsText(tape: Tape, token: number): boolean {
    return tape.kindAt(token) >= Token.BeginArray || this.#wide.needsStandIn(tape, token);
  }

  #addText(tape: Tape, first: number): void {
    const { bytes, lexer } = tape.workspace;
    const end = tape.after(first);
    let start = tape.startOf(first);
    let out = this.#textEnd;
    bytes[out++] = Char.Comma;
    if (this.#wide.mayBeIn(tape)) {
      for (let token = first; token < end; token += Token.Size) {
        if (!this.#wide.needsStandIn(tape, token)) continue;
        out = lexer.copyBytes(out, start, tape.startOf(token));
        const standIn = this.#wide.standInFor(tape, token);
        for (let at = 0; at < standIn.length; at++) bytes[out++] = standIn.charCodeAt(at);
        start = tape.stopOf(token);
      }
    }
    this.#textEnd = lexer.copyBytes(out, start, tape.stopOf(end - Token.Size));
  }
}
