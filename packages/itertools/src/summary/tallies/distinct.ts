import { isDate, isList, KeyMap, snapshot } from '#internal/order';
import { membersOf, restore, store } from './stored.js';
import type { Tally } from './tally.js';

/** Answers `distinct`. */
export class Distinct implements Tally {
  readonly #label: string;
  readonly #values = new Set<unknown>();
  /** Which arrays and dates have a copy among the values. */
  #copied: KeyMap<true> | undefined;

  constructor(label: string) {
    this.#label = label;
  }

  check(value: unknown): void {
    // It refuses an array that contains itself.
    if (isList(value)) snapshot(this.#label, value);
  }

  add(value: unknown): void {
    if (isList(value) || isDate(value)) {
      this.#copied ??= new KeyMap(this.#label);
      if (this.#copied.get(value)) return;
      this.#copied.set(value, true);
    }
    this.#values.add(snapshot(this.#label, value));
  }

  merge(other: Distinct): void {
    for (const value of other.#values) this.add(value);
  }

  result(): number {
    return this.#values.size;
  }

  save(): unknown {
    return Array.from(this.#values, (value) => store(value));
  }

  load(json: unknown): void {
    for (const value of membersOf(json)) this.add(restore(value));
  }
}
