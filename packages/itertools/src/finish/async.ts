import { checkFunction, checkString } from '#internal/arguments';
import {
  checkAsyncSource,
  drain,
  keeping,
  readUntil,
  type AsyncSource,
  type Awaitable,
} from '#internal/async';
import { take } from '../slice/async.js';
import { Adder } from './adder.js';
import {
  addToCount,
  addToGroup,
  appendText,
  increment,
  maxOf,
  refuseEmptyReduce,
} from './steps.js';
import type { ListOptions } from './steps.js';

/** Checks the source at once, and folds it with a reducer of ours, whose results are not awaited. */
export function fold<T, A>(
  caller: string,
  source: AsyncSource<T>,
  reducer: (accumulator: A, value: T, index: number) => A,
  accumulator: A,
): Promise<A> {
  checkAsyncSource(caller, source);
  const visit = (value: T, index: number) =>
    void (accumulator = reducer(accumulator, value, index));
  return readUntil(source, visit, undefined, () => accumulator);
}

function gather<T>(source: AsyncSource<T>): Promise<T[]> {
  const values: T[] = [];
  return keeping((room, release) =>
    readUntil(
      source,
      (value) => void values.push(room.add(value)),
      undefined,
      () => release(values),
    ),
  );
}

/**
 * Reads a source into a new array: all of it, or its first `max` values.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * await list('abc'); // => ['a', 'b', 'c']
 * await list('abc', { max: 2 }); // => ['a', 'b']
 * ```
 */
export function list<T>(source: AsyncSource<T>, options?: ListOptions): Promise<T[]> {
  checkAsyncSource('list', source);
  const max = maxOf(options);
  return gather(max === Infinity ? source : take(source, max));
}

/**
 * Reads a source into a frozen array.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * Object.isFrozen(await tuple('ab')); // => true
 * ```
 */
export function tuple<T>(source: AsyncSource<T>): Promise<readonly T[]> {
  checkAsyncSource('tuple', source);
  return gather(source).then((values) => Object.freeze(values));
}

/**
 * Joins the values into a string, each as `String` writes it, `null` and `undefined` included.
 *
 * @throws TypeError if the source is not iterable or the separator is not a string.
 * @example
 * ```ts
 * await string([1, 2, null], ', '); // => '1, 2, null'
 * ```
 */
export function string(source: AsyncSource<unknown>, separator = ''): Promise<string> {
  checkString('string', 'separator', separator);
  return fold('string', source, appendText, []).then((texts) => texts.join(separator));
}

/**
 * Combines the values from left to right, starting with the first.
 *
 * @throws TypeError for a bad argument, or for an empty source without an initial value.
 * @example
 * ```ts
 * await reduce([2, 3, 4], (total, n) => total * n); // => 24
 * await reduce('ab', (text, letter, index) => text + index + letter, '>'); // => '>0a1b'
 * ```
 */
export function reduce<T>(
  source: AsyncSource<T>,
  reducer: (accumulator: T, value: T, index: number) => Awaitable<T>,
): Promise<T>;
/** Combines the values from left to right, starting with `initial`, which may be `undefined`. */
export function reduce<T, A = T>(
  source: AsyncSource<T>,
  reducer: (accumulator: A, value: T, index: number) => Awaitable<A>,
  initial: A,
): Promise<A>;
export function reduce<T>(
  source: AsyncSource<T>,
  reducer: (accumulator: T, value: T, index: number) => Awaitable<T>,
  ...initial: [T?]
): Promise<T> {
  checkAsyncSource('reduce', source);
  checkFunction('reduce', 'reducer', reducer);
  let hasStarted = initial.length > 0;
  let accumulator = initial[0] as T;
  return readUntil(
    source,
    (value, index) => (hasStarted ? reducer(accumulator, value, index) : undefined),
    (result, value) => {
      accumulator = hasStarted ? (result as T) : value;
      hasStarted = true;
    },
    () => (hasStarted ? accumulator : refuseEmptyReduce()),
  );
}

/**
 * Gives the last value, or `undefined` if there is none.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * await last('abc'); // => 'c'
 * ```
 */
export function last<T>(source: AsyncSource<T>): Promise<T | undefined> {
  checkAsyncSource('last', source);
  let latest: T | undefined;
  return keeping((room, release) => {
    const visit = (value: T) => {
      room.remove(latest);
      latest = room.add(value);
    };
    return readUntil(source, visit, undefined, () => release(latest));
  });
}

/**
 * Counts the values by reading them all.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * await size('abc'); // => 3
 * ```
 */
export function size(source: AsyncSource<unknown>): Promise<number> {
  return fold('size', source, increment, 0);
}

/**
 * Adds up numbers, from left to right. Bigints, also among integers, add up exactly to a bigint.
 *
 * @throws TypeError if the source is not iterable, for any other value, and for a fraction among bigints.
 * @example
 * ```ts
 * await sum([1, 2, 3]); // => 6
 * await sum([1, 9007199254740993n]); // => 9007199254740994n
 * ```
 */
export function sum(source: AsyncSource<number>): Promise<number>;
/** Adds up bigints. The sum of an empty source is the number 0, since nothing tells its kind. */
export function sum(source: AsyncSource<bigint>): Promise<bigint | 0>;
/** Adds up integers of both kinds. The sum is a bigint if any of them is. */
export function sum(source: AsyncSource<number | bigint>): Promise<number | bigint>;
export function sum(source: AsyncSource<number | bigint>): Promise<number | bigint> {
  checkAsyncSource('sum', source);
  const adder = new Adder();
  return readUntil(
    source,
    (value, index) => adder.add(value, index),
    undefined,
    () => adder.total,
  );
}

/**
 * Collects the values by key, wherever they stand. Keys are compared as a `Map` does.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * await groupToMap([1, 2, 3], (n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
 * ```
 */
export function groupToMap<T, K>(
  source: AsyncSource<T>,
  key: (value: T) => Awaitable<K>,
): Promise<Map<K, T[]>> {
  checkKeyed('groupToMap', source, key);
  const groups = new Map<K, T[]>();
  return keeping((room, release) =>
    readUntil(
      source,
      (value) => key(value),
      (found, value) => void addToGroup(groups, found, room.add(value)),
      () => release(groups),
      false,
    ),
  );
}

/**
 * Counts the values of each key. Keys are compared as a `Map` does.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * await countBy('aba', identity); // => new Map([['a', 2], ['b', 1]])
 * ```
 */
export function countBy<T, K>(
  source: AsyncSource<T>,
  key: (value: T) => Awaitable<K>,
): Promise<Map<K, number>> {
  checkKeyed('countBy', source, key);
  const counts = new Map<K, number>();
  return readUntil(
    source,
    (value) => key(value),
    (found) => void addToCount(counts, found),
    () => counts,
  );
}

function checkKeyed(caller: string, source: unknown, key: unknown): void {
  checkAsyncSource(caller, source);
  checkFunction(caller, 'key', key);
}

/**
 * Calls the action on each value, one call at a time.
 *
 * @throws TypeError if the source is not iterable or the action is not a function.
 * @example
 * ```ts
 * const lines: string[] = [];
 * await forEach('ab', (letter, index) => lines.push(index + letter));
 * lines; // => ['0a', '1b']
 * ```
 */
export function forEach<T>(
  source: AsyncSource<T>,
  action: (value: T, index: number) => unknown,
): Promise<void> {
  checkAsyncSource('forEach', source);
  checkFunction('forEach', 'action', action);
  return drain(source, action);
}
