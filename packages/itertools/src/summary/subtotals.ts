import { roundingErrorOf } from '#internal/numbers';
import type { Plan } from './plan.js';
import { Figure, type Tally } from './tallies/tally.js';
import { Total } from './tallies/total.js';

/** The cells of a sum. An extreme has one cell. */
const enum Cell {
  /** The sum of safe integers. */
  Whole,
  /** The sum of other numbers, and what rounding took from it. */
  High,
  Low,
  /** 1 once there is such a number. */
  Inexact,
  /** How many of the group's rows are not in these cells. */
  Absent,
}

const BLANK_CELLS = {
  [Figure.None]: [],
  [Figure.Sum]: [0, 0, 0, 0, 0],
  [Figure.Least]: [Infinity],
  [Figure.Greatest]: [-Infinity],
};

/** A batch has room for so many numbers from each reader. */
export const BATCH_ROWS = 256;

/** A column, and where its cells begin among a group's. */
interface Lane {
  readonly figure: Figure;
  readonly reader: number;
  readonly column: number;
  readonly offset: number;
}

/** What subtotals need of a group. */
interface Counted {
  rows: number;
  readonly tallies: readonly Tally[];
}

/**
 * Counts rows of finite numbers for the groups, until somebody looks. It gathers a batch of rows, and then
 * runs one short loop for each column. A group's count, sums and extremes lie side by side in one array.
 */
export class Subtotals {
  /** The numbers of one reader after those of another, with `NaN` for a missing value. */
  readonly batch: Float64Array;
  /** The row of the batch that is to be written next. */
  next = 0;
  readonly #groupOfRow = new Int32Array(BATCH_ROWS);
  /** The rows before here are in the cells. */
  #counted = 0;
  readonly #groups: readonly Counted[];
  readonly #lanes: readonly Lane[];
  /** The cells of a new group. The count of rows comes first. */
  readonly #blank: number[] = [0];
  #cells = new Float64Array(0);

  constructor({ columns, readers }: Plan, groups: readonly Counted[]) {
    this.#groups = groups;
    this.batch = new Float64Array(readers.length * BATCH_ROWS);
    this.#lanes = columns.map(({ figure, reader }, column) => {
      const offset = this.#blank.length;
      this.#blank.push(...BLANK_CELLS[figure]);
      return { figure, reader, column, offset };
    });
  }

  /** Takes the row that was written at `next`. */
  add(group: number): void {
    this.#groupOfRow[this.next] = group;
    if (++this.next < BATCH_ROWS) return;
    this.#countBatch();
    this.next = this.#counted = 0;
  }

  /** Moves all that was counted into the groups. */
  flush(): void {
    if (this.#counted < this.next) this.#countBatch();
    const cells = this.#cells;
    const size = this.#blank.length;
    for (let start = 0; start < cells.length; start += size) {
      const rows = cells[start] as number;
      if (rows === 0) continue;
      const group = this.#groups[start / size] as Counted;
      group.rows += rows;
      for (const { figure, column, offset } of this.#lanes) {
        const tally = group.tallies[column] as Tally;
        const at = start + offset;
        if (tally instanceof Total) flushSum(cells, at, rows, tally);
        else if (figure !== Figure.None && Number.isFinite(cells[at])) tally.add(cells[at]);
      }
    }
    if (cells.length > 0) this.#cells = new Float64Array(0);
  }

  #countBatch(): void {
    const size = this.#blank.length;
    if (this.#groups.length * size > this.#cells.length) this.#growTo(2 * this.#groups.length);
    const cells = this.#cells;
    const groupOfRow = this.#groupOfRow;
    const { next } = this;
    for (let row = this.#counted; row < next; row++) {
      (cells[(groupOfRow[row] as number) * size] as number)++;
    }
    for (const lane of this.#lanes) this.#countLane(lane);
    this.#counted = next;
  }

  #countLane({ figure, reader, column, offset }: Lane): void {
    const size = this.#blank.length;
    const cells = this.#cells;
    const groupOfRow = this.#groupOfRow;
    const { batch, next } = this;
    const start = reader * BATCH_ROWS;
    if (figure === Figure.Least || figure === Figure.Greatest) {
      const sign = figure === Figure.Least ? -1 : 1;
      for (let row = this.#counted; row < next; row++) {
        const at = (groupOfRow[row] as number) * size + offset;
        const number = batch[start + row] as number;
        if (sign * number > sign * (cells[at] as number)) cells[at] = number;
      }
      return;
    }
    for (let row = this.#counted; row < next; row++) {
      const group = groupOfRow[row] as number;
      const number = batch[start + row] as number;
      if (figure === Figure.Sum && addExactly(cells, group * size + offset, number)) continue;
      if (!Number.isNaN(number)) this.#groups[group]?.tallies[column]?.add(number);
    }
  }

  #growTo(groupCount: number): void {
    const blank = this.#blank;
    const cells = new Float64Array(groupCount * blank.length);
    cells.set(this.#cells);
    for (let at = this.#cells.length; at < cells.length; at++) {
      cells[at] = blank[at % blank.length] as number;
    }
    this.#cells = cells;
  }
}

/** Tells whether the cells of a sum could take the term without loss. If not, it counts as absent. */
function addExactly(cells: Float64Array, at: number, term: number): boolean {
  if (Number.isSafeInteger(term)) {
    const whole = (cells[at + Cell.Whole] as number) + term;
    if (Math.abs(whole) <= Number.MAX_SAFE_INTEGER) {
      cells[at + Cell.Whole] = whole;
      return true;
    }
  } else {
    const error = roundingErrorOf(cells[at + Cell.High] as number, term);
    if (roundingErrorOf(cells[at + Cell.Low] as number, error) === 0) {
      (cells[at + Cell.High] as number) += term;
      (cells[at + Cell.Low] as number) += error;
      cells[at + Cell.Inexact] = 1;
      return true;
    }
  }
  (cells[at + Cell.Absent] as number)++;
  return false;
}

function flushSum(cells: Float64Array, at: number, rows: number, total: Total): void {
  const terms = [cells[at + Cell.Whole], cells[at + Cell.High], cells[at + Cell.Low]] as number[];
  const count = rows - (cells[at + Cell.Absent] as number);
  total.addSubtotal(terms, count, cells[at + Cell.Inexact] === 0);
}
