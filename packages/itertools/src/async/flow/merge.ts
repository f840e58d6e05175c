import { AGAIN, AsyncBase, checkAsyncSources, WAIT } from '#internal/async';
import type { AsyncInput, AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';
import { DONE } from '#internal/pull';
import { Fifo } from './fifo.js';

class Merged<T> extends AsyncBase<T> {
  /** The inputs whose turn will come. One that is being waited for rejoins when it has answered. */
  readonly #turns = new Fifo<AsyncInput<T>>();
  #unfinished: number;

  constructor(sources: readonly AsyncSource<T>[]) {
    super();
    this.#unfinished = sources.length;
    for (const source of sources) {
      const input: AsyncInput<T> = this.open(source, () => {
        this.#turns.push(input);
        this.wake();
      });
      this.#turns.push(input);
    }
  }

  protected compute(): Step<T> {
    if (this.#turns.size === 0) return this.#unfinished === 0 ? DONE : WAIT;
    const input = this.#turns.shift();
    const value = input.pull();
    if (value === DONE) this.#unfinished--;
    if (value === DONE || value === WAIT) return AGAIN;
    this.#turns.push(input);
    return value;
  }
}

/**
 * Yields the values of all sources as they arrive. Sources that have a value take turns, and each is
 * read at most one value ahead. An error of one source closes the others.
 *
 * @throws TypeError if an argument is no source.
 * @example
 * ```ts
 * await list(merge([1, 2, 3], ['a', 'b'])); // => [1, 'a', 2, 'b', 3]
 * ```
 */
export function merge<Values extends readonly unknown[]>(
  ...sources: { [K in keyof Values]: AsyncSource<Values[K]> }
): ClosableAsyncIterator<Values[number]> {
  checkAsyncSources('merge', sources);
  return new Merged(sources);
}
