import { AGAIN, AsyncBase, checkAsyncSources, Fifo, isOneShot, WAIT } from '#internal/async';
import type { AsyncInput, AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';
import { DONE } from '#internal/pull';
import { withoutRepeats } from '../runtime/arguments.js';

class Merged<T> extends AsyncBase<T> {
  /** The inputs whose turn will come. One that is being waited for rejoins when it has answered. */
  readonly #turns = new Fifo<AsyncInput<T>>();
  #unfinished: number;
  #turnsSinceArrival = 0;

  constructor(sources: readonly AsyncSource<T>[]) {
    super();
    this.#unfinished = sources.length;
    for (const source of sources) {
      const input: AsyncInput<T> = this.open(source, () => {
        this.#turnsSinceArrival = 0;
        this.#turns.push(input);
        this.wake();
      });
      this.#turns.push(input);
    }
  }

  protected compute(): Step<T> {
    if (this.#turns.size === 0) return this.#unfinished === 0 ? DONE : WAIT;
    if (this.#turns.size < this.#unfinished && ++this.#turnsSinceArrival > 2 * this.#unfinished) {
      // Our own stages read without a tick, so sources that answer at once would shut out the others.
      this.#turnsSinceArrival = 0;
      return this.after(Promise.resolve(), (): Step<T> => AGAIN);
    }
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
  return new Merged(withoutRepeats(sources, isOneShot));
}
