import { Bytes, Register, Token, Words } from '../lexer/core/layout.js';
import type { Tape } from './tape.js';

/** The strings and numbers of the tokens that the lexer has just prepared. */
export class TokenValues {
  readonly #tape: Tape;
  readonly #words: Int32Array;
  readonly #doubles: Float64Array;
  readonly #batch: unknown[];
  readonly #shortText: string;

  constructor(tape: Tape) {
    const { words, doubles } = tape.workspace;
    const shortEnd = words[Register.ShortTextEnd] as number;
    this.#tape = tape;
    this.#words = words;
    this.#doubles = doubles;
    this.#batch = tape.parseBatch(Bytes.ValueBatch, words[Register.BatchEnd] as number);
    this.#shortText = shortEnd === Bytes.ShortText ? '' : tape.decode(Bytes.ShortText, shortEnd);
  }

  string(token: number, head: number): string {
    const value = this.#words[token + Words.ToValue] as number;
    if (head & Token.Batched) return this.#batch[value] as string;
    if (head & Token.Continued) return this.#tape.stringAt(token);
    return this.#shortText.substring(value, this.#words[token + Words.ToValue + 1]);
  }

  /** Gives the text of a number that is wide, was cut by a window, or was asked for as text. */
  number(token: number, head: number): number | string {
    if ((head & (Token.Batched | Token.Continued)) === 0) {
      return this.#doubles[(token + Words.ToValue) >> 1] as number;
    }
    if (head & Token.Continued) return this.#tape.textAt(token);
    return this.#batch[this.#words[token + Words.ToValue] as number] as number | string;
  }
}
