import { matchTooLarge } from '../../errors/problems.js';
import type { Settings } from '../../options.js';
import type { PathState } from '../../paths/automaton/automaton.js';
import type { Tape, TapeConsumer } from '../../tape/tape.js';
import { TapeCopier } from '../../walk/copying/tape-copier.js';
import type { TapeVisitor } from '../../walk/visitor.js';
import { TapeWalker } from '../../walk/walker.js';
import { writeText } from './bytes.js';
import type { CellStep, RowPaths } from './row-paths.js';
import { MISSING, Rows } from './rows.js';
import { RunPicker } from './run-picker.js';

/** Lies under the cells of each value on the stack of open ones. */
const NEXT_VALUE = -1;

/**
 * Makes rows of the matches on the tape. All wanted values are copied into one text, so that a cell is
 * two numbers, and a cell inside another costs no copy.
 */
export class RowGatherer implements TapeVisitor {
  readonly rows: Rows;
  readonly needsPaths: boolean;
  readonly copiesAll = false;
  readonly maxBuiltSize: number | undefined;
  documents = 0;
  readonly #paths: RowPaths;
  readonly #settings: Settings;
  readonly #copier: TapeCopier;
  readonly #picker: RunPicker | undefined;
  #walker!: TapeWalker;
  #tape!: Tape;
  /** The place of the row whose match is open at each depth, and how many are. */
  readonly #rowAt: number[] = [];
  #openRows = 0;
  /** The places of the cells whose values are open. */
  readonly #openCells: number[] = [];
  /** While there is one, the tokens from here on are still to be copied. */
  #uncopied = 0;

  constructor(paths: RowPaths, settings: Settings) {
    const { cells, needsPaths = false, takesPieces } = paths.query;
    const { text } = (this.rows = new Rows(cells.length));
    this.needsPaths = needsPaths;
    this.maxBuiltSize = takesPieces ? Infinity : undefined;
    this.#paths = paths;
    this.#settings = settings;
    this.#copier = new TapeCopier('', false, (piece) => writeText(text, piece));
    this.#copier.writeBytes = (bytes) => text.writeBytes(bytes);
    this.#picker = needsPaths ? undefined : RunPicker.of(cells, this.rows, this.#copier);
  }

  /** Gives what the tapes of the next input must go to. */
  open(): TapeConsumer {
    return (this.#walker = new TapeWalker(this, this.#settings));
  }

  /** Must come when the ready rows have been taken. */
  dropReady(): void {
    const fall = this.rows.dropReady();
    for (const places of fall > 0 ? [this.#rowAt, this.#openCells] : []) {
      places.forEach((place, index) => (places[index] = place < fall ? NEXT_VALUE : place - fall));
    }
  }

  beginStretch(tape: Tape, token: number): void {
    this.#copier.show((this.#tape = tape));
    this.#picker?.beginStretch(tape);
    this.#uncopied = token;
  }

  endStretch(token: number): void {
    if (this.#openCells.length > 0) this.#copier.copy(this.#uncopied, token);
    this.#copier.flush();
    if (this.#openRows === 0) return;
    // The walker watches one value. These are the rows that wait for another, and a string in a piece.
    const { maxMatchSize } = this.#settings;
    const waiting = this.rows.openCount > 1 ? this.rows.openSize : 0;
    const cut = this.#tape.earlierBytes.length;
    if (Math.max(waiting, cut) > maxMatchSize) {
      throw matchTooLarge(maxMatchSize, this.#walker.locate());
    }
  }

  beginDocument(): PathState {
    this.documents++;
    return this.#paths.root();
  }

  needsWhole(): boolean {
    return false;
  }

  takeRun(state: PathState, token: number, end: number): number {
    const isPlain = this.#picker && this.#openRows === 0 && this.#paths.isJustMatch(state);
    return isPlain ? this.#picker.pick(token, end) : token;
  }

  visit(state: PathState, token: number): boolean {
    const walker = this.#walker;
    if (state.selector !== undefined) {
      this.#rowAt[walker.depth] = this.rows.begin();
      this.#openRows++;
      if (this.needsPaths) this.rows.trails.push(walker.trail());
    }
    const start = state.isBuilt ? this.#beginValue(token) : MISSING;
    for (const step of state.notes) this.#takeStep(step as CellStep, start);
    for (const visitor of state.visitors) visitor.visit(walker);
    return true;
  }

  leave(state: PathState, token: number): void {
    if (state.isBuilt) {
      this.#copyUpTo(token);
      const { bounds } = this.rows;
      const stop = this.#length();
      for (let place; (place = this.#openCells.pop() as number) !== NEXT_VALUE;) {
        bounds[place + 1] = stop;
      }
    }
    if (state.selector !== undefined && --this.#openRows === 0) this.rows.release(this.#length());
  }

  /** Tells where the value's text will begin. */
  #beginValue(token: number): number {
    if (this.#openCells.length > 0) this.#copyUpTo(token);
    this.#uncopied = token;
    this.#openCells.push(NEXT_VALUE);
    return this.#length() + this.#copier.leadLength;
  }

  #takeStep({ depth, own, inner }: CellStep, start: number): void {
    const { bounds } = this.rows;
    const row = this.#rowAt[this.#walker.depth - depth] as number;
    // Of a repeated name the last value counts, with all that is inside it.
    for (let index = 0; index < inner.length; index++) {
      bounds[row + 2 * (inner[index] as number)] = MISSING;
    }
    for (let index = 0; index < own.length; index++) {
      const place = row + 2 * (own[index] as number);
      bounds[place] = start;
      this.#openCells.push(place);
    }
  }

  #copyUpTo(token: number): void {
    this.#copier.copy(this.#uncopied, token);
    this.#uncopied = token;
  }

  #length(): number {
    return this.rows.text.length + this.#copier.length;
  }
}
