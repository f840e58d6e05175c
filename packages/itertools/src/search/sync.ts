import type { IteratorSource } from '@x/iterators';
import { checkFunction } from '#internal/arguments';
import { advance, isDone, stageOf, type DONE, type Stage } from '#internal/sync';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { firstOr, only } from '../runtime/sync-host.js';
import { nthStep } from '../slice/steps.js';
import { includesPredicate } from './steps.js';

/**
 * Returns the first value and closes the source, or returns `undefined` if there is none.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * first('abc'); // => 'a'
 * ```
 */
export function first<T>(source: IteratorSource<T>): T | undefined {
  return firstOr(stageOf(source, 'first'), undefined);
}

/**
 * Returns the value at an index and closes the source, or returns `undefined` if there is none.
 *
 * @throws TypeError or RangeError if the source is not iterable or the index is not a non-negative integer.
 * @example
 * ```ts
 * nth('abc', 1); // => 'b'
 * ```
 */
export function nth<T>(source: IteratorSource<T>, index: number): T | undefined {
  return only('nth', (host) => nthStep(host, source, index));
}

/**
 * Returns the first value that satisfies the predicate and closes the source, or returns `undefined`.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * find([1, 2, 3], (n) => n > 1); // => 2
 * ```
 */
export function find<T, S extends T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => value is S,
): S | undefined;
/** Returns the first value that satisfies the predicate, or `undefined`. */
export function find<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
): T | undefined;
export function find<T>(source: IteratorSource<T>, predicate: IndexedPredicate<T>): T | undefined {
  return findIn(stageOf(source, 'find'), predicate);
}

export function findIn<T>(stage: Stage<T>, predicate: IndexedPredicate<T>): T | undefined {
  checkFunction('find', 'predicate', predicate);
  const found = advance(stage, predicate);
  return isDone(found) ? undefined : found;
}

/**
 * Whether some value satisfies the predicate, or without one is truthy. It stops at the first that does.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * any([0, '', 3]); // => true
 * ```
 */
export function any<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown = Boolean,
): boolean {
  return !isDone(search('any', source, predicate, true));
}

/**
 * Whether every value satisfies the predicate, or without one is truthy. It stops at the first that fails.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * all([2, 3], (n) => n % 2 === 0); // => false
 * ```
 */
export function all<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown = Boolean,
): boolean {
  return isDone(search('all', source, predicate, false));
}

/**
 * Whether a value is there, compared as in a `Set`, so that `NaN` is found. It stops at the first match.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * includes([1, NaN], NaN); // => true
 * ```
 */
export function includes<T>(source: IteratorSource<T>, value: T): boolean {
  return !isDone(search('includes', source, includesPredicate(value), true));
}

/** The first value on which the predicate gives the wanted verdict, or `DONE`. */
function search<T>(
  caller: string,
  source: IteratorSource<T>,
  predicate: IndexedPredicate<T>,
  wanted: boolean,
): T | typeof DONE {
  const stage = stageOf(source, caller);
  checkFunction(caller, 'predicate', predicate);
  const test: IndexedPredicate<T> = wanted ? predicate : (value, index) => !predicate(value, index);
  return advance(stage, test);
}
