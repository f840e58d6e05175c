import { AGAIN, type AsyncSource } from '#internal/async';
import { only } from '../runtime/async-host.js';
import { callback, calling, type Predicate } from '../runtime/callbacks.js';
import { nthStep } from '../slice/steps.js';

/**
 * Gives the first value and closes the source, or gives `undefined` if there is none.
 *
 * @throws TypeError if the source is none.
 * @example
 * ```ts
 * await first('abc'); // => 'a'
 * ```
 */
export function first<T>(source: AsyncSource<T>): Promise<T | undefined> {
  return only('first', (host) => nthStep(host, source, 0));
}

/**
 * Gives the value at an index and closes the source, or gives `undefined` if there is none.
 *
 * @throws TypeError or RangeError if the source is none or the index is no non-negative integer.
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
 * @throws TypeError if the source is none or the predicate is no function.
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
export function find<T>(source: AsyncSource<T>, predicate: Predicate<T>): Promise<T | undefined> {
  return search('find', source, predicate, true).then((found) => found?.value);
}

/**
 * Whether some value satisfies the predicate, or without one is truthy. It stops at the first that does.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * await any([0, '', 3]); // => true
 * ```
 */
export function any<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown = Boolean,
): Promise<boolean> {
  return search('any', source, predicate, true).then((found) => found !== undefined);
}

/**
 * Whether every value satisfies the predicate, or without one is truthy. It stops at the first that fails.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * await all([2, 3], (n) => n % 2 === 0); // => false
 * ```
 */
export function all<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown = Boolean,
): Promise<boolean> {
  return search('all', source, predicate, false).then((found) => found === undefined);
}

/** The first value on which the predicate gives the wanted verdict, boxed. */
function search<T>(
  caller: string,
  source: AsyncSource<T>,
  predicate: Predicate<T>,
  wanted: boolean,
) {
  return only<{ value: T }>(caller, (host) =>
    calling(host.open(source), callback(host, 'predicate', predicate), (value, verdict) =>
      Boolean(verdict) === wanted ? { value } : AGAIN,
    ),
  );
}
