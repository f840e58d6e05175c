import { ExactSum, isExactInteger } from '#internal/numbers';
import { demand, fieldsOf, membersOf, restore, restoreCount, store } from './stored.js';
import { checkQuantity, isQuantity, type Tally } from './tally.js';

/** Answers `sum` and `mean`. */
export class Total implements Tally {
  readonly #label: string;
  readonly #sum = new ExactSum();
  #count = 0;
  #areIntegers = true;

  constructor(label: string) {
    this.#label = label;
  }

  check(value: unknown): void {
    checkQuantity(this.#label, value);
  }

  add(value: number | bigint): void {
    this.#count++;
    this.#sum.add(value);
    if (this.#areIntegers && !isExactInteger(value)) this.#areIntegers = false;
  }

  merge(other: Total): void {
    this.addSubtotal(other.#sum.terms(), other.#count, other.#areIntegers);
  }

  /** Takes in so many values, which add up to the same as the terms. */
  addSubtotal(terms: readonly (number | bigint)[], count: number, areIntegers: boolean): void {
    this.#count += count;
    this.#areIntegers &&= areIntegers;
    for (const term of terms) this.#sum.add(term);
  }

  result({ kind }: { readonly kind: string }): number | bigint | undefined {
    if (kind === 'mean') return this.#count === 0 ? undefined : this.#sum.dividedBy(this.#count);
    const sum = this.#sum.toNumber();
    return this.#areIntegers && !Number.isSafeInteger(sum) ? this.#sum.toBigInt() : sum;
  }

  save(): unknown {
    return { count: this.#count, integers: this.#areIntegers, terms: store(this.#sum.terms()) };
  }

  load(json: unknown): void {
    const { count, integers, terms } = fieldsOf(json);
    demand(typeof integers === 'boolean');
    this.#count = restoreCount(count);
    this.#areIntegers = integers;
    for (const term of membersOf(restore(terms))) {
      demand(isQuantity(term) && (!integers || typeof term === 'bigint' || Number.isInteger(term)));
      this.#sum.add(term);
    }
  }
}
