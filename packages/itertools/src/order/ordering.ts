import { checkOptionalBoolean, mustBe } from '#internal/arguments';
import { isWait, WAIT, type Awaitable } from '#internal/async';
import { compareNaturally, snapshot } from '#internal/order';
import { callback, calling } from '../runtime/callbacks.js';
import { type Feed, type Host, type Pulled, type Room } from '../runtime/host.js';

/** How values are ordered. */
export interface Order<T, K = T> {
  /** Gives what a value is ordered by. It is called once a value; the default is the value itself. */
  readonly key?: ((value: T) => K) | undefined;
  /** Compares two keys, as for `Array.prototype.sort`. The default is `naturalOrder`. */
  readonly compare?: ((a: K, b: K) => number) | undefined;
  /** Puts the greatest first. Equal values keep their order. */
  readonly reverse?: boolean | undefined;
}

/** How values are ordered, with callbacks that may return promises. */
export interface AsyncOrder<T, K = T> {
  /** Gives what a value is ordered by. It is called once a value; the default is the value itself. */
  readonly key?: ((value: T) => Awaitable<K>) | undefined;
  /** Compares two keys, as for `Array.prototype.sort`. The default is `naturalOrder`. */
  readonly compare?: ((a: K, b: K) => Awaitable<number>) | undefined;
  /** Puts the greatest first. Equal values keep their order. */
  readonly reverse?: boolean | undefined;
}

export const ORDER_OPTIONS = ['key', 'compare', 'reverse'] as const;

/** A value on its way through a sort or merge. */
export interface Entry<T, K> {
  readonly value: T;
  readonly key: K;
  /** What is compared: the key, as it was when it was made. */
  readonly rank: K;
  /** The value's position in its source. */
  readonly index: number;
}

/** The `compare` and `reverse` of an order, checked and ready for use. */
export class Ordering<K> {
  readonly caller: string;
  /** The value of each entry waits here. */
  readonly room: Room;
  readonly isDescending: boolean;
  /** Whether `compare` may say `WAIT`. */
  readonly canWait: boolean;
  readonly #custom: ((a: K, b: K) => number | typeof WAIT) | undefined;

  constructor(host: Host, order: Omit<AsyncOrder<never, K>, 'key'>, isFlipped = false) {
    const { compare, reverse = false } = order;
    checkOptionalBoolean(host.caller, 'reverse', reverse);
    this.caller = host.caller;
    this.room = host.room;
    this.isDescending = reverse !== isFlipped;
    this.#custom = compare === undefined ? undefined : callback(host, 'compare', compare);
    this.canWait = host.canWait && compare !== undefined;
  }

  compare(a: K, b: K): number | typeof WAIT {
    const custom = this.#custom;
    const order =
      custom === undefined ? compareNaturally(this.caller, a, b) : this.#check(custom(a, b), a, b);
    return this.isDescending && !isWait(order) ? 0 - order : order;
  }

  /** Whether `a` comes before `b`, where `tie` decides for equal keys. */
  precedes(a: K, b: K, tie: boolean): boolean | typeof WAIT {
    const order = this.compare(a, b);
    return isWait(order) ? WAIT : order < 0 || (order === 0 && tie);
  }

  /** Pulls a value and its key. `streams` says that values are passed on, so a source may reuse one. */
  entries<T>(
    input: Feed<T>,
    keyOf: (value: T) => K | typeof WAIT,
    streams = false,
  ): () => Pulled<Entry<T, K>> {
    return calling(this, input, keyOf, (value, key, index) => {
      // A key function may reuse its array or date. A user's comparison gets the user's own keys.
      const needsCopy =
        typeof key === 'object' && (streams || key !== (value as unknown)) && !this.#custom;
      const rank = needsCopy ? snapshot(this.caller, key) : key;
      return { value: this.room.add(value), key, rank, index };
    });
  }

  /** What a rank is now, in case the next one turns out to be the same array or date, changed. */
  copyOf(rank: K): K {
    if (typeof rank !== 'object' || !this.#custom) return rank;
    return Array.isArray(rank) ? (rank.slice() as K) : snapshot(this.caller, rank);
  }

  /** A boolean or `NaN` would give a wrong order in silence. */
  #check(order: unknown, a: K, b: K): number | typeof WAIT {
    if (typeof order === 'number' ? !Number.isNaN(order) : order === WAIT) return order as number;
    // `a - b` is NaN for two infinities.
    if (Number.isNaN(order) && a === b && typeof a === 'number') return 0;
    throw new TypeError(mustBe(this.caller, 'the result of compare', 'a number', order));
  }
}
