import type { Block } from '@x/itertools/node/records';
import type { Trail } from '../../paths/trail.js';
import { newBytes, type Span, spanOf } from './bytes.js';

/** The start of a cell that its match lacks. */
export const MISSING = -1;

/** One match, as the compact JSON text of each cell. It lasts until the next is asked for. */
export interface Row {
  readonly text: Block;
  /** It is there only if the query `needsPaths`. */
  readonly trail: Trail;
  /** Both hold, unless the query `takesPieces`. */
  readonly beginsMatch: boolean;
  readonly endsMatch: boolean;
  /** Where a cell lies in the text, or `MISSING`. */
  startOf(cell: number): number;
  stopOf(cell: number): number;
  spanOf(cell: number): Span | undefined;
}

/**
 * Matches that wait to be taken, in the order of their beginnings. It is itself the row at which
 * `next` has arrived, so no match costs an object.
 */
export class Rows implements Row {
  readonly text = newBytes();
  /** The start and the stop of each cell of each row. */
  bounds = new Int32Array(0x1000);
  /** How many rows have begun, and how many of them can be taken. */
  count = 0;
  ready = 0;
  /** How many have been taken since the first, with those that have been dropped. */
  taken = 0;
  readonly trails: Trail[] = [];
  beginsMatch = true;
  endsMatch = true;
  readonly #stride: number;
  #current = -1;
  /** Where the text of the first row that is not ready begins. */
  #openStart = 0;

  constructor(cellCount: number) {
    this.#stride = 2 * cellCount;
  }

  get trail(): Trail {
    return this.trails[this.#current];
  }

  /** About how many bytes the rows take that are not ready, and how many those are. */
  get openSize(): number {
    return this.text.length - this.#openStart + this.openCount * (4 * this.#stride + 4);
  }

  get openCount(): number {
    return this.count - this.ready;
  }

  startOf(cell: number): number {
    return this.bounds[this.#current * this.#stride + 2 * cell] as number;
  }

  stopOf(cell: number): number {
    return this.bounds[this.#current * this.#stride + 2 * cell + 1] as number;
  }

  spanOf(cell: number): Span | undefined {
    const start = this.startOf(cell);
    return start === MISSING ? undefined : { block: this.text, start, stop: this.stopOf(cell) };
  }

  /** Adds a row whose cells are all missing, and tells the place of its first bound. */
  begin(): number {
    const place = this.count++ * this.#stride;
    const end = place + this.#stride;
    if (end > this.bounds.length) {
      const bounds = new Int32Array(2 * end);
      bounds.set(this.bounds);
      this.bounds = bounds;
    }
    for (let at = place; at < end; at += 2) this.bounds[at] = MISSING;
    return place;
  }

  /** All rows so far are complete, and their text ends at `stop`. */
  release(stop: number): void {
    this.ready = this.count;
    this.#openStart = stop;
  }

  next(): boolean {
    if (this.#current + 1 >= this.ready) return false;
    this.#current++;
    this.taken++;
    this.beginsMatch = this.endsMatch;
    return (this.endsMatch = true);
  }

  /** Lends what there is of the only row, which is open. The rest of it will begin where that ends. */
  showPiece(take: (row: Row) => void): void {
    this.#current = 0;
    this.bounds[1] = this.text.length;
    this.beginsMatch = this.endsMatch;
    this.endsMatch = false;
    take(this);
    this.#current = -1;
    this.bounds[0] = this.text.length = 0;
  }

  /** Lets go of the rows that were ready, and tells by how much the places of the others have fallen. */
  dropReady(): number {
    const { text, bounds, ready } = this;
    if (ready === 0) return 0;
    const shift = this.#openStart;
    const dropped = ready * this.#stride;
    text.bytes.copyWithin(0, shift, text.length);
    text.length -= shift;
    for (let at = dropped; at < this.count * this.#stride; at++) {
      bounds[at - dropped] = Math.max(MISSING, (bounds[at] as number) - shift);
    }
    this.trails.splice(0, ready);
    this.count -= ready;
    this.ready = this.#openStart = 0;
    this.#current = -1;
    return dropped;
  }
}

/** A row of some texts, each of which is compact JSON. */
export function rowOf(texts: readonly string[]): Row {
  const { block } = spanOf(texts.join(''));
  const bounds = [0];
  for (const text of texts) bounds.push((bounds.at(-1) as number) + Buffer.byteLength(text));
  const startOf = (cell: number) => bounds[cell] as number;
  return {
    text: block,
    trail: undefined,
    beginsMatch: true,
    endsMatch: true,
    startOf,
    stopOf: (cell) => startOf(cell + 1),
    spanOf: (cell) => ({ block, start: startOf(cell), stop: startOf(cell + 1) }),
  };
}
