import { startOfCutCharacter } from '../decoding/text.js';
import { JsonSyntaxError, type JsonSyntaxErrorCode } from '../errors/errors.js';
import { advised, type Remedy } from '../errors/remedies.js';
import type { JsonLocation } from '../errors/location.js';
import { NO_BYTES } from '../decoding/byte-buffer.js';
import { Origin, type Utf8Sink } from '../decoding/sink.js';
import { Quad } from '../lexer/core/characters.js';
import { Bytes, Expect, Fault, Mode, Register, Token, Words } from '../lexer/core/layout.js';
import type { WorkspacePool } from '../lexer/workspace.js';
import {
  final,
  locateHere,
  type Verdict,
  verdictOnEncoding,
  verdictOnEnd,
  verdictOnFault,
} from '../diagnosis/verdicts.js';
import type { JsonPathKeys } from '../paths/format.js';
import { LexerState } from './lexer-state.js';
import type { Settings } from '../options.js';
import { advance, type Position, START } from '../tape/position.js';
import { isShortAndPlain } from '../tape/cut-string.js';
import { Cut, Tape, type TapeConsumer } from '../tape/tape.js';
import { noteWork } from '../work.js';
import { UniqueNames } from './unique-names.js';

/** Runs the lexer over one window after another, and gives each tape to a consumer. */
export class WindowReader implements Utf8Sink {
  readonly #consumer: TapeConsumer;
  readonly #settings: Settings;
  #names: UniqueNames | undefined;
  readonly #tape: Tape;
  readonly #state = new LexerState();
  /** The start of a word, an escape or a character that the last window cut. */
  #carry: Uint8Array = NO_BYTES;
  /** The code units that `readDirectly` has taken since the last window, which the position lacks. */
  #passedOn = 0;
  /** An error that waits for a little more input, to name its cause. */
  #verdict: Verdict | undefined;

  constructor(consumer: TapeConsumer, settings: Settings, pool: WorkspacePool, start = START) {
    this.#consumer = consumer;
    this.#settings = settings;
    if (settings.uniqueNames) this.#names = new UniqueNames(settings.maxMatchSize);
    this.#tape = new Tape(pool, start);
  }

  /** A reader of checked text that begins with the value at `keys`. It is never ended. */
  static inside(
    consumer: TapeConsumer,
    settings: Settings,
    pool: WorkspacePool,
    start: Position,
    keys: JsonPathKeys,
  ): WindowReader {
    const reader = new WindowReader(consumer, settings, pool, start);
    reader.#names = undefined;
    reader.#state.expect = Expect.Value;
    reader.#tape.path.standBefore(keys);
    return reader;
  }

  /** Between lines: a reader of those from `start` on. It is `position`, unless a line was refused. */
  successor(consumer: TapeConsumer, start: Position): WindowReader {
    const reader = new WindowReader(consumer, this.#settings, this.#tape.pool, start);
    reader.#state.hasEndedDocument = this.#state.hasEndedDocument || start !== this.position;
    reader.#tape.hasSeenUtf8 = this.#tape.hasSeenUtf8;
    return reader;
  }

  /** Where the next window begins. */
  get position(): Position {
    return this.#tape.position;
  }

  /** The position, if nothing is under way there, so that another reader could take the next lines. */
  get restingPlace(): Position | undefined {
    const isIdle = this.#state.isBeforeDocument() && this.#carry.length === 0 && !this.isDoomed;
    return isIdle && this.position.column === 1 ? this.position : undefined;
  }

  /** Goes on after the lines that another reader has taken. */
  moveTo(position: Position, hasSeenUtf8: boolean): void {
    this.#tape.position = position;
    this.#tape.hasSeenUtf8 ||= hasSeenUtf8;
  }

  get isDoomed(): boolean {
    return this.#verdict !== undefined;
  }

  read(bytes: Uint8Array, origin: Origin): void {
    if (this.#verdict) return this.#judge(this.#verdict, bytes);
    // Half a character in bytes cannot be completed by a string.
    const turnsToText = origin !== this.#tape.origin && origin !== Origin.Utf8;
    if (turnsToText && this.#carry.some((byte) => byte >= 0x80))
      this.refuse('encoding', 'The input is not UTF-8');
    this.#tape.origin = origin;
    this.#readWindow(bytes, false);
  }

  /** A slow stream sends a long string in many short chunks, in which the lexer would find nothing. */
  readDirectly(text: string): boolean {
    const consumer = this.#consumer;
    if (!consumer.isPassingString?.() || this.#carry.length > 0 || !isShortAndPlain(text))
      return false;
    if (!this.#state.growString(text.length, this.#settings.maxStringLength)) return false;
    this.#passedOn += text.length;
    consumer.passOn?.(text, this.#tape);
    return true;
  }

  refuse(code: JsonSyntaxErrorCode, problem: string, remedy?: Remedy): void {
    this.refuseWith((location) => advised(JsonSyntaxError, code, problem, location, { remedy }));
  }

  /** Throws an error that is located at the end of what was read. */
  refuseWith(errorAt: (location: JsonLocation) => Error): void {
    if (!this.#verdict) this.#readWindow(NO_BYTES, false, errorAt);
    if (this.#verdict) throw this.#verdict.error();
  }

  end(): void {
    const isComplete = this.#state.isAfterDocument() && this.#carry.length === 0;
    if (!isComplete && !this.#verdict) this.#readWindow(NO_BYTES, true);
    if (this.#verdict) throw this.#verdict.error();
  }

  #judge(verdict: Verdict, bytes: Uint8Array): void {
    this.#verdict = verdict;
    if (verdict.add(bytes)) throw verdict.error();
  }

  #readWindow(
    bytes: Uint8Array,
    isLast: boolean,
    refusal?: (location: JsonLocation) => Error,
  ): void {
    if (this.#passedOn > 0) this.#countPassedOn();
    const tape = this.#tape;
    const workspace = tape.pool.borrow();
    tape.lieIn(workspace);
    try {
      const carry = this.#carry;
      if (carry.length > 0) workspace.bytes.set(carry, Bytes.Window);
      workspace.bytes.set(bytes, Bytes.Window + carry.length);
      const filled = Bytes.Window + carry.length + bytes.length;
      const whole = startOfCutCharacter(workspace.bytes, filled);
      const cutCharacter = whole === filled ? NO_BYTES : workspace.bytes.slice(whole, filled);
      const end = this.#checkEncoding(whole);
      const strayByte = workspace.bytes[end] as number;

      this.#scan(end, isLast);
      const verdict =
        this.#findError(end, whole) ??
        (refusal && final(refusal(locateHere(tape, end)))) ??
        (isLast ? verdictOnEnd(tape, cutCharacter.length, this.#settings) : undefined);
      tape.isFaulty = verdict !== undefined;
      this.#consumer.consume(tape);

      if (verdict === undefined) return this.#moveOn(end, cutCharacter);
      this.#consumer.onInputError?.();
      workspace.bytes[end] = strayByte;
      workspace.bytes.set(cutCharacter, whole);
      this.#judge(verdict, workspace.bytes.subarray(verdict.from, filled));
    } finally {
      tape.pool.takeBack(workspace);
    }
  }

  /** The window is UTF-8 up to `end`, and should be up to `whole`. */
  #findError(end: number, whole: number): Verdict | undefined {
    const tape = this.#tape;
    const repetition = this.#names?.check(tape);
    if (repetition) return final(repetition);
    if (tape.words[Register.Fault] !== Fault.None) return verdictOnFault(tape, this.#settings);
    return end < whole ? verdictOnEncoding(tape, end) : undefined;
  }

  #countPassedOn(): void {
    const { offset, line, column } = this.#tape.position;
    const length = this.#passedOn;
    this.#tape.position = { offset: offset + length, line, column: column + length };
    this.#passedOn = 0;
  }

  /** Returns where the window stops being UTF-8. */
  #checkEncoding(end: number): number {
    const tape = this.#tape;
    const { lexer, bytes } = tape.workspace;
    bytes[end] = 0;
    const asciiEnd = lexer.skipAscii(Bytes.Window, end);
    tape.isAscii = asciiEnd === end;
    return tape.isAscii || tape.origin !== Origin.Utf8 ? end : lexer.skipUtf8(asciiEnd, end);
  }

  #scan(end: number, isLast: boolean): void {
    noteWork('read a window');
    const tape = this.#tape;
    const { lexer, bytes, words } = tape.workspace;
    bytes[end] = 0;
    this.#state.load(words, this.#settings, tape.path, end, isLast);
    if (tape.position.offset === 0 && end > Bytes.Window) this.#skipByteOrderMark();
    lexer.scan();
    const stop = (tape.stop = words[Register.Cursor] as number);
    const tapeEnd = words[Register.TapeEnd] as number;
    tape.cut = cutOf(words);
    if (tape.cut === Cut.Nothing) tape.endAt(tapeEnd, stop);
    else tape.endAt(tapeEnd, words[Register.TokenStart] as number, words[Register.Head]);
    const wideKinds = words[Register.WideKinds] as number;
    tape.hasWideNumber = wideKinds !== 0;
    tape.mayOverflow = wideKinds >= 1 << Token.Decimal;
    if (!tape.isAscii && tape.origin === Origin.Utf8) {
      tape.hasSeenUtf8 ||= lexer.skipAscii(Bytes.Window, stop) < stop;
    }
  }

  #skipByteOrderMark(): void {
    const tape = this.#tape;
    const { view, words } = tape.workspace;
    if ((view.getInt32(Bytes.Window, true) & 0xffffff) !== Quad.ByteOrderMark) return;
    words[Register.Cursor] = Bytes.Window + 3;
    // It counts for the offset, but no editor shows it as a column.
    tape.position = { ...START, column: 0 };
  }

  /** Takes from the workspace all that the next window needs. */
  #moveOn(end: number, cutCharacter: Uint8Array): void {
    const tape = this.#tape;
    const { bytes, words } = tape.workspace;
    const cursor = tape.stop;
    const cutStart = tape.startOf(tape.end);
    this.#state.save(words);
    tape.path.followFrom(words[Register.LatestDocument] as number, tape, tape.end);
    tape.position = advance(tape.position, tape, Bytes.Window, cutStart);

    if (tape.end > Words.Tape) {
      tape.earlierSize = 0;
      tape.earlierBytes.clear();
    }
    if (cutStart < cursor) {
      if (tape.earlierSize === 0) tape.earlierPosition = tape.position;
      tape.earlierSize += cursor - cutStart;
      tape.position = advance(tape.position, tape, cutStart, cursor);
      if (tape.cut === Cut.Name || this.#consumer.needsCutValue(tape)) {
        tape.earlierBytes.appendRange(bytes, cutStart, cursor);
      }
    }

    tape.base += cursor - Bytes.Window;
    if (cutCharacter.length > 0) bytes.set(cutCharacter, end);
    const filled = end + cutCharacter.length;
    this.#carry = cursor === filled ? NO_BYTES : bytes.slice(cursor, filled);
  }
}

function cutOf(words: Int32Array): Cut {
  const mode = words[Register.Mode];
  if (mode !== Mode.String) return mode === Mode.Number ? Cut.Number : Cut.Nothing;
  return words[Register.Expect] === Expect.Colon ? Cut.Name : Cut.String;
}
