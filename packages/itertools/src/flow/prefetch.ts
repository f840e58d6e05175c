import { checkNonNegativeInteger } from '#internal/arguments';
import { checkAsyncSource, type AsyncSource, type ClosableAsyncIterator } from '#internal/async';
import { ReadAhead, type Slot } from './read-ahead.js';

class Prefetched<T> extends ReadAhead<T, T> {
  protected admit(value: T, slot: Slot<T>): void {
    this.finish(slot, value);
  }
}

/**
 * Yields the source's values, and buffers up to `count` beyond the one last asked for, so that the
 * source works while its reader does. Reading starts at the first `next()`. An error of the source comes
 * after the values before it.
 *
 * @throws TypeError or RangeError if the source is not iterable or the count is not a non-negative integer.
 * @example
 * ```ts
 * const read: string[] = [];
 * const pages = prefetch(tap(['a', 'b', 'c', 'd'], (page) => read.push(page)), 2);
 * await pages.next(); // => { done: false, value: 'a' }
 * read; // => ['a', 'b', 'c']
 * ```
 */
export function prefetch<T>(source: AsyncSource<T>, count: number): ClosableAsyncIterator<T> {
  checkAsyncSource('prefetch', source);
  checkNonNegativeInteger('prefetch', 'count', count);
  return new Prefetched(source, count + 1, 'input');
}
