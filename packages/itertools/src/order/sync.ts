import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { only, run } from '../runtime/sync-host.js';
import type { Sources, ValueOf } from '../runtime/sync-sources.js';
import { collateStep } from './collate-steps.js';
import type { Order } from './ordering.js';
import { reversedStep, sortedStep } from './steps.js';

/**
 * Yields the values in order. The sort is stable, also in reverse. It buffers the whole source at the
 * first `next()`.
 *
 * @throws TypeError for a bad argument or an unknown option, or on keys that cannot be compared.
 * @example
 * ```ts
 * list(sorted([10, 9, 2])); // => [2, 9, 10]
 * list(sorted(['a', 'bb', 'c'], { key: (word) => word.length, reverse: true })); // => ['bb', 'a', 'c']
 * ```
 */
export function sorted<T, K = T>(
  source: IteratorSource<T>,
  order?: Order<T, K>,
): AbstractIterator<T> {
  return run('sorted', (host) => sortedStep<T, K>(host, source, 'smallest', Infinity, order));
}

/**
 * Yields the values from last to first. It buffers the whole source at the first `next()`.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * string(reversed('abc')); // => 'cba'
 * ```
 */
export function reversed<T>(source: IteratorSource<T>): AbstractIterator<T> {
  return run('reversed', (host) => reversedStep(host, source));
}

/**
 * Yields the first `count` values of `sorted`. It reads the whole source at the first `next()`, and
 * buffers only `count` values.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * list(smallest([5, 1, 4, 2], 2)); // => [1, 2]
 * ```
 */
export function smallest<T, K = T>(
  source: IteratorSource<T>,
  count: number,
  order?: Order<T, K>,
): AbstractIterator<T> {
  return run('smallest', (host) => sortedStep<T, K>(host, source, 'smallest', count, order));
}

/**
 * Yields the `count` largest values, the largest first and equal ones in their order. It reads the
 * whole source at the first `next()`, and buffers only `count` values.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * list(largest([5, 1, 4, 2], 2)); // => [5, 4]
 * ```
 */
export function largest<T, K = T>(
  source: IteratorSource<T>,
  count: number,
  order?: Order<T, K>,
): AbstractIterator<T> {
  return run('largest', (host) => sortedStep<T, K>(host, source, 'largest', count, order));
}

/**
 * Returns the first of the smallest values, or `undefined` if there is none.
 *
 * @throws TypeError for a bad argument or an unknown option, or on keys that cannot be compared.
 * @example
 * ```ts
 * min(['ccc', 'b', 'a'], { key: (word) => word.length }); // => 'b'
 * ```
 */
export function min<T, K = T>(source: IteratorSource<T>, order?: Order<T, K>): T | undefined {
  return only('min', (host) => sortedStep<T, K>(host, source, 'smallest', 1, order));
}

/**
 * Returns the first of the largest values, or `undefined` if there is none.
 *
 * @throws TypeError for a bad argument or an unknown option, or on keys that cannot be compared.
 * @example
 * ```ts
 * max([2, 10, 9]); // => 10
 * ```
 */
export function max<T, K = T>(source: IteratorSource<T>, order?: Order<T, K>): T | undefined {
  return only('max', (host) => sortedStep<T, K>(host, source, 'largest', 1, order));
}

/**
 * Merges sorted sources into one sorted whole, equal values in the order of their sources. It holds
 * one value and key of each source, and takes O(log sources) a value.
 *
 * @throws TypeError for a bad argument or an unknown option; UnsortedInputError on a key out of order.
 * @example
 * ```ts
 * list(collate([1, 4], [2, 3], [0])); // => [0, 1, 2, 3, 4]
 * ```
 */
export function collate<S extends Sources>(...sources: S): AbstractIterator<ValueOf<S[number]>>;
/** Merges sources that are sorted in the given order. */
export function collate<T, K = T>(
  ...parameters: [...sources: IteratorSource<T>[], order: Order<T, K> | undefined]
): AbstractIterator<T>;
export function collate(...parameters: unknown[]): AbstractIterator<unknown> {
  return run('collate', (host) => collateStep(host, parameters));
}
