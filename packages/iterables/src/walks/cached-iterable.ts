import { checkSource, DONE, Input } from '#internal/sync';
import {
  IllegalStateError,
  InfiniteIterator,
  type AbstractIterator,
  type IteratorSource,
} from '@x/iterators';
import { Companion } from './companion.js';
import { forOneWalk } from './one-shot.js';

/**
 * Reads a one-shot source lazily, once, and replays it; so it keeps every value that was read. An
 * early `break` leaves the source open for later walks, until `close()`. If the source throws,
 * every walk that gets that far throws the same error.
 *
 * @example
 * ```ts
 * const names = new CachedIterable(new Map([[1, 'Ada']]).values());
 * [...names, ...names]; // => ['Ada', 'Ada']
 * ```
 */
export class CachedIterable<T> extends Companion<AbstractIterator<T>> {
  readonly #input: Input<T>;
  readonly #values: T[] = [];
  /** What follows the last value, once that is known. */
  #ending: typeof DONE | { error: unknown } | undefined;

  constructor(source: IteratorSource<T>) {
    super(() => {
      let index = 0;
      return new InfiniteIterator(() => this.#valueAt(index++) as T);
    });
    checkSource('CachedIterable', source);
    this.#input = new Input(forOneWalk(source));
  }

  /**
   * Closes the source, unless it has ended. Walks still get the values that were read, and throw
   * `IllegalStateError` where the rest would have been.
   */
  close(): void {
    const message = 'CachedIterable: it was closed before its source had ended';
    this.#ending ??= { error: new IllegalStateError(message) };
    this.#input.close();
  }

  /** Calls `close()`, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  #valueAt(index: number): T | typeof DONE {
    if (index === this.#values.length && this.#ending === undefined) this.#readOne();
    if (index < this.#values.length) return this.#values[index] as T;
    if (typeof this.#ending === 'object') throw this.#ending.error;
    return DONE;
  }

  #readOne(): void {
    try {
      const value = this.#input.pull();
      if (value === DONE) this.#ending ??= DONE;
      else this.#values.push(value);
    } catch (error) {
      this.#ending = { error };
    }
  }
}
