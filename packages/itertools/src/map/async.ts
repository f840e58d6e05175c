import { checkFunction } from '#internal/arguments';
import { checkAsyncSource, operate } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import { Action } from '#internal/sync';
import { run } from '../runtime/async-host.js';
import { isNoValue, type Feed, type Room, type Stepper } from '../runtime/host.js';
import { accumulateStep, enumerateConverter, mapOperation, starMapConverter } from './steps.js';
import type { AccumulateParameters, Addable, Total } from './steps.js';

/**
 * Yields what the converter makes of each value, one call at a time.
 *
 * @throws TypeError if the source is not iterable or the converter is not a function.
 * @example
 * ```ts
 * await list(map([1, 2], async (n) => n * 10)); // => [10, 20]
 * ```
 */
export function map<T, U>(
  source: AsyncSource<T>,
  converter: (value: T, index: number) => Awaitable<U>,
): ClosableAsyncIterator<U> {
  checkAsyncSource('map', source);
  return operate(source, mapOperation(converter));
}

/**
 * Calls the converter with the members of each tuple as its arguments.
 *
 * @throws TypeError for a bad argument, or on reaching a value that is not iterable.
 * @example
 * ```ts
 * await list(starMap(zip([2, 3], [5, 2]), Math.pow)); // => [32, 9]
 * ```
 */
export function starMap<T extends readonly unknown[] | [], U>(
  source: AsyncSource<T>,
  converter: (...values: NoInfer<T>) => Awaitable<U>,
): ClosableAsyncIterator<U> {
  checkAsyncSource('starMap', source);
  return operate(source, { action: Action.Map, callback: starMapConverter(converter) });
}

/**
 * Yields `[index, value]`, counting from `start`.
 *
 * @throws TypeError or RangeError if the source is not iterable or the start is not a safe integer.
 * @example
 * ```ts
 * await list(enumerate('ab', 1)); // => [[1, 'a'], [2, 'b']]
 * ```
 */
export function enumerate<T>(
  source: AsyncSource<T>,
  start = 0,
): ClosableAsyncIterator<[index: number, value: T]> {
  checkAsyncSource('enumerate', source);
  return operate(source, { action: Action.Map, callback: enumerateConverter<T>(start) });
}

/**
 * Yields the running totals of numbers, bigints or strings, or the running results of a reducer. An
 * initial value, even `undefined`, is yielded first.
 *
 * @throws TypeError for a bad argument, or without a reducer on values of mixed kinds, but for integers.
 * @example
 * ```ts
 * await list(accumulate([1, 2, 3])); // => [1, 3, 6]
 * await list(accumulate([2, 3], (total, n) => total * n, 10)); // => [10, 20, 60]
 * ```
 */
export function accumulate<T extends Addable>(
  source: AsyncSource<T>,
  reducer?: undefined,
  initial?: Total<T>,
): ClosableAsyncIterator<Total<T>>;
/** Yields the first value, and then the running results of the reducer. */
export function accumulate<T>(
  source: AsyncSource<T>,
  reducer: (total: T, value: T) => Awaitable<T>,
): ClosableAsyncIterator<T>;
/** Yields the initial value, and then the running results of the reducer. */
export function accumulate<T, A>(
  source: AsyncSource<T>,
  reducer: (total: A, value: T) => Awaitable<A>,
  initial: A,
): ClosableAsyncIterator<A>;
export function accumulate(
  source: AsyncSource<unknown>,
  ...parameters: AccumulateParameters
): ClosableAsyncIterator<unknown> {
  return run('accumulate', (host) => accumulateStep(host, source, parameters));
}

/**
 * Yields the values unchanged, and calls the action on each just before.
 *
 * @throws TypeError if the source is not iterable or the action is not a function.
 * @example
 * ```ts
 * const seen: number[] = [];
 * await first(tap([1, 2], (n) => seen.push(n))); // => 1
 * seen; // => [1]
 * ```
 */
export function tap<T>(
  source: AsyncSource<T>,
  action: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T> {
  checkAsyncSource('tap', source);
  checkFunction('tap', 'action', action);
  return operate(source, { action: Action.Filter, callback: action, conclude: () => true });
}

/**
 * Yields the separator between each two values, so it holds the second while it yields that.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * await list(intersperse([1, 2, 3], '+')); // => [1, '+', 2, '+', 3]
 * ```
 */
export function intersperse<T, S>(
  source: AsyncSource<T>,
  separator: S,
): ClosableAsyncIterator<T | S> {
  return run('intersperse', (host) => intersperseStep(host.room, host.open(source), separator));
}

function intersperseStep<T, S>(room: Room, input: Feed<T>, separator: S): Stepper<T | S> {
  const held: T[] = [];
  let hasStarted = false;
  return () => {
    if (held.length > 0) return room.handOver(held.pop() as T);
    const value = input.pull();
    if (isNoValue(value)) return value;
    if (hasStarted) held.push(room.add(value));
    hasStarted = true;
    return held.length > 0 ? separator : value;
  };
}
