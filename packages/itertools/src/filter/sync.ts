import { AbstractIterator, type IteratorSource } from '@x/iterators';
import { checkFunction, checkOptionalFunction } from '#internal/arguments';
import { Action, checkSource, createStage, stageOf, type Stage } from '#internal/sync';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { iteratorFor, run } from '../runtime/sync-host.js';
import { compressStep, dedupeStep } from './steps.js';

/**
 * Yields the values that satisfy the predicate, narrowed if it is a type guard.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * list(filter([1, 2, 3], (n) => n !== 2)); // => [1, 3]
 * ```
 */
export function filter<T, S extends T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => value is S,
): AbstractIterator<S>;
/** Yields the values that satisfy the predicate. */
export function filter<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
): AbstractIterator<T>;
export function filter<T>(
  source: IteratorSource<T>,
  predicate: IndexedPredicate<T>,
): AbstractIterator<T> {
  return AbstractIterator.extend('filter', source, Action.Filter, predicate, 'predicate');
}

/**
 * Yields the values that fail the predicate, narrowed if it is a type guard.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * list(filterFalse([1, 2, 3], (n) => n === 2)); // => [1, 3]
 * ```
 */
export function filterFalse<T, S extends T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => value is S,
): AbstractIterator<Exclude<T, S>>;
/** Yields the values that fail the predicate. */
export function filterFalse<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
): AbstractIterator<T>;
export function filterFalse<T>(
  source: IteratorSource<T>,
  predicate: IndexedPredicate<T>,
): AbstractIterator<T> {
  checkSource('filterFalse', source);
  checkFunction('filterFalse', 'predicate', predicate);
  return filter(source, (value, index) => !predicate(value, index));
}

/**
 * Yields the values whose selector is truthy, until either source ends.
 *
 * @throws TypeError if either source is not iterable.
 * @example
 * ```ts
 * string(compress('abcd', [1, 0, 1])); // => 'ac'
 * ```
 */
export function compress<T>(
  source: IteratorSource<T>,
  selectors: IteratorSource<unknown>,
): AbstractIterator<T> {
  return run('compress', (host) => compressStep(host, source, selectors));
}

/**
 * Yields the first value of each key. It buffers the keys, which it compares as a `Set` does.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * string(unique('abAcb', (letter) => letter.toLowerCase())); // => 'abc'
 * ```
 */
export function unique<T>(
  source: IteratorSource<T>,
  key?: (value: T) => unknown,
): AbstractIterator<T> {
  return iteratorFor(uniqueOf(stageOf(source, 'unique'), key));
}

export function uniqueOf<T>(source: Stage<T>, key?: (value: T) => unknown): Stage<T> {
  checkOptionalFunction('unique', 'key', key);
  return createStage(Action.Unique, new Set(), key, source);
}

/**
 * Yields the first value of each run of equal keys. Arrays and dates are compared by value.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * string(dedupe('aabba')); // => 'aba'
 * ```
 */
export function dedupe<T>(
  source: IteratorSource<T>,
  key?: (value: T) => unknown,
): AbstractIterator<T> {
  return run('dedupe', (host) => dedupeStep(host, source, key));
}
