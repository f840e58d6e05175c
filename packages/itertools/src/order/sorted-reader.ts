import { isWait, WAIT } from '#internal/async';
import { showKey } from '#internal/order';
import { isNoValue, type Feed, type Pulled } from '../runtime/host.js';
import type { Entry, Ordering } from './ordering.js';
import { UnsortedInputError, type UnsortedInput } from './unsorted-input-error.js';

/** Reads one input of a merge, a value at a time, and makes sure that its keys are in order. */
export class SortedReader<T, K, Side extends UnsortedInput['side'] = UnsortedInput['side']> {
  readonly side: Side;
  /** Whether the entry that `peek()` gave has the same key as the one before it. */
  repeats = false;
  readonly #next: () => Pulled<Entry<T, K>>;
  readonly #ordering: Ordering<K>;
  #entry: Entry<T, K> | undefined;
  #isChecked = false;
  /** The rank of the last entry that passed the check. */
  rank: K | undefined;
  #copyOfRank: K | undefined;

  constructor(
    side: Side,
    input: Feed<T>,
    keyOf: (value: T) => K | typeof WAIT,
    ordering: Ordering<K>,
  ) {
    this.side = side;
    this.#next = ordering.entries(input, keyOf, true);
    this.#ordering = ordering;
  }

  /** The same entry until `advance()`. */
  peek(): Pulled<Entry<T, K>> {
    const entry = this.#entry ?? this.#next();
    if (isNoValue(entry) || this.#isChecked) return entry;
    this.#entry = entry;
    if (typeof entry.rank === 'object' && entry.rank === this.rank) this.rank = this.#copyOfRank;
    const order = entry.index === 0 ? -1 : this.#ordering.compare(this.rank as K, entry.rank);
    if (isWait(order)) return WAIT;
    if (order > 0) throw this.#unsorted(entry);
    this.repeats = order === 0;
    this.rank = entry.rank;
    this.#copyOfRank = this.#ordering.copyOf(entry.rank);
    this.#isChecked = true;
    return entry;
  }

  /** Lets go of the entry. It pulls nothing. */
  advance(): void {
    this.#ordering.room.handOver(this.#entry?.value);
    this.#entry = undefined;
    this.#isChecked = this.repeats = false;
  }

  #unsorted({ rank: key, index: position }: Entry<T, K>): UnsortedInputError {
    const { side, rank: previousKey } = this;
    const { caller, isDescending } = this.#ordering;
    const input = typeof side === 'number' ? `sources[${side}]` : `the ${side} input`;
    const rule = `in ${isDescending ? 'descending' : 'ascending'} order`;
    const found = `${showKey(key)} at position ${position}, after ${showKey(previousKey)}`;
    const message = `${caller}: ${input} must be ${rule}, got ${found}`;
    return new UnsortedInputError(message, { side, position, previousKey, key });
  }
}
