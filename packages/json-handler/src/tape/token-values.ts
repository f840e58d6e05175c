import { Bytes, Register, Token, Words } from '../lexer/core/layout.js';
import { toolsOf } from '../lexer/tools.js';
import { decodeBatch, parseBatch } from './batches.js';
import { Preparation } from './cursor.js';
import type { Tape } from './tape.js';

/** Up to so many tokens, decoding each alone takes less than the fixed cost of a batch. */
const FEW_TOKENS = 8;
const NO_VALUES: readonly unknown[] = [];

/** The strings and numbers of the tokens that the lexer has just prepared. */
export class TokenValues {
  readonly #tape: Tape;
  readonly #words: Int32Array;
  readonly #doubles: Float64Array;
  readonly preparation: Preparation;
  readonly #batch: readonly unknown[] = NO_VALUES;
  readonly #shortText: string = '';

  private constructor(tape: Tape, arePrepared: boolean) {
    const { words, doubles } = tape.workspace;
    this.#tape = tape;
    this.#words = words;
    this.#doubles = doubles;
    this.preparation = arePrepared ? Preparation.Done : Preparation.None;
    if (!arePrepared) return;
    const shortEnd = words[Register.ShortTextEnd] as number;
    this.#batch = parseBatch(tape, Bytes.ValueBatch, words[Register.BatchEnd] as number);
    if (shortEnd > Bytes.ShortText) this.#shortText = decodeBatch(tape, Bytes.ShortText, shortEnd);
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
    const tape = this.#tape;
    const head = this.#words[token] as number;
    const kind = tape.kindIn(head);
    if (kind > Token.Decimal) return kind === Token.Null ? null : kind === Token.True;
    if (kind === Token.String) {
      return tape.isPrepared(head, this.preparation)
        ? this.string(token, head)
        : tape.stringAt(token);
    }
    if (tape.isComputed(head, this.preparation)) return this.computed(token);
    return Number(this.uncomputed(token));
  }

  /** A string that is prepared. */
  string(token: number, head: number): string {
    const value = this.#words[token + Words.ToValue] as number;
    if (this.#tape.isBatched(head)) return this.#batch[value] as string;
    return this.#shortText.substring(value, this.#words[token + Words.ToValue + 1]);
  }

  computed(number: number): number {
    return this.#doubles[(number + Words.ToValue) >> 1] as number;
  }

  /** Any other number. It is text if it is wide, is not prepared, or was asked for as text. */
  uncomputed(number: number): number | string {
    const tape = this.#tape;
    const head = this.#words[number] as number;
    if (!tape.isPrepared(head, this.preparation) || !tape.isBatched(head))
      return tape.textAt(number);
    return this.#batch[this.#words[number + Words.ToValue] as number] as number | string;
  }
}
