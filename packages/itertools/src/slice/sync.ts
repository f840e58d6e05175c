import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { stageOf } from '#internal/sync';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { operate, run } from '../runtime/sync-host.js';
import { dropLastStep, dropOperation, dropWhileStep, isInclusive, sliceStep } from './steps.js';
import { takeLastStep, takeOperation, takeWhileInclusiveStep } from './steps.js';
import { takeWhileOperation, type SliceBounds, type TakeWhileOptions } from './steps.js';

/**
 * Yields the first `count` values. Like the native `take`, it closes the source when asked for one more.
 *
 * @throws TypeError or RangeError unless the count is a non-negative integer or `Infinity`.
 * @example
 * ```ts
 * list(take('abc', 2)); // => ['a', 'b']
 * ```
 */
export function take<T>(source: IteratorSource<T>, count: number): AbstractIterator<T> {
  return operate(stageOf(source, 'take'), takeOperation(count));
}

/**
 * Yields all but the first `count` values.
 *
 * @throws TypeError or RangeError unless the count is a non-negative integer or `Infinity`.
 * @example
 * ```ts
 * list(drop('abc', 2)); // => ['c']
 * ```
 */
export function drop<T>(source: IteratorSource<T>, count: number): AbstractIterator<T> {
  return operate(stageOf(source, 'drop'), dropOperation(count));
}

/**
 * Yields the last `count` values. It reads the whole source at the first `next()`, and buffers only those.
 *
 * @throws TypeError or RangeError unless the count is a non-negative integer or `Infinity`.
 * @example
 * ```ts
 * list(takeLast('abc', 2)); // => ['b', 'c']
 * ```
 */
export function takeLast<T>(source: IteratorSource<T>, count: number): AbstractIterator<T> {
  return run('takeLast', (host) => takeLastStep(host, source, count));
}

/**
 * Yields all but the last `count` values. It reads that many ahead, and buffers them.
 *
 * @throws TypeError or RangeError unless the count is a non-negative integer or `Infinity`.
 * @example
 * ```ts
 * list(dropLast('abc', 2)); // => ['a']
 * ```
 */
export function dropLast<T>(source: IteratorSource<T>, count: number): AbstractIterator<T> {
  return run('dropLast', (host) => dropLastStep(host, source, count));
}

/**
 * Yields values while they satisfy the predicate. The first that fails is used up, and closes the
 * source; with `inclusive` it is yielded first.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * list(takeWhile([1, 2, 5, 1], (n) => n < 3)); // => [1, 2]
 * list(takeWhile([1, 2, 5, 1], (n) => n < 3, { inclusive: true })); // => [1, 2, 5]
 * ```
 */
export function takeWhile<T, S extends T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => value is S,
  options?: { readonly inclusive?: false | undefined },
): AbstractIterator<S>;
/** Yields values while they satisfy the predicate. */
export function takeWhile<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
  options?: TakeWhileOptions,
): AbstractIterator<T>;
export function takeWhile<T>(
  source: IteratorSource<T>,
  predicate: IndexedPredicate<T>,
  options?: TakeWhileOptions,
): AbstractIterator<T> {
  return options !== undefined && isInclusive(options)
    ? run('takeWhile', (host) => takeWhileInclusiveStep(host, source, predicate))
    : operate(stageOf(source, 'takeWhile'), takeWhileOperation(predicate));
}

/**
 * Yields everything from the first value that fails the predicate.
 *
 * @throws TypeError if the source is not iterable or the predicate is not a function.
 * @example
 * ```ts
 * list(dropWhile([1, 2, 5, 1], (n) => n < 3)); // => [5, 1]
 * ```
 */
export function dropWhile<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
): AbstractIterator<T> {
  return run('dropWhile', (host) => dropWhileStep(host, source, predicate));
}

/**
 * Yields the values before the index `stop`; `undefined` means no end. It pulls nothing after its last
 * value, and closes the source as `take` does.
 *
 * @throws TypeError or RangeError for a negative or fractional index, or a step below 1.
 * @example
 * ```ts
 * string(slice('abcdef', 2)); // => 'ab'
 * string(slice('abcdef', 1, undefined, 2)); // => 'bdf'
 * ```
 */
export function slice<T>(source: IteratorSource<T>, stop: number | undefined): AbstractIterator<T>;
/** Yields every `step`th value from the index `start`, up to but not including `stop`. */
export function slice<T>(
  source: IteratorSource<T>,
  start: number,
  stop: number | undefined,
  step?: number,
): AbstractIterator<T>;
export function slice<T>(source: IteratorSource<T>, ...bounds: SliceBounds): AbstractIterator<T> {
  return run('slice', (host) => sliceStep(host, source, bounds));
}
