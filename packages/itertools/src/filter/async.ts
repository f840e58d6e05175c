import { checkFunction } from '#internal/arguments';
import { checkAsyncSource, operate } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator } from '#internal/async';
import { runDetector } from '#internal/order';
import { Action } from '#internal/sync';
import { run } from '../runtime/async-host.js';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { compressStep, filterOperation, uniqueDetector } from './steps.js';

const isFalsy = (verdict: unknown) => !verdict;

/**
 * Yields the values that satisfy the predicate, narrowed if it is a type guard.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * await list(filter([1, 2, 3], async (n) => n !== 2)); // => [1, 3]
 * ```
 */
export function filter<T, S extends T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => value is S,
): ClosableAsyncIterator<S>;
/** Yields the values that satisfy the predicate. */
export function filter<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T>;
export function filter<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T> {
  checkAsyncSource('filter', source);
  return operate(source, filterOperation(predicate));
}

/**
 * Yields the values that fail the predicate, narrowed if it is a type guard.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * await list(filterFalse([1, 2, 3], (n) => n === 2)); // => [1, 3]
 * ```
 */
export function filterFalse<T, S extends T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => value is S,
): ClosableAsyncIterator<Exclude<T, S>>;
/** Yields the values that fail the predicate. */
export function filterFalse<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T>;
export function filterFalse<T>(
  source: AsyncSource<T>,
  predicate: IndexedPredicate<T>,
): ClosableAsyncIterator<T> {
  checkAsyncSource('filterFalse', source);
  checkFunction('filterFalse', 'predicate', predicate);
  return operate(source, { action: Action.Filter, callback: predicate, conclude: isFalsy });
}

/**
 * Yields the values whose selector is truthy, until either source ends.
 *
 * @throws TypeError if either source is not iterable.
 * @example
 * ```ts
 * await string(compress('abcd', [1, 0, 1])); // => 'ac'
 * ```
 */
export function compress<T>(
  source: AsyncSource<T>,
  selectors: AsyncSource<unknown>,
): ClosableAsyncIterator<T> {
  return run('compress', (host) => compressStep(host, source, selectors));
}

/**
 * Yields the first value of each key. It buffers the keys, which it compares as a `Set` does.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * await string(unique('abAcb', (letter) => letter.toLowerCase())); // => 'abc'
 * ```
 */
export function unique<T>(
  source: AsyncSource<T>,
  key?: (value: T) => unknown,
): ClosableAsyncIterator<T> {
  return filterByKey('unique', source, key, uniqueDetector());
}

/**
 * Yields the first value of each run of equal keys. Arrays and dates are compared by value.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * await string(dedupe('aabba')); // => 'aba'
 * ```
 */
export function dedupe<T>(
  source: AsyncSource<T>,
  key?: (value: T) => unknown,
): ClosableAsyncIterator<T> {
  return filterByKey('dedupe', source, key, runDetector('dedupe'));
}

function filterByKey<T>(
  caller: string,
  source: AsyncSource<T>,
  key: ((value: T) => unknown) | undefined,
  keeps: (key: unknown) => boolean,
): ClosableAsyncIterator<T> {
  checkAsyncSource(caller, source);
  if (key === undefined) return operate(source, { action: Action.Filter, callback: keeps });
  checkFunction(caller, 'key', key);
  const callback = (value: T) => key(value);
  return operate(source, { action: Action.Filter, callback, conclude: keeps });
}
