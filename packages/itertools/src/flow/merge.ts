import { checkAsyncSources, isOneShot } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';
import { withoutRepeats } from '#internal/sync';
import { Interleaving } from './interleaving.js';

class Merged<T> extends Interleaving<T> {
  constructor(sources: readonly AsyncSource<T>[]) {
    super();
    for (const source of sources) this.join((wake) => this.open(source, wake));
  }

  protected compute(): Step<T> {
    return this.takeTurn(0);
  }
}

/**
 * Yields the values of all sources as they arrive. Sources that have a value take turns, and each is
 * read at most one value ahead. An error of one source closes the others.
 *
 * A silent source costs no memory, however long it is silent.
 *
 * @throws TypeError if an argument is not iterable.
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
