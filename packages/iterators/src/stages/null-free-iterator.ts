import { checkSource, type IteratorSource } from '#internal/sync';
import { FilteredIterator } from './filtered-iterator.js';

const isPresent = (value: unknown) => value !== null && value !== undefined;

/**
 * Yields all values but `null` and `undefined`. It passes `remove()` to its source.
 *
 * @example
 * ```ts
 * [...new NullFreeIterator([0, null, '', undefined])]; // => [0, '']
 * ```
 */
export class NullFreeIterator<T> extends FilteredIterator<T, NonNullable<T>> {
  constructor(source: IteratorSource<T>) {
    checkSource('NullFreeIterator', source);
    super(source, isPresent);
  }
}
