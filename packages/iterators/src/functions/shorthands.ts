import { checkSource, type IteratorSource } from '#internal/sync';
import { CombinedIterator } from '../combining/combined-iterator.js';
import { ArrayIterator } from '../origins/array-iterator.js';
import { ConvertingIterator } from '../stages/converting-iterator.js';
import { FilteredIterator } from '../stages/filtered-iterator.js';
import { NullFreeIterator } from '../stages/null-free-iterator.js';

/**
 * Yields its arguments.
 *
 * @example
 * ```ts
 * [...wrap(1, 2)]; // => [1, 2]
 * ```
 */
export function wrap<T extends unknown[]>(...values: T): ArrayIterator<T[number]> {
  return new ArrayIterator(values);
}

/**
 * Yields all values but `null` and `undefined`.
 *
 * @example
 * ```ts
 * [...skipNulls([1, null, 2])]; // => [1, 2]
 * ```
 */
export function skipNulls<T>(source: IteratorSource<T>): NullFreeIterator<T> {
  checkSource('skipNulls', source);
  return new NullFreeIterator(source);
}

/**
 * Yields each value converted.
 *
 * @example
 * ```ts
 * [...mapIterator([1, 2], (n) => n * 10)]; // => [10, 20]
 * ```
 */
export function mapIterator<T, R>(
  source: IteratorSource<T>,
  converter: (value: T, index: number) => R,
): ConvertingIterator<T, R> {
  return new ConvertingIterator(source, converter, 'mapIterator');
}

/**
 * Yields the values that satisfy a type guard, narrowed.
 *
 * @example
 * ```ts
 * [...filterIterator([1, 'a'], (value) => typeof value === 'string')]; // => ['a']
 * ```
 */
export function filterIterator<T, S extends T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => value is S,
): FilteredIterator<T, S>;
/** Yields the values that satisfy a predicate. */
export function filterIterator<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
): FilteredIterator<T>;
export function filterIterator<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
): FilteredIterator<T> {
  return new FilteredIterator(source, predicate, 'filterIterator');
}

/**
 * Yields the values of each inner source in turn, as `CombinedIterator.from` does.
 *
 * @throws TypeError on reaching an inner source that is a string or not iterable.
 *
 * @example
 * ```ts
 * [...flatten([[1, 2], [], [3]])]; // => [1, 2, 3]
 * ```
 */
export function flatten<T>(sources: IteratorSource<IteratorSource<T>>): CombinedIterator<T> {
  return CombinedIterator.lazily('flatten', sources);
}
