import { checkSource, type IteratorSource } from '#internal/sync';
import { CombinedIterator } from './combined-iterator.js';

/**
 * Yields the prefixes once, then the source, even an empty one. It passes `remove()` to the source
 * and refuses it for a prefix.
 *
 * @example
 * ```ts
 * [...new PrefixedIterator(['a', 'b'], 'header')]; // => ['header', 'a', 'b']
 * ```
 */
export class PrefixedIterator<T, A = T> extends CombinedIterator<T | A> {
  constructor(source: IteratorSource<T>, ...prefixes: A[]) {
    checkSource('PrefixedIterator', source);
    super(prefixes, source);
  }
}
