import { isWait, WAIT } from '#internal/async';
import { DONE } from '#internal/sync';
import { type Pulled } from '../runtime/host.js';

const NONE = -1;

/**
 * A binary heap inside the array that it is given. It compares only in `top()`, which it can
 * interrupt at any comparison that says `WAIT`.
 */
export class Heap<T> {
  readonly #items: T[];
  readonly #precedes: (a: T, b: T) => boolean | typeof WAIT;
  /** How many of the first items have yet to sink to their place, from the last of them up. */
  #unplaced: number;
  #sinking = NONE;
  /** The better child of the sinking item, once that is known. */
  #child = NONE;

  constructor(items: T[], precedes: (a: T, b: T) => boolean | typeof WAIT) {
    this.#items = items;
    this.#precedes = precedes;
    this.#unplaced = items.length >> 1;
  }

  /** The item that precedes all others. */
  top(): Pulled<T> {
    while (this.#sinking !== NONE || this.#unplaced > 0) {
      if (this.#sinking === NONE) this.#sinking = --this.#unplaced;
      if (!this.#sinkOneLevel()) return WAIT;
    }
    return this.#items.length > 0 ? (this.#items[0] as T) : DONE;
  }

  /** Call it only after `top()` has given an item; so too `removeTop()`. */
  replaceTop(item: T): void {
    this.#items[0] = item;
    this.#sinking = 0;
  }

  removeTop(): void {
    const last = this.#items.pop() as T;
    if (this.#items.length > 0) this.replaceTop(last);
  }

  #sinkOneLevel(): boolean {
    const items = this.#items;
    const at = this.#sinking;
    if (this.#child === NONE) {
      const left = 2 * at + 1;
      const isRightBetter = this.#isBefore(left + 1, left);
      if (isWait(isRightBetter)) return false;
      this.#child = isRightBetter ? left + 1 : left;
    }
    const child = this.#child;
    const sinks = this.#isBefore(child, at);
    if (isWait(sinks)) return false;
    if (sinks) [items[at], items[child]] = [items[child] as T, items[at] as T];
    this.#sinking = sinks ? child : NONE;
    this.#child = NONE;
    return true;
  }

  #isBefore(later: number, earlier: number): boolean | typeof WAIT {
    const items = this.#items;
    return later < items.length && this.#precedes(items[later] as T, items[earlier] as T);
  }
}
