import { CombinedIterator, flatten as flattenSources, InfixedIterator } from '@x/iterators';
import { AbstractIterator, type IteratorSource } from '@x/iterators';
import { checkFunction } from '#internal/arguments';
import { Action, checkSource } from '#internal/sync';
import { run } from '../runtime/sync-host.js';
import type { ValueOf } from '../runtime/sync-sources.js';
import { accumulateStep, enumerateConverter, starMapConverter } from './steps.js';
import type { AccumulateParameters, Addable, Total } from './steps.js';

/**
 * Yields what the converter makes of each value.
 *
 * @throws TypeError if the source is not iterable or the converter is not a function.
 * @example
 * ```ts
 * list(map([1, 2], (n) => n * 10)); // => [10, 20]
 * ```
 */
export function map<T, U>(
  source: IteratorSource<T>,
  converter: (value: T, index: number) => U,
): AbstractIterator<U> {
  return AbstractIterator.extend('map', source, Action.Map, converter, 'converter');
}

/**
 * Calls the converter with the members of each tuple as its arguments.
 *
 * @throws TypeError for a bad argument, or on reaching a value that is not iterable.
 * @example
 * ```ts
 * list(starMap(zip([2, 3], [5, 2]), Math.pow)); // => [32, 9]
 * ```
 */
export function starMap<T extends readonly unknown[] | [], U>(
  source: IteratorSource<T>,
  converter: (...values: NoInfer<T>) => U,
): AbstractIterator<U> {
  checkSource('starMap', source);
  return map(source, starMapConverter(converter));
}

/**
 * Yields the values of each source that the converter returns.
 *
 * @throws TypeError for a bad argument, or when the converter returns a string or something not iterable.
 * @example
 * ```ts
 * list(flatMap([1, 2], (n) => [n, -n])); // => [1, -1, 2, -2]
 * ```
 */
export function flatMap<T, U>(
  source: IteratorSource<T>,
  converter: (value: T, index: number) => IteratorSource<U>,
): AbstractIterator<U> {
  return CombinedIterator.converting('flatMap', source, converter);
}

/**
 * Yields the values of each inner source in turn. It goes one level deep. Given an array, closing it
 * also closes the iterators in there that it has not reached.
 *
 * @throws TypeError if the source is not iterable, or on reaching an inner one that is a string or not iterable.
 * @example
 * ```ts
 * list(flatten([[1, 2], [], [3]])); // => [1, 2, 3]
 * ```
 */
export function flatten<S extends IteratorSource<unknown>>(
  sources: IteratorSource<S>,
): AbstractIterator<ValueOf<S>>;
export function flatten(
  sources: IteratorSource<IteratorSource<unknown>>,
): AbstractIterator<unknown> {
  return flattenSources(sources);
}

/**
 * Yields `[index, value]`, counting from `start`.
 *
 * @throws TypeError or RangeError if the source is not iterable or the start is not a safe integer.
 * @example
 * ```ts
 * list(enumerate('ab', 1)); // => [[1, 'a'], [2, 'b']]
 * ```
 */
export function enumerate<T>(
  source: IteratorSource<T>,
  start = 0,
): AbstractIterator<[index: number, value: T]> {
  return AbstractIterator.extend(
    'enumerate',
    source,
    Action.Map,
    enumerateConverter<T>(start),
    'converter',
  );
}

/**
 * Yields the running totals of numbers, bigints or strings, or the running results of a reducer. An
 * initial value, even `undefined`, is yielded first.
 *
 * @throws TypeError for a bad argument, or without a reducer on values of mixed kinds, but for integers.
 * @example
 * ```ts
 * list(accumulate([1, 2, 3])); // => [1, 3, 6]
 * list(accumulate([2, 3], (total, n) => total * n, 10)); // => [10, 20, 60]
 * ```
 */
export function accumulate<T extends Addable>(
  source: IteratorSource<T>,
  reducer?: undefined,
  initial?: Total<T>,
): AbstractIterator<Total<T>>;
/** Yields the first value, and then the running results of the reducer. */
export function accumulate<T>(
  source: IteratorSource<T>,
  reducer: (total: T, value: T) => T,
): AbstractIterator<T>;
/** Yields the initial value, and then the running results of the reducer. */
export function accumulate<T, A>(
  source: IteratorSource<T>,
  reducer: (total: A, value: T) => A,
  initial: A,
): AbstractIterator<A>;
export function accumulate(
  source: IteratorSource<unknown>,
  ...parameters: AccumulateParameters
): AbstractIterator<unknown> {
  return run('accumulate', (host) => accumulateStep(host, source, parameters));
}

/**
 * Yields the values unchanged, and calls the action on each just before.
 *
 * @throws TypeError if the source is not iterable or the action is not a function.
 * @example
 * ```ts
 * const seen: number[] = [];
 * first(tap([1, 2], (n) => seen.push(n))); // => 1
 * seen; // => [1]
 * ```
 */
export function tap<T>(
  source: IteratorSource<T>,
  action: (value: T, index: number) => unknown,
): AbstractIterator<T> {
  checkSource('tap', source);
  checkFunction('tap', 'action', action);
  return map(source, (value, index) => {
    action(value, index);
    return value;
  });
}

/**
 * Yields the separator between each two values, so it holds the second while it yields that.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * list(intersperse([1, 2, 3], '+')); // => [1, '+', 2, '+', 3]
 * ```
 */
export function intersperse<T, S>(
  source: IteratorSource<T>,
  separator: S,
): AbstractIterator<T | S> {
  checkSource('intersperse', source);
  return new InfixedIterator(source, separator);
}
