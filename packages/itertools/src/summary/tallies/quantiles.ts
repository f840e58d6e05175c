import { NumberList } from './number-list.js';
import { Sketch } from './sketch.js';
import { fieldsOf, membersOf, restoreCount, restoreNumber, store } from './stored.js';
import { checkQuantity, type Tally } from './tally.js';

/** Answers `quantile`, at any share: from all the numbers, or from a sketch of them. */
export class Quantiles implements Tally {
  readonly #label: string;
  #numbers: NumberList | Sketch;
  /** They rank above all numbers. */
  #nans = 0;

  constructor(label: string, error: number | undefined) {
    this.#label = label;
    this.#numbers = error === undefined ? new NumberList() : new Sketch(error);
  }

  /** Goes on with a sketch, which is the same as if there had been one from the start. */
  approximate(error: number): void {
    const numbers = this.#numbers;
    if (numbers instanceof Sketch) return;
    this.#numbers = new Sketch(error);
    numbers.forEach((value) => this.add(value));
  }

  check(value: unknown): void {
    checkQuantity(this.#label, value);
  }

  add(value: number | bigint): void {
    // Adding 0 turns -0 into 0, which selection could not tell apart.
    const number = Number(value) + 0;
    if (Number.isNaN(number)) this.#nans++;
    else this.#numbers.add(number);
  }

  merge(other: Quantiles): void {
    this.#nans += other.#nans;
    const theirs = other.#numbers;
    if (theirs instanceof Sketch) (this.#numbers as Sketch).merge(theirs);
    else theirs.forEach((value) => this.#numbers.add(value));
  }

  result({ at = 0 }: { readonly at?: number }): number | undefined {
    const count = this.#numbers.count + this.#nans;
    if (count === 0) return undefined;
    const position = (count - 1) * at;
    const rank = Math.floor(position);
    const below = this.#at(rank);
    const above = position === rank ? below : this.#at(rank + 1);
    const share = position - rank;
    return below === above ? below : below * (1 - share) + above * share;
  }

  #at(rank: number): number {
    return rank < this.#numbers.count ? this.#numbers.at(rank) : NaN;
  }

  save(): unknown {
    if (this.#numbers instanceof Sketch) return { ...this.#numbers.save(), nans: this.#nans };
    const values: unknown[] = [];
    this.#numbers.forEach((value) => values.push(store(value)));
    return { values, nans: this.#nans };
  }

  load(json: unknown): void {
    const { values, nans } = fieldsOf(json);
    this.#nans = restoreCount(nans);
    if (this.#numbers instanceof Sketch) this.#numbers.load(json);
    else for (const value of membersOf(values)) this.add(restoreNumber(value));
  }
}
