import { Origin, type Utf8Sink } from '../decoding/sink.js';
import { JsonLimitError, JsonSyntaxError, type JsonSyntaxErrorCode } from '../errors/errors.js';
import { advised, type Remedy } from '../errors/remedies.js';
import type { JsonLocation } from '../errors/location.js';
import { numberOutOfRange, pastLimit } from '../errors/problems.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { WorkspacePool } from '../lexer/workspace.js';
import type { Settings } from '../options.js';
import { advanceOver, type Position } from '../tape/position.js';
import { Cut, type Rehearsal, type Tape, type TapeConsumer } from '../tape/tape.js';
import { HeldLine } from './held-line.js';
import { WindowReader } from './window-reader.js';

type LineError = JsonSyntaxError | JsonLimitError;

/** After a bad line the next block is this short, so that many bad lines do not each cost a window. */
const SHORTEST_BLOCK = 0x400;
/** The most bytes that are shown of a line, so that any engine can hold it, and of one over the limit. */
const LONGEST_SHOWN = 0xfffff00;
const LONGEST_CUT = 0x100000;
const REPLACEMENT_CHARACTER = /* @__PURE__ */ Uint8Array.of(0xef, 0xbf, 0xbd);

/** Refuses every number that is too large for a double. */
export const RANGE_CHECK: Rehearsal = {
  isForAllLines: false,
  begin: () => ({
    needsCutValue: (tape) => tape.cut === Cut.Number,
    consume(tape) {
      const token = findOverflow(tape);
      if (token !== undefined) throw numberOutOfRange(tape.locateToken(token));
    },
  }),
};

/**
 * Reads JSON Lines so that a bad line leaves no trace but a call of `onInvalidLine`. A window has only
 * whole lines, and the consumer gets its tokens up to the first bad one. A line that fits no window
 * is held, and tried before it is read.
 */
export class LineGuard implements Utf8Sink, TapeConsumer {
  readonly #settings: Settings;
  readonly #consumer: TapeConsumer;
  readonly #line = new HeldLine();
  #reader: WindowReader;
  #blockSize: number = Bytes.WindowSize;
  /** Whether the window is a block of whole lines, and its first bad line once the others are consumed. */
  #isInBlock = false;
  #badLine: { readonly start: number; readonly position: Position } | undefined;
  /** How far the rest of a line has been passed over that is too long. */
  #skipped: Position | undefined;

  constructor(consumer: TapeConsumer, settings: Settings, pool: WorkspacePool, start?: Position) {
    this.#settings = settings;
    this.#consumer = consumer;
    this.#reader = new WindowReader(this, settings, pool, start);
  }

  get restingPlace(): Position | undefined {
    return this.#line.bytes.length > 0 || this.#skipped ? undefined : this.#reader.restingPlace;
  }

  moveTo(position: Position, hasSeenUtf8: boolean): void {
    this.#reader.moveTo(position, hasSeenUtf8);
  }

  read(borrowed: Uint8Array, origin: Origin): void {
    const bytes = origin === Origin.Utf8 ? borrowed : borrowed.slice();
    for (let start = 0, end; start < bytes.length; start = end) {
      const isInLine = this.#line.bytes.length > 0 || this.#skipped !== undefined;
      end = isInLine ? start : this.#endOfBlock(bytes, start);
      if (end > start) end = start + this.#readBlock(bytes.subarray(start, end), origin);
      else {
        end = bytes.indexOf(Char.LineFeed, start) + 1 || bytes.length;
        this.#hold(bytes.subarray(start, end), origin);
      }
    }
  }

  refuse(code: JsonSyntaxErrorCode, problem: string, remedy?: Remedy): void {
    const errorAt = (location: JsonLocation) =>
      advised(JsonSyntaxError, code, problem, location, { remedy });
    if (!this.#skipped) this.#line.refusal ??= { at: this.#line.bytes.length, errorAt };
    this.#hold(REPLACEMENT_CHARACTER, Origin.CodePage);
  }

  end(): void {
    if (this.#line.bytes.length > 0) this.#tryAndRead(LONGEST_SHOWN);
    this.#reader.end();
  }

  needsCutValue(tape: Tape): boolean {
    return this.#consumer.needsCutValue(tape);
  }

  consume(tape: Tape): void {
    const refused = this.#isInBlock ? this.#rehearse(tape) : undefined;
    if (!refused && !tape.isFaulty) return this.#consumer.consume(tape);
    let start: number = Bytes.Window;
    const { line } = refused ?? tape.positionAt(tape.stop);
    for (let passed = tape.position.line; passed < line; passed++) {
      start = tape.bytes.indexOf(Char.LineFeed, start) + 1;
    }
    const badLine = { start: start - Bytes.Window, position: tape.positionAt(start) };
    tape.stopAt(start);
    this.#consumer.consume(tape);
    this.#badLine = badLine;
    if (refused) throw refused;
  }

  #rehearse(tape: Tape): LineError | undefined {
    const { rehearsals = [] } = this.#consumer;
    const overflows = rehearsals.length > 0 && findOverflow(tape) !== undefined;
    const needed = rehearsals.filter(({ isForAllLines }) => isForAllLines || overflows);
    return firstError(needed, (consumer) => consumer.consume(tape));
  }

  /** Takes whole lines, of which none is over the limit. */
  #endOfBlock(bytes: Uint8Array, start: number): number {
    for (let end = start; ;) {
      const reach = Math.min(end + this.#settings.maxMatchSize, start + this.#blockSize);
      const further = bytes.lastIndexOf(Char.LineFeed, reach) + 1;
      if (further <= end) return end;
      end = further;
    }
  }

  /** Reads whole lines up to the end of the first bad one, and returns how many bytes those are. */
  #readBlock(block: Uint8Array, origin: Origin): number {
    this.#isInBlock = true;
    try {
      this.#reader.read(block, origin);
      this.#blockSize = Math.min(this.#blockSize * 2, Bytes.WindowSize);
      return block.length;
    } catch (error) {
      if (this.#badLine === undefined) throw error;
      const { start, position } = this.#badLine;
      const end = block.indexOf(Char.LineFeed, start) + 1;
      const line = new HeldLine();
      line.add(block.subarray(start, end), origin);
      this.#badLine = undefined;
      this.#blockSize = Math.max(SHORTEST_BLOCK, end);
      this.#skip(error as LineError, line, position, LONGEST_SHOWN);
      return end;
    } finally {
      this.#isInBlock = false;
    }
  }

  /** Takes a part of one line. */
  #hold(bytes: Uint8Array, origin: Origin): void {
    const line = this.#line;
    const { maxMatchSize } = this.#settings;
    const endsLine = bytes[bytes.length - 1] === Char.LineFeed;
    if (this.#skipped) return this.#goOnAt(advanceOver(this.#skipped, bytes, origin), endsLine);
    line.add(bytes, origin);
    if (line.bytes.length - Number(endsLine) > maxMatchSize) {
      const errorAt = (at: JsonLocation) =>
        pastLimit('max-match-size', 'A line is longer', maxMatchSize, at, {});
      line.refusal ??= { at: maxMatchSize, errorAt };
      this.#tryAndRead(Math.min(maxMatchSize, LONGEST_CUT));
    } else if (endsLine && line.isSimple) {
      this.#readBlock(line.bytes.view(), origin);
      line.clear();
    } else if (endsLine) this.#tryAndRead(LONGEST_SHOWN);
  }

  #tryAndRead(mostShown: number): void {
    const line = this.#line;
    const { position } = this.#reader;
    const tryLine = (consumer: TapeConsumer) => {
      const reader = this.#reader.successor(consumer, position);
      line.readWith(reader);
      reader.end();
    };
    let error = firstError([RANGE_CHECK], tryLine);
    const { rehearsals = [] } = this.#consumer;
    if (error?.code === 'number-range' || rehearsals.some(({ isForAllLines }) => isForAllLines)) {
      error = firstError([...rehearsals, SYNTAX_CHECK], tryLine);
    }
    if (error) this.#skip(error, line, position, mostShown);
    else line.readWith(this.#reader);
    line.clear();
  }

  #skip(error: LineError, line: HeldLine, start: Position, mostShown: number): void {
    const end = line.endFrom(start);
    this.#goOnAt(end, end.line > start.line);
    const onInvalidLine: ((error: LineError, text: string) => unknown) | undefined =
      this.#settings.onInvalidLine;
    const returned = onInvalidLine?.(error, line.text(mostShown));
    this.#settings.onInvalidBytes?.(line.bytes.view());
    this.#settings.waitFor?.(returned);
  }

  #goOnAt(position: Position, beginsLine: boolean): void {
    this.#skipped = beginsLine ? undefined : position;
    if (beginsLine) this.#reader = this.#reader.successor(this, position);
  }
}

const SYNTAX_CHECK: Rehearsal = {
  isForAllLines: true,
  begin: () => ({ needsCutValue: () => false, consume: () => undefined }),
};

/** No callback of the user runs in a rehearsal, so each error is one of the input. */
function firstError(rehearsals: readonly Rehearsal[], run: (consumer: TapeConsumer) => void) {
  let first: LineError | undefined;
  for (const rehearsal of rehearsals) {
    try {
      run(rehearsal.begin());
    } catch (error) {
      if (!(error instanceof JsonSyntaxError || error instanceof JsonLimitError)) throw error;
      if (first === undefined || error.offset < first.offset) first = error;
    }
  }
  return first;
}

function findOverflow(tape: Tape): number | undefined {
  if (!tape.mayOverflow) return undefined;
  for (let token: number = Words.Tape; token < tape.end; token += Token.Size) {
    if (tape.isWide(token) && tape.overflows(token)) return token;
  }
  return undefined;
}
