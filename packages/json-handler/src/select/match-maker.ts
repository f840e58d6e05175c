import { EventEmitter } from '../events/emitters/event-emitter.js';
import type { Tape } from '../tape/tape.js';
import { matchTooLarge } from '../errors/problems.js';
import { hooksOf } from '../events/hooks.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import { MatchCollector } from './match-collector.js';
import { MatchText } from './match-text.js';
import type { Selection } from './selection.js';
import type { TapePlace } from '../walk/tape-place.js';

/** A value that spans windows, or is built from events. */
interface OpenMatch {
  /** How many containers lie around it, and how many are open inside. */
  readonly level: number;
  depth: number;
  size: number;
  readonly usesEvents: boolean;
}

/**
 * Builds the values that a selector has found. `JSON.parse` does that where it can. Comments, options
 * that it lacks, and containers that may hold other values of interest go through events.
 */
export class MatchMaker {
  readonly #selection: Selection;
  readonly #settings: Settings;
  readonly #needsEvents: boolean;
  /** `maxMatchSize` as a small integer, for values within a window. */
  readonly #sizeLimit: number;
  readonly #text: MatchText;
  #open: OpenMatch | undefined;
  #events: { readonly collector: MatchCollector; readonly emitter: EventEmitter } | undefined;

  constructor(selection: Selection, settings: Settings) {
    const { syntax, duplicateNames } = settings;
    this.#selection = selection;
    this.#settings = settings;
    this.#needsEvents = syntax !== 'json' || duplicateNames !== 'last';
    this.#sizeLimit = Math.min(settings.maxMatchSize, Bytes.Total);
    this.#text = new MatchText(settings, selection);
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  /** Takes the value at `token`. Returns the token after it, or the end. */
  begin(tape: Tape, token: number, state: PathState, place: TapePlace): number {
    const { words } = tape.workspace;
    const head = words[token] as number;
    let end = token + Token.Size;
    if ((head & (Token.KindMask | Token.Continued)) >= Token.BeginArray) {
      const isContinued = (head & Token.Continued) !== 0;
      const usesEvents = this.#needsEvents || (state.leadsOn && !isContinued);
      end = words[token + 1] as number;
      if (usesEvents || isContinued || end === 0) {
        return this.#beginSlowly(tape, token, state, place.at(tape, token), usesEvents);
      }
    }
    const stop = words[end - 1] as number;
    const size = stop - (head >> Token.StartShift);
    if (size > this.#sizeLimit) this.checkSize(tape, size, stop, token, place.depth);
    if (!this.#selection.isPlain || state.visitors.length > 0) {
      this.#note(state, place.at(tape, token));
      this.#selection.countRecordBytes(size, place);
    }
    this.#text.add(tape, token, end);
    return end;
  }

  /** Goes on with the open value from `first`. Returns the token after it, or the end. */
  resume(tape: Tape, first: number = Words.Tape, start: number = Bytes.Window): number {
    const { words } = tape.workspace;
    const open = this.#open as OpenMatch;
    let end = first;
    while (end < tape.end) {
      const kind = (words[end] as number) & Token.KindMask;
      const opens = kind === Token.BeginArray || kind === Token.BeginObject;
      const after = opens ? (words[end + 1] as number) : 0;
      if (after === 0 && kind >= Token.BeginArray) open.depth += opens ? 1 : -1;
      end = after || end + Token.Size;
      if (open.depth === 0) break;
    }
    const isComplete = open.depth === 0;
    const stop = isComplete ? (words[end - 1] as number) : tape.cursor;
    this.checkSize(tape, (open.size += stop - start), stop, first, open.level);

    if (open.usesEvents) this.#events?.emitter.emit(tape, first, end);
    else {
      this.#text.addPiece(tape, first, end, start, isComplete ? stop : tape.cutStart);
      if (isComplete) {
        const locate = () => tape.locateToken(end - Token.Size);
        this.#selection.countRecordBytes(open.size, { locate });
        this.#text.buildPieces();
      }
    }
    if (isComplete) this.#open = undefined;
    return end;
  }

  /** Builds the batch, which must be done before the window goes. */
  flush(tape: Tape): void {
    this.#text.buildBatch(tape);
  }

  /** Refuses a value that has `size` bytes up to `stop`, at the byte where it passed the limit. */
  checkSize(tape: Tape, size: number, stop: number, token: number, level: number): void {
    const { maxMatchSize } = this.#settings;
    if (size <= maxMatchSize) return;
    const keys = tape.keysAt(token).slice(0, level);
    throw matchTooLarge(maxMatchSize, tape.locateByte(stop - size + maxMatchSize, keys));
  }

  #beginSlowly(
    tape: Tape,
    token: number,
    state: PathState,
    place: TapePlace,
    usesEvents: boolean,
  ): number {
    this.flush(tape);
    if (usesEvents) this.#collector().startInside(state, place);
    else this.#note(state, place);
    const head = tape.workspace.words[token] as number;
    const size = head & Token.Continued ? tape.earlierSize : 0;
    this.#open = { level: place.depth, depth: 0, size, usesEvents };
    return this.resume(tape, token, head >> Token.StartShift);
  }

  #collector(): MatchCollector {
    if (this.#events === undefined) {
      // The size is checked here, in bytes, and the results are taken when the window is done.
      const options = { maxMatchSize: Infinity };
      const collector = new MatchCollector(this.#selection, options, () => undefined);
      const emitter = new EventEmitter(collector.input, this.#settings);
      hooksOf(collector.input).attachParser?.(emitter);
      // The records that wait for an outer one keep the real limit.
      this.#selection.configure(this.#settings);
      this.#events = { collector, emitter };
    }
    return this.#events.collector;
  }

  #note(state: PathState, place: TapePlace): void {
    this.#selection.note(state, place);
    this.#selection.leave(state);
  }
}
