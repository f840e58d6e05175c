import { isDate, isList, KeyMap, snapshot } from '#internal/order';
import { membersOf, restore, store } from './stored.js';
import type { Tally } from './tally.js';

/** V8 lets a `Set` hold little more, which is less than the users of a large log. */
const SET_CAPACITY = 16_000_000;

/** Answers `distinct`. */
export class Distinct implements Tally {
  readonly #label: string;
  readonly #capacity: number;
  /** No value is in two of them, and all but the last are full. */
  readonly #sets = [new Set<unknown>()];
  /** Which arrays and dates have a copy among the values. */
  #copied: KeyMap<true> | undefined;

  constructor(label: string, capacity = SET_CAPACITY) {
    this.#label = label;
    this.#capacity = capacity;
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
    for (const set of this.#sets) {
      if (set.size < this.#capacity) {
        if (set.add(snapshot(this.#label, value)).size === this.#capacity)
          this.#sets.push(new Set());
        return;
      }
      if (set.has(value)) return;
    }
  }

  merge(other: Distinct): void {
    for (const set of other.#sets) for (const value of set) this.add(value);
  }

  result(): number {
    return this.#sets.reduce((count, set) => count + set.size, 0);
  }

  save(): unknown {
    return this.#sets.flatMap((set) => Array.from(set, (value) => store(value)));
  }

  load(json: unknown): void {
    for (const value of membersOf(json)) this.add(restore(value));
  }
}
