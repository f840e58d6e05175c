import { Bytes, Register, Token, Words } from '../lexer/core/layout.js';
import { toolsOf } from '../lexer/tools.js';
import { decodeBatch, parseBatch } from './batches.js';
import type { Tape } from './tape.js';

/** Up to so many tokens, decoding each alone takes less than the fixed cost of a batch. */
const FEW_TOKENS = 8;
const NO_VALUES: readonly unknown[] = [];

/** The strings and numbers of the tokens that the lexer has just prepared. */
export class TokenValues {
  readonly #tape: Tape;
  readonly #words: Int32Array;
  readonly #doubles: Float64Array;
  readonly batch: readonly unknown[] = NO_VALUES;
  readonly shortText: string = '';
  /** The bits of a head that say that the lexer has left its token alone. */
  readonly unprepared: number;

  private constructor(tape: Tape, isPrepared: boolean) {
    const { words, doubles } = tape.workspace;
    this.#tape = tape;
    this.#words = words;
    this.#doubles = doubles;
    this.unprepared = isPrepared ? Token.Continued : -1;
    if (!isPrepared) return;
    const shortEnd = words[Register.ShortTextEnd] as number;
    this.batch = parseBatch(tape, Bytes.ValueBatch, words[Register.BatchEnd] as number);
    if (shortEnd > Bytes.ShortText) this.shortText = decodeBatch(tape, Bytes.ShortText, shortEnd);
  }

  /** The values of the tokens from `first` to before `end`. */
  static ofRange(tape: Tape, first: number, end: number, numbersAsText: boolean): TokenValues {
    const areMany = end - first > FEW_TOKENS * Token.Size;
    if (areMany) toolsOf(tape.workspace).prepareRange(first, end, numbersAsText);
    return new TokenValues(tape, areMany);
  }

  /** The values of the tokens that are listed in the words from `first` to before `end`. */
  static ofListed(tape: Tape, first: number, end: number): TokenValues {
    const areMany = end - first > FEW_TOKENS;
    if (areMany) toolsOf(tape.workspace).prepareListed(first, end);
    return new TokenValues(tape, areMany);
  }

  /** What `JSON.parse` makes of a token. */
  scalar(token: number): unknown {
    const head = this.#words[token] as number;
    const kind = head & Token.KindMask;
    if (kind === Token.String) return this.#string(token, head);
    if (kind > Token.Decimal) return kind === Token.Null ? null : kind === Token.True;
    const number = this.number(token, head);
    return typeof number === 'string' ? Number(number) : number;
  }

  #string(token: number, head: number): string {
    if (head & this.unprepared) return this.#tape.stringAt(token);
    const value = this.#words[token + Words.ToValue] as number;
    if (head & Token.Batched) return this.batch[value] as string;
    return this.shortText.substring(value, this.#words[token + Words.ToValue + 1]);
  }

  /** Gives the text of a number that is wide, is not prepared, or was asked for as text. */
  number(token: number, head: number): number | string {
    if (head & this.unprepared) return this.#tape.textAt(token);
    if (head & Token.Batched)
      return this.batch[this.#words[token + Words.ToValue] as number] as number | string;
    if (head & Token.Wide) return this.#tape.textAt(token);
    return this.#doubles[(token + Words.ToValue) >> 1] as number;
  }
}
