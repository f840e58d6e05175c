import { roundingErrorOf } from '#internal/numbers';
import type { Column } from './plan.js';
import { Figure, type Tally } from './tallies/tally.js';
import { Total } from './tallies/total.js';

/** The cells of a sum. An extreme has only the first. */
const enum Cell {
  High,
  Low,
  Count,
  Inexact,
}

const CELLS = { [Figure.None]: 0, [Figure.Sum]: 4, [Figure.Least]: 1, [Figure.Greatest]: 1 };

/** A column, and where its cells begin among a group's. */
interface Lane {
  readonly figure: Figure;
  readonly reader: number;
  readonly offset: number;
}

/** What subtotals need of a group. */
interface Counted {
  rows: number;
  readonly tallies: readonly Tally[];
}

/**
 * Counts rows of plain numbers for the groups, until somebody looks. A group's count, sums and extremes
 * lie side by side in one array, which takes a row much faster than its scattered tallies do.
 */
export class Subtotals {
  readonly #groups: readonly Counted[];
  readonly #lanes: readonly Lane[];
  /** The cells of a new group. The count of rows comes first. */
  readonly #blank: number[] = [0];
  #cells = new Float64Array(0);

  constructor(columns: readonly Column[], groups: readonly Counted[]) {
    this.#groups = groups;
    this.#lanes = columns.map(({ figure, reader }) => {
      const offset = this.#blank.length;
      this.#blank.push(...Array<number>(CELLS[figure]).fill(figure === Figure.Sum ? 0 : NaN));
      return { figure, reader, offset };
    });
  }

  /** Takes a row of a group, with `NaN` for each missing value. */
  add(group: number, numbers: Float64Array): void {
    const start = group * this.#blank.length;
    if (start >= this.#cells.length) this.#growTo(2 * group + 1);
    const cells = this.#cells;
    const lanes = this.#lanes;
    (cells[start] as number)++;
    for (let column = 0; column < lanes.length; column++) {
      const { figure, reader, offset } = lanes[column] as Lane;
      const number = numbers[reader] as number;
      if (Number.isNaN(number)) continue;
      const at = start + offset;
      if (figure === Figure.Greatest) {
        if (!(number <= (cells[at] as number))) cells[at] = number;
      } else if (figure === Figure.Least) {
        if (!(number >= (cells[at] as number))) cells[at] = number;
      } else if (figure === Figure.None || !addExactly(cells, at, number)) {
        this.#groups[group]?.tallies[column]?.add(number);
      }
    }
  }

  /** Moves all that was counted into the groups. */
  flush(): void {
    const cells = this.#cells;
    const size = this.#blank.length;
    for (let start = 0; start < cells.length; start += size) {
      if (cells[start] === 0) continue;
      const group = this.#groups[start / size] as Counted;
      group.rows += cells[start] as number;
      group.tallies.forEach((tally, column) => {
        const { figure, offset } = this.#lanes[column] as Lane;
        const at = start + offset;
        if (tally instanceof Total) flushSum(cells, at, tally);
        else if (figure !== Figure.None && !Number.isNaN(cells[at])) tally.add(cells[at]);
      });
    }
    if (cells.length > 0) this.#cells = new Float64Array(0);
  }

  #growTo(groupCount: number): void {
    const blank = this.#blank;
    const cells = new Float64Array(groupCount * blank.length);
    cells.set(this.#cells);
    for (let at = this.#cells.length; at < cells.length; at += blank.length) cells.set(blank, at);
    this.#cells = cells;
  }
}

/** Tells whether the two cells of a sum could take the term without loss. If not, they are unchanged. */
function addExactly(cells: Float64Array, at: number, term: number): boolean {
  const error = roundingErrorOf(cells[at + Cell.High] as number, term);
  if (error !== 0) {
    if (roundingErrorOf(cells[at + Cell.Low] as number, error) !== 0) return false;
    (cells[at + Cell.Low] as number) += error;
  }
  (cells[at + Cell.High] as number) += term;
  (cells[at + Cell.Count] as number)++;
  if (!Number.isSafeInteger(term)) cells[at + Cell.Inexact] = 1;
  return true;
}

function flushSum(cells: Float64Array, at: number, total: Total): void {
  const terms = [cells[at + Cell.High] as number, cells[at + Cell.Low] as number];
  total.addSubtotal(terms, cells[at + Cell.Count] as number, cells[at + Cell.Inexact] === 0);
}
