import { ByteBuffer } from '../decoding/byte-buffer.js';
import { decodeText } from '../decoding/text.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { Tape } from '../engine/tape.js';
import { TokenValues } from '../engine/token-values.js';
import { WideNumbers } from './wide-numbers.js';

/**
 * Copies the text of matches, so that `JSON.parse` can build them: all that lie within one window
 * in one call, and one that spans windows when its last piece has come.
 */
export class MatchText {
  readonly #keepsIntegersExact: boolean;
  readonly #wide = new WideNumbers();
  readonly #pieces = new ByteBuffer();
  #batchEnd: number = Bytes.MatchBatch;
  #count = 0;

  constructor(keepsIntegersExact: boolean) {
    this.#keepsIntegersExact = keepsIntegersExact;
  }

  /** Adds the value whose tokens run from `first` to before `end` to the batch. */
  add(tape: Tape, first: number, end: number): void {
    const { words, bytes } = tape.workspace;
    const head = words[first] as number;
    if (needsText(head)) {
      bytes[this.#batchEnd] = Char.Comma;
      const start = head >> Token.StartShift;
      this.#batchEnd = this.#copy(
        tape,
        this.#batchEnd + 1,
        first,
        end,
        start,
        words[end - 1] as number,
      );
    }
    words[Words.Listed + this.#count++] = first;
  }

  takeBatch(tape: Tape): unknown[] {
    const count = this.#count;
    if (count === 0) return [];
    const parsed = tape.parseBatch(Bytes.MatchBatch, this.#batchEnd);
    this.#wide.restore(parsed);
    this.#batchEnd = Bytes.MatchBatch;
    this.#count = 0;
    return parsed.length === count ? parsed : withScalars(tape, count, parsed);
  }

  /** Keeps the bytes from `start` to `stop`, with those tokens. The batch must be empty. */
  addPiece(tape: Tape, first: number, end: number, start: number, stop: number): void {
    const { words, bytes } = tape.workspace;
    const head = first < end ? (words[first] as number) : 0;
    if (head & Token.Continued && !(head & Token.Wide && this.#keepsIntegersExact)) {
      this.#pieces.append(tape.earlierBytes.view());
    }
    const copyEnd = this.#copy(tape, Bytes.MatchBatch, first, end, start, stop);
    this.#pieces.append(bytes.subarray(Bytes.MatchBatch, copyEnd));
  }

  takePieces(): unknown[] {
    const text = decodeText(this.#pieces.view());
    this.#pieces.clear();
    const values: unknown[] = [JSON.parse(text)];
    this.#wide.restore(values);
    return values;
  }

  #copy(tape: Tape, out: number, first: number, end: number, start: number, stop: number): number {
    const { words, bytes, lexer } = tape.workspace;
    if (tape.hasWideNumber && this.#keepsIntegersExact) {
      for (let token = first; token < end; token += Token.Size) {
        const head = words[token] as number;
        if ((head & Token.Wide) === 0) continue;
        out = lexer.copyBytes(out, start, head >> Token.StartShift);
        const standIn = this.#wide.standInFor(tape, token);
        for (let at = 0; at < standIn.length; at++) bytes[out++] = standIn.charCodeAt(at);
        start = words[token + 1] as number;
      }
    }
    return lexer.copyBytes(out, start, stop);
  }
}

/** Other matches are scalars, which the lexer prepares faster than `JSON.parse` builds them. */
function needsText(head: number): boolean {
  return (head & (Token.KindMask | Token.Wide)) >= Token.BeginArray;
}

/** The values of all listed tokens, of which those that need text have been `parsed`. */
function withScalars(tape: Tape, count: number, parsed: unknown[]): unknown[] {
  const { words, lexer } = tape.workspace;
  lexer.prepareListed(count);
  const scalars = new TokenValues(tape);
  const values = new Array<unknown>(count).fill(null);
  for (let index = 0, taken = 0; index < count; index++) {
    const token = words[Words.Listed + index] as number;
    const head = words[token] as number;
    const kind = head & Token.KindMask;
    if (needsText(head)) values[index] = parsed[taken++];
    else if (kind === Token.String) values[index] = scalars.string(token, head);
    else if (kind <= Token.Decimal) values[index] = scalars.number(token, head);
    else if (kind !== Token.Null) values[index] = kind === Token.True;
  }
  return values;
}
