import { ByteBuffer } from '../decoding/byte-buffer.js';
import { Origin } from '../decoding/sink.js';
import type { Position } from '../errors/location.js';
import { WindowReader } from '../input/window-reader.js';
import { Bytes, Token } from '../lexer/core/layout.js';
import { fastestWorkspaces } from '../lexer/fastest-workspaces.js';
import type { Settings } from '../options.js';
import type { JsonPathKeys } from '../paths/format.js';
import { advanceOver } from '../tape/position.js';
import type { Tape } from '../tape/tape.js';
import type { TapeGatherer } from '../walk/building/tape-builder.js';
import { MemberSearch } from './member-search.js';
import type { MemberFinder } from './note.js';
import type { NoteTaker } from './note-taker.js';

/** The text of the containers that begin in one stretch, to the end of the last. */
class Passage extends ByteBuffer {
  readonly settings: Settings;
  /** What the latest bytes were made from, and those of the first stretch. */
  origin: Origin;
  readonly #firstOrigin: Origin;
  readonly #start: Position;
  /** The latest answer of `positionAt`, so that a stretch full of failures is counted once. */
  #mark: { readonly index: number; readonly position: Position };

  constructor(start: Position, origin: Origin, settings: Settings) {
    super();
    this.settings = settings;
    this.origin = this.#firstOrigin = origin;
    this.#start = start;
    this.#mark = { index: 0, position: start };
  }

  /** The position of a byte of the first stretch. */
  positionAt(index: number): Position {
    const from = index < this.#mark.index ? { index: 0, position: this.#start } : this.#mark;
    const position = advanceOver(from.position, this.bytes, this.#firstOrigin, from.index, index);
    this.#mark = { index, position };
    return position;
  }
}

/** The text of one container, which is read again only to place an error. */
class KeptText implements MemberFinder {
  stop = 0;
  readonly #passage: Passage;
  readonly #start: number;
  /** It is given only for one that begins after the first stretch of its passage. */
  readonly #position: Position | undefined;

  constructor(passage: Passage, start: number, position: Position | undefined) {
    this.#passage = passage;
    this.#start = start;
    this.#position = position;
  }

  find(keys: JsonPathKeys): Position {
    const start = this.#position ?? this.#passage.positionAt(this.#start);
    if (keys.length === 0) return start;
    const { bytes, origin, settings } = this.#passage;
    const search = new MemberSearch(keys, settings);
    const reader = WindowReader.inside(search, settings, fastestWorkspaces, start, []);
    for (let at = this.#start; at < this.stop; at += Bytes.WindowSize) {
      reader.read(bytes.subarray(at, Math.min(at + Bytes.WindowSize, this.stop)), origin);
    }
    return search.position;
  }
}

/**
 * Stands before a gatherer, and gives the note of each wanted container its text. One copy of a
 * stretch costs far less than the position of every value would.
 */
export class TextKeeper implements TapeGatherer {
  readonly #gatherer: TapeGatherer;
  readonly #notes: NoteTaker;
  readonly #settings: Settings;
  /** The wanted values that have not ended. A scalar has no text. */
  readonly #open: (KeptText | undefined)[] = [];
  #tape!: Tape;
  #passage: Passage | undefined = undefined;
  #isPassageNew = false;
  /** The bytes of this stretch that the passage lacks. */
  #from = 0;
  #until = 0;

  constructor(gatherer: TapeGatherer, notes: NoteTaker, settings: Settings) {
    this.#gatherer = gatherer;
    this.#notes = notes;
    notes.keepsText = true;
    this.#settings = settings;
  }

  beginStretch(tape: Tape, token: number, start: number): void {
    this.#tape = tape;
    this.#from = this.#until = start;
    this.#isPassageNew = false;
    this.#gatherer.beginStretch(tape, token, start);
  }

  want(token: number): void {
    const note = this.#notes.current;
    const text = this.#tape.opens(token) ? this.#beginText(token) : undefined;
    if (text === undefined) note.position = this.#tape.positionOf(token);
    this.#open.push((note.finder = text));
    this.#gatherer.want(token);
  }

  leave(token: number): void {
    const text = this.#open.pop();
    if (text) {
      this.#until = this.#tape.stopOf(token - Token.Size);
      text.stop = (this.#passage as Passage).length + this.#until - this.#from;
    }
    this.#gatherer.leave?.(token);
  }

  endStretch(token: number, stop: number): void {
    if (this.#open.length > 0) this.#until = stop;
    this.#copy();
    if (this.#open.length === 0) this.#passage = undefined;
    this.#gatherer.endStretch(token, stop);
  }

  #beginText(token: number): KeptText {
    const tape = this.#tape;
    const address = tape.startOf(token);
    if (this.#open.length === 0 && !this.#isPassageNew) {
      this.#copy();
      this.#passage = new Passage(tape.positionOf(token), tape.origin, this.#settings);
      this.#isPassageNew = true;
      this.#from = this.#until = address;
    }
    const passage = this.#passage as Passage;
    const position = this.#isPassageNew ? undefined : tape.positionOf(token);
    return new KeptText(passage, passage.length + address - this.#from, position);
  }

  #copy(): void {
    const passage = this.#passage;
    if (passage === undefined) return;
    const { bytes, origin } = this.#tape;
    // The last container mostly goes on a little, which must not double the buffer.
    if (this.#isPassageNew) passage.makeRoom(Math.ceil((this.#until - this.#from) * 1.125));
    passage.appendRange(bytes, this.#from, this.#until);
    if (origin !== Origin.Utf8) passage.origin = origin;
  }
}
