import { JsonSyntaxError, type JsonSyntaxErrorCode } from '../errors/errors.js';
import { advised, type Remedy } from '../errors/remedies.js';
import type { JsonLocation } from '../errors/location.js';
import { NO_BYTES } from '../decoding/byte-buffer.js';
import { Origin, type Utf8Sink } from '../decoding/sink.js';
import { Expect, Fault, Register } from '../lexer/core/layout.js';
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
import type { Settings } from '../options.js';
import { type Position, START } from '../tape/position.js';
import { isShortAndPlain } from '../tape/cut-string.js';
import { Cut, Tape, type TapeConsumer } from '../tape/tape.js';
import { noteWork } from '../work.js';
import { UniqueNames } from './unique-names.js';
import { InputWindow } from './window.js';

/** The room in a window that grows. More would make each opening slower in a deep document. */
const GROWING_ROOM = 0x400;

/** Runs the lexer over one window after another, and gives each tape to a consumer. */
export class WindowReader implements Utf8Sink {
  readonly #consumer: TapeConsumer;
  readonly #settings: Settings;
  #names: UniqueNames | undefined;
  readonly #tape: Tape;
  readonly #window: InputWindow;
  /** The code units that `readDirectly` has taken since the last window, which the position lacks. */
  #passedOn = 0;
  /** An error that waits for a little more input, to name its cause. */
  #verdict: Verdict | undefined;

  constructor(consumer: TapeConsumer, settings: Settings, pool: WorkspacePool, start = START) {
    this.#consumer = consumer;
    this.#settings = settings;
    if (settings.uniqueNames) this.#names = new UniqueNames(settings.maxMatchSize);
    this.#tape = new Tape(pool, start);
    this.#window = new InputWindow(this.#tape, consumer.takesGrowingWindows ? GROWING_ROOM : 0);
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
    reader.#window.state.expect = Expect.Value;
    reader.#tape.path.standBefore(keys);
    return reader;
  }

  /** Between lines: a reader of those from `start` on. It is `position`, unless a line was refused. */
  successor(consumer: TapeConsumer, start: Position): WindowReader {
    const reader = new WindowReader(consumer, this.#settings, this.#tape.pool, start);
    reader.#window.state.hasEndedDocument =
      this.#window.state.hasEndedDocument || start !== this.position;
    reader.#tape.hasSeenUtf8 = this.#tape.hasSeenUtf8;
    return reader;
  }

  /** Where the next window begins. Like the next two, it is not for windows that grow. */
  get position(): Position {
    return this.#tape.position;
  }

  /** The position, if nothing is under way there, so that another reader could take the next lines. */
  get restingPlace(): Position | undefined {
    const isIdle =
      this.#window.state.isBeforeDocument() && this.#window.carry.length === 0 && !this.isDoomed;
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
    if (origin !== this.#tape.origin) this.#turnTo(origin);
    this.#step(bytes, false);
  }

  /** A slow stream sends a long string in many short chunks, in which the lexer would find nothing. */
  readDirectly(text: string): boolean {
    const consumer = this.#consumer;
    if (!consumer.isPassingString?.() || !isShortAndPlain(text)) return false;
    const window = this.#window;
    window.close();
    if (window.carry.length > 0) return false;
    if (!window.state.growString(text.length, this.#settings.maxStringLength)) return false;
    noteWork('pass text on');
    this.#passedOn += text.length;
    consumer.passOn?.(text, this.#tape);
    return true;
  }

  refuse(code: JsonSyntaxErrorCode, problem: string, remedy?: Remedy): void {
    this.refuseWith((location) => advised(JsonSyntaxError, code, problem, location, { remedy }));
  }

  /** Throws an error that is located at the end of what was read. */
  refuseWith(errorAt: (location: JsonLocation) => Error): void {
    if (!this.#verdict) this.#step(NO_BYTES, false, errorAt);
    if (this.#verdict) throw this.#verdict.error();
  }

  end(): void {
    const window = this.#window;
    window.close();
    const isComplete = window.state.isAfterDocument() && window.carry.length === 0;
    if (!isComplete && !this.#verdict) this.#step(NO_BYTES, true);
    // That step may have left a window open, for chunks that will not come.
    window.close();
    if (this.#verdict) throw this.#verdict.error();
  }

  #turnTo(origin: Origin): void {
    this.#window.close();
    // Half a character in bytes cannot be completed by a string.
    if (origin !== Origin.Utf8 && this.#window.carry.some((byte) => byte >= 0x80))
      this.refuse('encoding', 'The input is not UTF-8');
    this.#tape.origin = origin;
  }

  #judge(verdict: Verdict, bytes: Uint8Array): void {
    this.#verdict = verdict;
    if (verdict.add(bytes)) throw verdict.error();
  }

  #step(bytes: Uint8Array, isLast: boolean, refusal?: (location: JsonLocation) => Error): void {
    if (this.#passedOn > 0) this.#countPassedOn();
    const window = this.#window;
    const tape = this.#tape;
    window.add(bytes, this.#settings, isLast);
    try {
      const verdict =
        this.#findError() ??
        (refusal && final(refusal(locateHere(tape, window.end)))) ??
        (isLast ? verdictOnEnd(tape, window.filled - window.whole, this.#settings) : undefined);
      tape.isFaulty = verdict !== undefined;
      this.#consumer.consume(tape);
      if (verdict === undefined) return window.settle(this.#needsCutToken());
      this.#consumer.onInputError?.();
      this.#judge(verdict, window.restFrom(verdict.from));
      window.release();
    } catch (error) {
      window.release();
      throw error;
    }
  }

  #needsCutToken(): boolean {
    const tape = this.#tape;
    if (tape.startOf(tape.end) === tape.stop) return false;
    return tape.cut === Cut.Name || this.#consumer.needsCutValue(tape);
  }

  #findError(): Verdict | undefined {
    const tape = this.#tape;
    const { end, whole } = this.#window;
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
}
