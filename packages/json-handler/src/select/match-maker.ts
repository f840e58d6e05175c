import { matchTooLarge } from '../errors/problems.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { PathState } from '../paths/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import { EventEmitter } from '../engine/event-emitter.js';
import type { Settings } from '../options.js';
import type { Tape } from '../engine/tape.js';
import { MatchCollector } from './match-collector.js';
import { MatchText } from './match-text.js';
import type { JsonMatch } from './match.js';

/** Where in a document a value stands. */
export interface Place {
  readonly depth: number;
  keys(): JsonPathKeys;
}

/** A match that spans windows. */
interface OpenMatch {
  /** How many containers lie around it, and how many are open inside. */
  readonly level: number;
  depth: number;
  size: number;
  readonly usesEvents: boolean;
}

/**
 * Builds the values that a selector has found. `JSON.parse` does that where it can. Comments, options
 * that it lacks, and matches that may hold other matches go through events.
 */
export class MatchMaker {
  /** Values, or whole matches if their paths are wanted. */
  #found: unknown[] = [];
  readonly #settings: Settings;
  readonly #tellsPaths: boolean;
  readonly #needsEvents: boolean;
  readonly #text: MatchText;
  /** The matches whose values are still text. */
  #waiting: JsonMatch[] = [];
  #open: OpenMatch | undefined;
  #events: { readonly collector: MatchCollector; readonly emitter: EventEmitter } | undefined;

  constructor(settings: Settings, tellsPaths: boolean) {
    const { syntax, duplicateNames, numbers } = settings;
    this.#settings = settings;
    this.#tellsPaths = tellsPaths;
    this.#needsEvents =
      settings.allowNonFinite ||
      syntax !== 'json' ||
      duplicateNames !== 'last' ||
      typeof numbers !== 'string';
    this.#text = new MatchText(numbers === 'auto');
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  takeFound(): unknown[] {
    const found = this.#found;
    this.#found = [];
    return found;
  }

  /** Takes the value at `token`. Returns the token after it, or the end. */
  begin(tape: Tape, token: number, state: PathState, place: Place): number {
    const { words } = tape.workspace;
    const head = words[token] as number;
    const isContainer = (head & Token.KindMask) >= Token.BeginArray;
    const end = isContainer ? (words[token + 1] as number) : token + Token.Size;
    const usesEvents = this.#needsEvents || (isContainer && state.leadsOn);
    if (usesEvents || end === 0 || head & Token.Continued) {
      return this.#beginSlowly(tape, token, state, place, usesEvents);
    }
    const stop = words[end - 1] as number;
    this.checkSize(tape, stop - (head >> Token.StartShift), stop, token, place.depth);
    this.#text.add(tape, token, end);
    if (this.#tellsPaths) this.#note(state, place);
    return end;
  }

  /** Goes on with the open match from `first`. Returns the token after it, or the end. */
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
      if (isComplete) this.#accept(this.#text.takePieces());
    }
    if (isComplete) this.#open = undefined;
    return end;
  }

  /** Builds the batch, which must be done before the window goes. */
  flush(tape: Tape): void {
    this.#accept(this.#text.takeBatch(tape));
  }

  /** Refuses a match that has `size` bytes up to `stop`, at the byte where it passed the limit. */
  checkSize(tape: Tape, size: number, stop: number, token: number, level: number): void {
    const { maxMatchSize } = this.#settings;
    if (size <= maxMatchSize) return;
    const keys = tape.keysAt(token).slice(0, level);
    throw matchTooLarge(maxMatchSize, tape.locateByte(stop - size + maxMatchSize, keys));
  }

  #beginSlowly(tape: Tape, token: number, state: PathState, place: Place, usesEvents: boolean) {
    this.flush(tape);
    if (usesEvents) this.#collector(state).startAt(state, this.#tellsPaths ? place.keys() : []);
    else if (this.#tellsPaths) this.#note(state, place);
    const head = tape.workspace.words[token] as number;
    const size = head & Token.Continued ? tape.earlierSize : 0;
    this.#open = { level: place.depth, depth: 0, size, usesEvents };
    return this.resume(tape, token, head >> Token.StartShift);
  }

  #collector(state: PathState): MatchCollector {
    if (this.#events === undefined) {
      const keep = (match: JsonMatch) => this.#found.push(this.#tellsPaths ? match : match.value);
      // The size is checked here, in bytes.
      const collector = new MatchCollector(
        state,
        keep,
        { maxMatchSize: Infinity },
        this.#tellsPaths,
      );
      const emitter = new EventEmitter(collector, this.#settings);
      collector.attachParser({ settings: this.#settings, locate: () => emitter.locate() });
      this.#events = { collector, emitter };
    }
    return this.#events.collector;
  }

  #note({ selector }: PathState, place: Place): void {
    this.#waiting.push({ value: undefined, path: place.keys(), selector: selector as string });
  }

  #accept(values: unknown[]): void {
    if (values.length === 0) return;
    let items = values;
    if (this.#tellsPaths) {
      items = this.#waiting;
      this.#waiting.forEach((match, index) => (match.value = values[index]));
      this.#waiting = [];
    }
    if (this.#found.length === 0) this.#found = items;
    else for (const item of items) this.#found.push(item);
  }
}
