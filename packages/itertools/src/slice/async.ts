import { checkFunction } from '#internal/arguments';
import { checkAsyncSource, operate } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator } from '#internal/async';
import { Action } from '#internal/pull';
import { checkLimit } from '../runtime/arguments.js';
import { run } from '../runtime/async-host.js';
import type { Predicate } from '../runtime/callbacks.js';
import { dropWhileStep, sliceStep } from './steps.js';
import type { SliceBounds } from './steps.js';

/**
 * Yields the first `count` values. Like the native `take`, it closes the source when asked for one more.
 *
 * @throws TypeError or RangeError unless the count is a non-negative integer or `Infinity`.
 * @example
 * ```ts
 * await list(take('abc', 2)); // => ['a', 'b']
 * ```
 */
export function take<T>(source: AsyncSource<T>, count: number): ClosableAsyncIterator<T> {
  checkAsyncSource('take', source);
  checkLimit('take', 'count', count);
  return operate(source, { action: Action.Take, limit: count });
}

/**
 * Yields all but the first `count` values.
 *
 * @throws TypeError or RangeError unless the count is a non-negative integer or `Infinity`.
 * @example
 * ```ts
 * await list(drop('abc', 2)); // => ['c']
 * ```
 */
export function drop<T>(source: AsyncSource<T>, count: number): ClosableAsyncIterator<T> {
  checkAsyncSource('drop', source);
  checkLimit('drop', 'count', count);
  return operate(source, { action: Action.Drop, limit: count });
}

/**
 * Yields values while they satisfy the predicate. The first that fails is used up, and closes the source.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * await list(takeWhile([1, 2, 5, 1], (n) => n < 3)); // => [1, 2]
 * ```
 */
export function takeWhile<T, S extends T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => value is S,
): ClosableAsyncIterator<S>;
/** Yields values while they satisfy the predicate. */
export function takeWhile<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T>;
export function takeWhile<T>(source: AsyncSource<T>, predicate: Predicate<T>) {
  checkAsyncSource('takeWhile', source);
  checkFunction('takeWhile', 'predicate', predicate);
  return operate<T>(source, { action: Action.TakeWhile, callback: predicate });
}

/**
 * Yields everything from the first value that fails the predicate.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * await list(dropWhile([1, 2, 5, 1], (n) => n < 3)); // => [5, 1]
 * ```
 */
export function dropWhile<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T> {
  return run('dropWhile', (host) => dropWhileStep(host, source, predicate));
}

/**
 * Yields the values before the index `stop`; `undefined` means no end. It pulls nothing after its last
 * value, and closes the source as `take` does.
 *
 * @throws TypeError or RangeError for a negative or fractional index, or a step below 1.
 * @example
 * ```ts
 * await string(slice('abcdef', 2)); // => 'ab'
 * await string(slice('abcdef', 1, undefined, 2)); // => 'bdf'
 * ```
 */
export function slice<T>(
  source: AsyncSource<T>,
  stop: number | undefined,
): ClosableAsyncIterator<T>;
/** Yields every `step`th value from the index `start`, up to but not including `stop`. */
export function slice<T>(
  source: AsyncSource<T>,
  start: number,
  stop: number | undefined,
  step?: number,
): ClosableAsyncIterator<T>;
export function slice<T>(source: AsyncSource<T>, ...bounds: SliceBounds): ClosableAsyncIterator<T> {
  return run('slice', (host) => sliceStep(host, source, bounds));
}
