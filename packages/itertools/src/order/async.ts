import type { AsyncSource, ClosableAsyncIterator } from '#internal/async';
import { only, run } from '../runtime/async-host.js';
import type { AsyncSources, AsyncValueOf } from '../runtime/async-sources.js';
import { collateStep } from './collate-steps.js';
import type { AsyncOrder } from './ordering.js';
import { reversedStep, sortedStep } from './steps.js';

/**
 * Yields the values in order. The sort is stable, also in reverse. It buffers the whole source at the
 * first `next()`.
 *
 * @throws TypeError for a bad argument or an unknown option, or on keys that cannot be compared.
 * @example
 * ```ts
 * await list(sorted([10, 9, 2])); // => [2, 9, 10]
 * await list(sorted(['a', 'bb', 'c'], { key: (word) => word.length, reverse: true })); // => ['bb', 'a', 'c']
 * ```
 */
export function sorted<T, K = T>(
  source: AsyncSource<T>,
  order?: AsyncOrder<T, K>,
): ClosableAsyncIterator<T> {
  return run('sorted', (host) => sortedStep<T, K>(host, source, 'smallest', Infinity, order));
}

/**
 * Yields the values from last to first. It buffers the whole source at the first `next()`.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * await string(reversed('abc')); // => 'cba'
 * ```
 */
export function reversed<T>(source: AsyncSource<T>): ClosableAsyncIterator<T> {
  return run('reversed', (host) => reversedStep(host, source));
}

/**
 * Yields the first `count` values of `sorted`. It reads the whole source at the first `next()`, and
 * buffers only `count` values.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * await list(smallest([5, 1, 4, 2], 2)); // => [1, 2]
 * ```
 */
export function smallest<T, K = T>(
  source: AsyncSource<T>,
  count: number,
  order?: AsyncOrder<T, K>,
): ClosableAsyncIterator<T> {
  return run('smallest', (host) => sortedStep<T, K>(host, source, 'smallest', count, order));
}

/**
 * Yields the `count` largest values, the largest first and equal ones in their order. It reads the
 * whole source at the first `next()`, and buffers only `count` values.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * await list(largest([5, 1, 4, 2], 2)); // => [5, 4]
 * ```
 */
export function largest<T, K = T>(
  source: AsyncSource<T>,
  count: number,
  order?: AsyncOrder<T, K>,
): ClosableAsyncIterator<T> {
  return run('largest', (host) => sortedStep<T, K>(host, source, 'largest', count, order));
}

/**
 * Gives the first of the smallest values, or `undefined` if there is none.
 *
 * @throws TypeError for a bad argument or an unknown option, or on keys that cannot be compared.
 * @example
 * ```ts
 * await min(['ccc', 'b', 'a'], { key: (word) => word.length }); // => 'b'
 * ```
 */
export function min<T, K = T>(
  source: AsyncSource<T>,
  order?: AsyncOrder<T, K>,
): Promise<T | undefined> {
  return only('min', (host) => sortedStep<T, K>(host, source, 'smallest', 1, order));
}

/**
 * Gives the first of the largest values, or `undefined` if there is none.
 *
 * @throws TypeError for a bad argument or an unknown option, or on keys that cannot be compared.
 * @example
 * ```ts
 * await max([2, 10, 9]); // => 10
 * ```
 */
export function max<T, K = T>(
  source: AsyncSource<T>,
  order?: AsyncOrder<T, K>,
): Promise<T | undefined> {
  return only('max', (host) => sortedStep<T, K>(host, source, 'largest', 1, order));
}

/**
 * Merges sorted sources into one sorted whole, equal values in the order of their sources. It holds
 * one value and key of each source, and takes O(log sources) a value.
 *
 * @throws TypeError for a bad argument or an unknown option; UnsortedInputError on a key out of order.
 * @example
 * ```ts
 * await list(collate([1, 4], [2, 3], [0])); // => [0, 1, 2, 3, 4]
 * ```
 */
export function collate<S extends AsyncSources>(
  ...sources: S
): ClosableAsyncIterator<AsyncValueOf<S[number]>>;
/** Merges sources that are sorted in the given order. */
export function collate<T, K = T>(
  ...parameters: [...sources: AsyncSource<T>[], order: AsyncOrder<T, K> | undefined]
): ClosableAsyncIterator<T>;
export function collate(...parameters: unknown[]): ClosableAsyncIterator<unknown> {
  return run('collate', (host) => collateStep(host, parameters));
}
