import { checkBounds } from '#internal/arguments';
import { DONE } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';

/**
 * Yields the integers from `from` up to `to`, both included; nothing when `from` is greater.
 *
 * @throws RangeError for a bound that is not a safe integer.
 *
 * @example
 * ```ts
 * [...new CountUpIterator(1, 3)]; // => [1, 2, 3]
 * ```
 */
export class CountUpIterator extends AbstractIterator<number> {
  #upcoming: number;
  readonly #to: number;

  constructor(from: number, to: number) {
    super();
    checkBounds('CountUpIterator', from, to);
    this.#upcoming = from;
    this.#to = to;
  }

  protected compute(): number | typeof DONE {
    return this.#upcoming <= this.#to ? this.#upcoming++ : DONE;
  }
}

/**
 * Yields the integers from `from` down to `to`, both included; nothing when `from` is smaller.
 *
 * @throws RangeError for a bound that is not a safe integer.
 *
 * @example
 * ```ts
 * [...new CountDownIterator(3, 1)]; // => [3, 2, 1]
 * ```
 */
export class CountDownIterator extends AbstractIterator<number> {
  #upcoming: number;
  readonly #to: number;

  constructor(from: number, to: number) {
    super();
    checkBounds('CountDownIterator', from, to);
    this.#upcoming = from;
    this.#to = to;
  }

  protected compute(): number | typeof DONE {
    return this.#upcoming >= this.#to ? this.#upcoming-- : DONE;
  }
}
