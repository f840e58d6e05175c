import {
  JsonLimitError,
  type JsonSyntaxError,
  type JsonSyntaxErrorCode,
} from '../errors/errors.js';
import { numberOutOfRange } from '../errors/problems.js';
import { ByteBuffer } from '../decoding/byte-buffer.js';
import { Origin, type Utf8Sink } from '../decoding/sink.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import { advanceOver, START } from '../tape/position.js';
import { WindowReader } from './window-reader.js';
import type { Tape, TapeConsumer } from '../tape/tape.js';

/**
 * Reads JSON Lines so that a bad line leaves no trace but a call of `onInvalidLine`.
 *
 * A consumer that can take back what it found reads each line on trial. Events cannot be taken
 * back, so for a handler the line is only checked, and held, and read again once it has passed.
 */
export class LineGuard implements Utf8Sink {
  readonly #settings: Settings;
  readonly #consumer: TapeConsumer;
  readonly #tester: TapeConsumer;
  readonly #held = new ByteBuffer();
  #trial: WindowReader;
  #replay: WindowReader;
  #origin = Origin.Utf8;
  #isBadLine = false;
  #lineSize = 0;
  #line = 1;
  #offset = 0;

  constructor(consumer: TapeConsumer, settings: Settings, refusesOverflow: boolean) {
    this.#settings = settings;
    this.#consumer = consumer;
    this.#tester = consumer.rollBack ? consumer : new RangeCheck(refusesOverflow);
    this.#trial = new WindowReader(this.#tester, settings, START, false);
    this.#replay = new WindowReader(consumer, settings);
  }

  read(borrowed: Uint8Array, origin: Origin): void {
    const bytes = new Uint8Array(borrowed);
    this.#origin = origin;
    for (let start = 0; start < bytes.length;) {
      const lineEnd = bytes.indexOf(Char.LineFeed, start) + 1;
      const piece = bytes.subarray(start, lineEnd || bytes.length);
      this.#attempt(() => this.#try(piece, lineEnd > 0));
      this.#offset +=
        origin === Origin.Utf8 ? piece.length : advanceOver(START, piece, origin).offset;
      if (lineEnd > 0) this.#endLine();
      start += piece.length;
    }
  }

  refuse(code: JsonSyntaxErrorCode, problem: string, size: number): void {
    this.#attempt(() => this.#trial.refuse(code, problem));
    this.#offset += size;
  }

  end(): void {
    this.#attempt(() => this.#trial.end());
    this.#endLine();
    this.#replay.end();
  }

  #try(piece: Uint8Array, endsLine: boolean): void {
    const { maxMatchSize } = this.#settings;
    const room = maxMatchSize - this.#lineSize;
    this.#lineSize += piece.length;
    if (piece.length - (endsLine ? 1 : 0) > room) {
      this.#trial.read(piece.subarray(0, room), this.#origin);
      const problem = `A line is longer than maxMatchSize, ${maxMatchSize} bytes`;
      this.#trial.refuseWith((location) => new JsonLimitError('max-match-size', problem, location));
    }
    this.#trial.read(piece, this.#origin);
    if (this.#tester !== this.#consumer) this.#held.append(piece);
  }

  #attempt(step: () => void): void {
    if (this.#isBadLine) return;
    try {
      step();
    } catch (error) {
      if (!this.#trial.hasFoundFault) throw error;
      this.#isBadLine = true;
      this.#held.clear();
      this.#tester.rollBack?.();
      const { waitFor } = this.#settings;
      const onInvalidLine: ((error: JsonSyntaxError) => unknown) | undefined =
        this.#settings.onInvalidLine;
      const returned = onInvalidLine?.(error as JsonSyntaxError);
      waitFor?.(returned);
    }
  }

  #endLine(): void {
    this.#line++;
    this.#lineSize = 0;
    if (this.#isBadLine) {
      this.#isBadLine = false;
      const start = { offset: this.#offset, line: this.#line, column: 1 };
      this.#trial = this.#trial.successor(start);
      this.#replay = this.#replay.successor(start);
      return;
    }
    this.#tester.commit?.();
    const line = this.#held.view();
    for (let at = 0; at < line.length; at += Bytes.WindowSize) {
      this.#replay.read(line.subarray(at, at + Bytes.WindowSize), this.#origin);
    }
    this.#held.clear();
  }
}

/** Finds what the lexer lets pass and the events would not: a number too large for a double. */
class RangeCheck implements TapeConsumer {
  readonly #isOn: boolean;

  constructor(isOn: boolean) {
    this.#isOn = isOn;
  }

  needsCutValue(): boolean {
    return this.#isOn;
  }

  consume(tape: Tape): void {
    if (!this.#isOn || !tape.hasWideNumber) return;
    for (let token: number = Words.Tape; token < tape.end; token += Token.Size) {
      const kind =
        (tape.workspace.words[token] as number) & (Token.KindMask | Token.Wide | Token.NonFinite);
      if (kind === (Token.Decimal | Token.Wide) && !Number.isFinite(Number(tape.textAt(token)))) {
        throw numberOutOfRange(tape.locateToken(token));
      }
    }
  }
}
