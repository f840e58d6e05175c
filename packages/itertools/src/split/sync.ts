import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { checkSource, Input } from '#internal/sync';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { passing } from '../runtime/host.js';
import { run, share } from '../runtime/sync-host.js';
import { partitionSteps, teeSteps, type Branches } from './steps.js';

/**
 * Returns `count` iterators that each yield all the values. It buffers the gap between the slowest open
 * branch and the fastest, and closes the source with the last branch. Each gets the source's error.
 *
 * @throws TypeError or RangeError if the source is not iterable or the count is not an integer from 0 to 2²⁰.
 * @example
 * ```ts
 * const [numbers, again] = tee(range(4));
 * [sum(numbers), max(again)]; // => [6, 3]
 * ```
 */
export function tee<T, Count extends number = 2>(
  source: IteratorSource<T>,
  count?: Count,
): Branches<AbstractIterator<T>, Count>;
export function tee<T>(source: IteratorSource<T>, count = 2): AbstractIterator<T>[] {
  return teeSteps(share, source, count).map((branch) => run('tee', branch));
}

/**
 * Returns the values that satisfy the predicate and those that do not, calling it once a value. It
 * buffers what the slower open branch has yet to read, and closes the source with the last branch.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * const [even, odd] = partition(range(5), (n) => n % 2 === 0);
 * [list(even), list(odd)]; // => [[0, 2, 4], [1, 3]]
 * ```
 */
export function partition<T, S extends T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => value is S,
): [matching: AbstractIterator<S>, others: AbstractIterator<Exclude<T, S>>];
/** Returns the values that satisfy the predicate and those that do not. */
export function partition<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
): [matching: AbstractIterator<T>, others: AbstractIterator<T>];
export function partition<T>(source: IteratorSource<T>, predicate: IndexedPredicate<T>) {
  return partitionSteps(share, source, predicate).map((branch) => run('partition', branch));
}

/**
 * Yields an iterator's values but never closes it, so that it can be read further afterwards.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * const lines = iter(['header', 'a', 'b']);
 * first(borrow(lines)); // => 'header'
 * list(lines); // => ['a', 'b']
 * ```
 */
export function borrow<T>(source: IteratorSource<T>): AbstractIterator<T> {
  checkSource('borrow', source);
  return run('borrow', () => passing(new Input(source)));
}
