import type { IteratorSource } from '#internal/sync';
import { ConvertingIterator } from './converting-iterator.js';

const withIndex = <T>(value: T, index: number): [number, T] => [index, value];

/**
 * Yields `[index, value]`, counting from 0. It passes `remove()` to its source.
 *
 * @example
 * ```ts
 * [...new IndexedIterator('ab')]; // => [[0, 'a'], [1, 'b']]
 * ```
 */
export class IndexedIterator<T> extends ConvertingIterator<T, [index: number, value: T]> {
  constructor(source: IteratorSource<T>) {
    super(source, withIndex, 'IndexedIterator');
  }
}
