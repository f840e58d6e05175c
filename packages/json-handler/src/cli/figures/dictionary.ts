import { newBytes } from '../rows/bytes.js';

const FIRST_SLOTS = 0x400;

/** Numbers keys in the order of first sight, without making a string of each that it is asked about. */
export class Dictionary {
  /** The keys, one after the other. Write one more here, and call `indexOfLast`. */
  readonly text = newBytes();
  /** Where each key begins, and then where the next will. */
  readonly bounds = [0];
  /** A hash table of one more than each index. */
  #slots = new Int32Array(FIRST_SLOTS);
  /** By chance, so that no file has keys that always collide. */
  readonly #seed = (Math.random() * 2 ** 31) | 0;

  indexOfLast(): number {
    const { bounds, text } = this;
    const count = bounds.length - 1;
    const start = bounds[count] as number;
    const slot = this.#slotOf(start, text.length);
    const known = this.#slots[slot] as number;
    if (known > 0) {
      text.length = start;
      return known - 1;
    }
    this.#slots[slot] = count + 1;
    bounds.push(text.length);
    if (2 * bounds.length > this.#slots.length) this.#grow();
    return count;
  }

  clear(): void {
    this.text.length = 0;
    this.bounds.length = 1;
    this.#slots.fill(0);
  }

  /** The slot that has a key, or the free one where it belongs. */
  #slotOf(start: number, stop: number): number {
    const { bytes } = this.text;
    const slots = this.#slots;
    let hash = this.#seed;
    for (let at = start; at < stop; at++)
      hash = Math.imul(hash ^ (bytes[at] as number), 0x01000193);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const entry = slots[(slot &= slots.length - 1)] as number;
      if (entry === 0 || this.#spells(entry - 1, start, stop)) return slot;
    }
  }

  #spells(index: number, start: number, stop: number): boolean {
    const { bytes } = this.text;
    let at = this.bounds[index] as number;
    if ((this.bounds[index + 1] as number) - at !== stop - start) return false;
    while (start < stop) if (bytes[at++] !== bytes[start++]) return false;
    return true;
  }

  #grow(): void {
    const { bounds } = this;
    this.#slots = new Int32Array(4 * this.#slots.length);
    for (let entry = 1; entry < bounds.length; entry++) {
      this.#slots[this.#slotOf(bounds[entry - 1] as number, bounds[entry] as number)] = entry;
    }
  }
}
