import { compareNaturally, snapshot } from '#internal/order';
import { restore, store } from './stored.js';
import type { Tally } from './tally.js';

/** Answers `min` or `max`, with the first of equal values. */
export class Extreme implements Tally {
  readonly #label: string;
  /** How a better value compares with a worse one. */
  readonly #direction: -1 | 1;
  #best: unknown;

  constructor(label: string, direction: -1 | 1) {
    this.#label = label;
    this.#direction = direction;
  }

  check(value: unknown): void {
    compareNaturally(this.#label, value, this.#best ?? value);
    // A comparison of arrays ends at the first difference, but a copy goes all the way.
    snapshot(this.#label, value);
  }

  add(value: unknown): void {
    const best = this.#best;
    if (best === undefined || compareNaturally(this.#label, value, best) === this.#direction) {
      this.#best = snapshot(this.#label, value);
    }
  }

  checkMerge(other: Extreme): void {
    if (other.#best !== undefined) this.check(other.#best);
  }

  merge(other: Extreme): void {
    if (other.#best !== undefined) this.add(other.#best);
  }

  result(): unknown {
    return snapshot(this.#label, this.#best);
  }

  save(): unknown {
    return store(this.#best ?? null);
  }

  load(json: unknown): void {
    this.#best = restore(json) ?? undefined;
  }
}
