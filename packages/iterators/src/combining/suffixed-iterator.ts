import { checkSource, type IteratorSource } from '#internal/sync';
import { CombinedIterator } from './combined-iterator.js';

/**
 * Yields the source, even an empty one, then the suffixes once. It passes `remove()` to the source
 * and refuses it for a suffix.
 *
 * @example
 * ```ts
 * [...new SuffixedIterator(['a', 'b'], 'end')]; // => ['a', 'b', 'end']
 * ```
 */
export class SuffixedIterator<T, A = T> extends CombinedIterator<T | A> {
  constructor(source: IteratorSource<T>, ...suffixes: A[]) {
    checkSource('SuffixedIterator', source);
    super(source, suffixes);
  }
}
