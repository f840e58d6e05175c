import { checkFunction } from '#internal/arguments';
import { channelTo, checkAsyncSource, isDone, readFirst, readUntil } from '#internal/async';
import type { AsyncSource } from '#internal/async';
import { only, orUndefined } from '../runtime/async-host.js';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { nthStep } from '../slice/steps.js';
import { includesPredicate } from './steps.js';

const isFound = (found: unknown) => !isDone(found);

/**
 * Gives the first value and closes the source, or gives `undefined` if there is none.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * await first('abc'); // => 'a'
 * ```
 */
export function first<T>(source: AsyncSource<T>): Promise<T | undefined> {
  checkAsyncSource('first', source);
  return readFirst(channelTo(source), orUndefined);
}

/**
 * Gives the value at an index and closes the source, or gives `undefined` if there is none.
 *
 * @throws TypeError or RangeError if the source is not iterable or the index is not a non-negative integer.
 * @example
 * ```ts
 * await nth('abc', 1); // => 'b'
 * ```
 */
export function nth<T>(source: AsyncSource<T>, index: number): Promise<T | undefined> {
  return only('nth', (host) => nthStep(host, source, index));
}

/**
 * Gives the first value that satisfies the predicate and closes the source, or gives `undefined`.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * await find([1, 2, 3], (n) => n > 1); // => 2
 * ```
 */
export function find<T, S extends T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => value is S,
): Promise<S | undefined>;
/** Gives the first value that satisfies the predicate, or `undefined`. */
export function find<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): Promise<T | undefined>;
export function find<T>(
  source: AsyncSource<T>,
  predicate: IndexedPredicate<T>,
): Promise<T | undefined> {
  checkSearch('find', source, predicate);
  return readUntil(source, predicate, undefined, orUndefined, false);
}

/**
 * Whether some value satisfies the predicate, or without one is truthy. It stops at the first that does.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * await any([0, '', 3]); // => true
 * ```
 */
export function any<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown = Boolean,
): Promise<boolean> {
  checkSearch('any', source, predicate);
  return readUntil(source, predicate, undefined, isFound);
}

/**
 * Whether every value satisfies the predicate, or without one is truthy. It stops at the first that fails.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * await all([2, 3], (n) => n % 2 === 0); // => false
 * ```
 */
export function all<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown = Boolean,
): Promise<boolean> {
  checkSearch('all', source, predicate);
  return readUntil(source, predicate, (verdict) => !verdict, isDone);
}

/**
 * Whether a value is there, compared as in a `Set`, so that `NaN` is found. It stops at the first match.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * await includes([1, NaN], NaN); // => true
 * ```
 */
export function includes<T>(source: AsyncSource<T>, value: T): Promise<boolean> {
  checkAsyncSource('includes', source);
  return readUntil(source, includesPredicate(value), undefined, isFound);
}

function checkSearch(caller: string, source: unknown, predicate: unknown): void {
  checkAsyncSource(caller, source);
  checkFunction(caller, 'predicate', predicate);
}
