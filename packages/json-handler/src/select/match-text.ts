import { HeldValue } from '../walk/held-value.js';
import type { Tape } from '../tape/tape.js';
import { TokenValues } from '../tape/token-values.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { Selection } from './selection.js';
import { WideNumbers } from '../walk/wide-numbers.js';

/** Stand-ins grow with their count, so a long value's piece is set aside in parts that fit the batch. */
const MOST_TOKENS_COPIED = 0x1000;

/**
 * Copies the text of matches, so that `JSON.parse` can build them: all that lie within one window
 * in one call, and one that spans windows when its last piece has come.
 */
export class MatchText {
  readonly #selection: Selection;
  readonly #wide: WideNumbers;
  readonly #pieces = new HeldValue();
  #batchEnd: number = Bytes.MatchBatch;
  #count = 0;

  constructor(settings: Settings, selection: Selection) {
    this.#selection = selection;
    this.#wide = new WideNumbers(settings);
  }

  /** Adds the value whose tokens run from `first` to before `end` to the batch. */
  add(tape: Tape, first: number, end: number): void {
    const { words } = tape.workspace;
    if (this.#needsText(words[first] as number)) this.#addText(tape, first, end);
    words[Words.Listed + this.#count++] = first;
  }

  buildBatch(tape: Tape): void {
    const count = this.#count;
    if (count === 0) return;
    const parsed = tape.parseBatch(Bytes.MatchBatch, this.#batchEnd);
    this.#wide.restore(parsed);
    this.#batchEnd = Bytes.MatchBatch;
    this.#count = 0;
    this.#selection.accept(
      parsed.length === count ? parsed : this.#withScalars(tape, count, parsed),
    );
  }

  /** Keeps the bytes from `start` to `stop`, with those tokens. The batch must be empty. */
  addPiece(tape: Tape, first: number, end: number, start: number, stop: number): void {
    const { words, bytes } = tape.workspace;
    const head = first < end ? (words[first] as number) : 0;
    if (head & Token.Continued && !this.#wide.needsStandIn(head)) {
      this.#pieces.append(tape, tape.earlierBytes.view());
    }
    do {
      const next = Math.min(end, first + MOST_TOKENS_COPIED * Token.Size);
      const partStop = next === end ? stop : (words[next] as number) >> Token.StartShift;
      const copyEnd = this.#copy(tape, Bytes.MatchBatch, first, next, start, partStop);
      this.#pieces.append(tape, bytes.subarray(Bytes.MatchBatch, copyEnd));
      [first, start] = [next, partStop];
    } while (first < end);
  }

  buildPieces(): void {
    const values = [this.#pieces.take()];
    this.#wide.restore(values);
    this.#selection.accept(values);
  }

  /** Other values are scalars, which the lexer prepares faster than `JSON.parse` builds them. */
  #needsText(head: number): boolean {
    return (
      (head & (Token.KindMask | Token.Wide)) >= Token.BeginArray || this.#wide.needsStandIn(head)
    );
  }

  #addText(tape: Tape, first: number, end: number): void {
    const { words, bytes } = tape.workspace;
    const start = (words[first] as number) >> Token.StartShift;
    const stop = words[end - 1] as number;
    bytes[this.#batchEnd] = Char.Comma;
    this.#batchEnd = this.#copy(tape, this.#batchEnd + 1, first, end, start, stop);
  }

  #copy(tape: Tape, out: number, first: number, end: number, start: number, stop: number): number {
    const { words, bytes, lexer } = tape.workspace;
    if (this.#wide.mayBeIn(tape)) {
      for (let token = first; token < end; token += Token.Size) {
        const head = words[token] as number;
        if (!this.#wide.needsStandIn(head)) continue;
        out = lexer.copyBytes(out, start, head >> Token.StartShift);
        const standIn = this.#wide.standInFor(tape, token);
        for (let at = 0; at < standIn.length; at++) bytes[out++] = standIn.charCodeAt(at);
        start = words[token + 1] as number;
      }
    }
    return lexer.copyBytes(out, start, stop);
  }

  /** Makes the values of all listed tokens, of which those that need text have been `parsed`. */
  #withScalars(tape: Tape, count: number, parsed: unknown[]): unknown[] {
    const { words, lexer } = tape.workspace;
    lexer.prepareListed(count);
    const scalars = new TokenValues(tape);
    const values = new Array<unknown>(count).fill(null);
    for (let index = 0, taken = 0; index < count; index++) {
      const token = words[Words.Listed + index] as number;
      const head = words[token] as number;
      const kind = head & Token.KindMask;
      if (kind === Token.String) values[index] = scalars.string(token, head);
      else if (this.#needsText(head)) values[index] = parsed[taken++];
      else if (kind <= Token.Decimal) values[index] = scalars.number(token, head);
      else if (kind !== Token.Null) values[index] = kind === Token.True;
    }
    return values;
  }
}
