import { checkFunction, checkString, hasMethod } from '#internal/arguments';
import { ChannelIterator, channelTo, checkAsyncSource, isAsyncSource } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import { chain } from '../combine/async-chain.js';
import { roundRobin, zip, zipAll, zipLongest, zipPadded } from '../combine/async.js';
import type {
  PaddedPair,
  ZipLongestOptions,
  ZipOptions,
  ZipPaddedOptions,
} from '../combine/steps.js';
import { compress, dedupe, filter, filterFalse, unique } from '../filter/async.js';
import {
  countBy,
  fold,
  forEach,
  groupToMap,
  last,
  list,
  reduce,
  size,
  string,
  sum,
  tuple,
} from '../finish/async.js';
import { appendJoinText, type ListOptions } from '../finish/steps.js';
import {
  abortable,
  batched,
  flatMapConcurrent,
  mapConcurrent,
  merge,
  prefetch,
  rateLimit,
  timeout,
  toReadableStream,
} from '../flow/index.js';
import type { BatchedOptions, CallContext, MapConcurrentOptions } from '../flow/index.js';
import type { FlatMapConcurrentOptions, RateLimitOptions } from '../flow/index.js';
import { chunkBy, groupBy, pairwise, windows } from '../group/async.js';
import { batchedStep } from '../group/batched-steps.js';
import type { Undersized } from '../group/steps.js';
import { flatMap, flatten } from '../map/async-flatten.js';
import { accumulate, enumerate, intersperse, map, starMap, tap } from '../map/async.js';
import type { Addable, Total } from '../map/steps.js';
import {
  joinSorted,
  mergeOrHandleSorted,
  mergeSorted,
  mergeSortedDescending,
} from '../merges/async.js';
import type { AsyncJoinOptions, JoinRow } from '../merges/join-steps.js';
import type { MergeCounts } from '../merges/steps.js';
import { collate, largest, max, min, reversed, smallest, sorted } from '../order/async.js';
import type { AsyncOrder } from '../order/ordering.js';
import { forward, toNativeLimit } from '../runtime/arguments.js';
import { ownMembers, walking } from '../runtime/async-array-walk.js';
import { run } from '../runtime/async-host.js';
import type { AsyncSources, AsyncValueOf, AsyncValuesOf } from '../runtime/async-sources.js';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { pipeStep } from '../runtime/host.js';
import { all, any, find, first, includes, nth } from '../search/async.js';
import { drop, dropLast, dropWhile, slice, take, takeLast, takeWhile } from '../slice/async.js';
import type { TakeWhileOptions } from '../slice/steps.js';
import { borrow } from '../split/async-borrow.js';
import { partition, tee } from '../split/async.js';
import type { Branches } from '../split/steps.js';
import { summarize, summarizeBy } from '../summary/async.js';
import type { AsyncMeasures, Summarized, WellSpelt } from '../summary/measures.js';

/**
 * Wraps a source, or what a generator function returns, in an async iterator that has the functions as
 * methods.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * await aiter([1, 2, 3]).filter((n) => n % 2 === 1).map(async (n) => n * 10).toArray(); // => [10, 30]
 * ```
 */
export function aiter<T>(source: AsyncSource<T> | (() => AsyncSource<T>)): AsyncIter<T> {
  const opened = (
    typeof source === 'function' && !isAsyncSource(source) ? (source as () => unknown)() : source
  ) as AsyncSource<T>;
  checkAsyncSource('aiter', opened);
  return new FluentAsyncIterator(walking(opened));
}

function fluent(...call: Parameters<typeof forward>): AsyncIter<unknown> {
  return new FluentAsyncIterator(forward(...call) as ClosableAsyncIterator<unknown>);
}

/**
 * An async iterator with a method for each function that starts with a source. Make one with `aiter`.
 * A method that is named like a native helper accepts what that accepts.
 *
 * @example
 * ```ts
 * const doubles: AsyncIter<number> = aiter([1, 2]).map(async (n) => n * 2);
 * await doubles.sum(); // => 6
 * ```
 */
// An interface, because the bundled declarations would offer an exported class as a value too.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface AsyncIter<T> extends FluentAsyncIterator<T> {}

class FluentAsyncIterator<T> extends ChannelIterator<T> {
  /** @internal */
  constructor(source: AsyncSource<T>) {
    super(channelTo(source));
  }

  /** Converts each value, one call at a time. */
  map<U>(converter: (value: T, index: number) => Awaitable<U>): AsyncIter<U> {
    return new FluentAsyncIterator(map(this, converter));
  }

  /** Converts each tuple, whose members are the arguments. */
  starMap<A extends readonly unknown[], U>(
    this: AsyncIter<A>,
    converter: (...values: NoInfer<A>) => Awaitable<U>,
  ): AsyncIter<U> {
    return new FluentAsyncIterator(starMap(this, converter));
  }

  /** Yields the values of each source that the converter returns. */
  flatMap<S extends AsyncSource<unknown>>(
    converter: (value: T, index: number) => Awaitable<S>,
  ): AsyncIter<AsyncValueOf<S>> {
    return new FluentAsyncIterator(flatMap(this, converter));
  }

  /** Yields the values of each inner source in turn. */
  flatten<S extends AsyncSource<unknown>>(this: AsyncIter<S>): AsyncIter<AsyncValueOf<S>> {
    return new FluentAsyncIterator(flatten(this));
  }

  /** Yields `[index, value]`, counting from `start`. */
  enumerate(start?: number): AsyncIter<[index: number, value: T]> {
    return new FluentAsyncIterator(enumerate(this, start));
  }

  /** Yields the running totals. */
  accumulate<A extends Addable>(
    this: AsyncIter<A>,
    reducer?: undefined,
    initial?: Total<A>,
  ): AsyncIter<Total<A>>;
  /** Yields the first value, and then the running results of the reducer. */
  accumulate(reducer: (total: T, value: T) => Awaitable<T>): AsyncIter<T>;
  /** Yields the initial value, and then the running results of the reducer. */
  accumulate<A>(reducer: (total: A, value: T) => Awaitable<A>, initial: A): AsyncIter<A>;
  accumulate(...parameters: unknown[]): unknown {
    return fluent(accumulate, this, parameters);
  }

  /** Calls the action on each value as it passes. */
  tap(action: (value: T, index: number) => unknown): AsyncIter<T> {
    return new FluentAsyncIterator(tap(this, action));
  }

  /** Yields the separator between each two values. */
  intersperse<S>(separator: S): AsyncIter<T | S> {
    return new FluentAsyncIterator(intersperse(this, separator));
  }

  /** Keeps the values that satisfy the type guard. */
  filter<S extends T>(predicate: (value: T, index: number) => value is S): AsyncIter<S>;
  /** Keeps the values that satisfy the predicate. */
  filter(predicate: (value: T, index: number) => unknown): AsyncIter<T>;
  filter(predicate: IndexedPredicate<T>): unknown {
    return new FluentAsyncIterator(filter(this, predicate));
  }

  /** Keeps the values that fail the type guard. */
  filterFalse<S extends T>(
    predicate: (value: T, index: number) => value is S,
  ): AsyncIter<Exclude<T, S>>;
  /** Keeps the values that fail the predicate. */
  filterFalse(predicate: (value: T, index: number) => unknown): AsyncIter<T>;
  filterFalse(predicate: IndexedPredicate<T>): unknown {
    return new FluentAsyncIterator(filterFalse(this, predicate));
  }

  /** Keeps the values whose selector is truthy. */
  compress(selectors: AsyncSource<unknown>): AsyncIter<T> {
    return new FluentAsyncIterator(compress(this, selectors));
  }

  /** Yields the first `count` values. */
  take(count: number): AsyncIter<T> {
    return new FluentAsyncIterator(take(this, toNativeLimit(count)));
  }

  /** Yields all but the first `count` values. */
  drop(count: number): AsyncIter<T> {
    return new FluentAsyncIterator(drop(this, toNativeLimit(count)));
  }

  /** Yields the last `count` values, which it buffers. */
  takeLast(count: number): AsyncIter<T> {
    return new FluentAsyncIterator(takeLast(this, count));
  }

  /** Yields all but the last `count` values, which it buffers. */
  dropLast(count: number): AsyncIter<T> {
    return new FluentAsyncIterator(dropLast(this, count));
  }

  /** Yields values while they satisfy the type guard. */
  takeWhile<S extends T>(
    predicate: (value: T, index: number) => value is S,
    options?: { readonly inclusive?: false | undefined },
  ): AsyncIter<S>;
  /** Yields values while they satisfy the predicate, and with `inclusive` the first that fails. */
  takeWhile(
    predicate: (value: T, index: number) => unknown,
    options?: TakeWhileOptions,
  ): AsyncIter<T>;
  takeWhile(predicate: IndexedPredicate<T>, options?: TakeWhileOptions): unknown {
    return new FluentAsyncIterator(takeWhile(this, predicate, options));
  }

  /** Yields everything from the first value that fails the predicate. */
  dropWhile(predicate: (value: T, index: number) => unknown): AsyncIter<T> {
    return new FluentAsyncIterator(dropWhile(this, predicate));
  }

  /** Yields the values before the index `stop`, or every `step`th from `start` up to `stop`. */
  slice(
    ...bounds: [stop: number | undefined] | [start: number, stop: number | undefined, step?: number]
  ): AsyncIter<T> {
    return fluent(slice, this, bounds) as AsyncIter<T>;
  }

  /** Keeps the first value of each key. */
  unique(key?: (value: T) => unknown): AsyncIter<T> {
    return new FluentAsyncIterator(unique(this, key));
  }

  /** Keeps the first value of each run of equal keys. */
  dedupe(key?: (value: T) => unknown): AsyncIter<T> {
    return new FluentAsyncIterator(dedupe(this, key));
  }

  /** Goes on with each of the other sources in turn. */
  chain<S extends AsyncSources>(...sources: S): AsyncIter<T | AsyncValueOf<S[number]>>;
  chain(...sources: AsyncSources): unknown {
    return fluent(chain, this, sources);
  }

  /** Yields tuples of one value from here and from each source, until the first ends. */
  zip<S extends AsyncSources>(...sources: S): AsyncIter<[T, ...AsyncValuesOf<S>]>;
  /** Zips with the sources, with options. */
  zip<S extends AsyncSources>(
    ...parameters: [...sources: S, options: ZipOptions | undefined]
  ): AsyncIter<[T, ...AsyncValuesOf<S>]>;
  zip(...parameters: unknown[]): unknown {
    return fluent(zip, this, parameters);
  }

  /** Zips the inner sources. */
  zipAll<S extends AsyncSource<unknown>>(
    this: AsyncIter<S>,
    options?: ZipOptions,
  ): AsyncIter<AsyncValueOf<S>[]> {
    const rows = zipAll(this, options);
    ownMembers('zipAll', this);
    return new FluentAsyncIterator(rows);
  }

  /** Zips to the end of the longest source, with `undefined` for the others. */
  zipLongest<S extends AsyncSources>(
    ...sources: S
  ): AsyncIter<[T | undefined, ...AsyncValuesOf<S, undefined>]>;
  /** Zips to the end of the longest source, with `fill` for the others. */
  zipLongest<S extends AsyncSources, Fill>(
    ...parameters: [...sources: S, options: Required<ZipLongestOptions<Fill>>]
  ): AsyncIter<[T | Fill, ...AsyncValuesOf<S, Fill>]>;
  /** Zips to the end of the longest source, with options that may have no `fill`. */
  zipLongest<S extends AsyncSources, Fill = undefined>(
    ...parameters: [...sources: S, options: ZipLongestOptions<Fill> | undefined]
  ): AsyncIter<[T | Fill | undefined, ...AsyncValuesOf<S, Fill | undefined>]>;
  zipLongest(...parameters: unknown[]): unknown {
    return fluent(zipLongest, this, parameters);
  }

  /** Zips with one source, and pads a side whose option is present. */
  zipPadded<R, O extends ZipPaddedOptions = object>(
    right: AsyncSource<R>,
    options?: O,
  ): AsyncIter<PaddedPair<T, R, O>> {
    return new FluentAsyncIterator(zipPadded(this, right, options));
  }

  /** Takes turns with the other sources. */
  roundRobin<S extends AsyncSources>(...sources: S): AsyncIter<T | AsyncValueOf<S[number]>>;
  roundRobin(...sources: AsyncSources): unknown {
    return fluent(roundRobin, this, sources);
  }

  /** Yields arrays of `size` values; the last, or one that has waited `maxWait` ms, may be shorter. */
  batched(size: number, options?: BatchedOptions<T>): AsyncIter<T[]> {
    return new FluentAsyncIterator(batched(this, size, options));
  }

  /** Is `batched` without options, under its native name. */
  chunks(size: number): AsyncIter<T[]> {
    return new FluentAsyncIterator(run('chunks', (host) => batchedStep<T>(host, this, size)));
  }

  /** Yields each full window of `size` values, moving on by `step`; see {@link windows} for `'allow-partial'`. */
  windows(size: number, step?: number | Undersized): AsyncIter<T[]> {
    return new FluentAsyncIterator(windows(this, size, step));
  }

  /** Yields each value together with the next. */
  pairwise(): AsyncIter<[T, T]> {
    return new FluentAsyncIterator(pairwise(this));
  }

  /** Yields `[key, values]` for each run of equal keys. It buffers one run. */
  chunkBy<K = T>(key?: (value: T) => Awaitable<K>): AsyncIter<[key: K, values: T[]]> {
    return new FluentAsyncIterator(chunkBy<T, K>(this, key));
  }

  /** Yields `[key, group]` for each run of equal keys. Read each group before asking for the next. */
  groupBy<K = T>(key?: (value: T) => Awaitable<K>): AsyncIter<[key: K, group: AsyncIter<T>]> {
    return aiter(groupBy<T, K>(this, key)).map(([found, group]) => [
      found,
      new FluentAsyncIterator(group),
    ]);
  }

  /** Returns `count` iterators that each yield all the values. */
  tee<Count extends number = 2>(count?: Count): Branches<AsyncIter<T>, Count>;
  tee(count?: number): unknown {
    return tee(this, count).map((branch) => new FluentAsyncIterator(branch));
  }

  /** Returns the values that satisfy the type guard and those that do not. */
  partition<S extends T>(
    predicate: (value: T, index: number) => value is S,
  ): [matching: AsyncIter<S>, others: AsyncIter<Exclude<T, S>>];
  /** Returns the values that satisfy the predicate and those that do not. */
  partition(
    predicate: (value: T, index: number) => unknown,
  ): [matching: AsyncIter<T>, others: AsyncIter<T>];
  partition(predicate: IndexedPredicate<T>): unknown {
    return partition(this, predicate).map((branch) => new FluentAsyncIterator(branch));
  }

  /** Yields the values, but never closes this iterator. */
  borrow(): AsyncIter<T> {
    return new FluentAsyncIterator(borrow(this));
  }

  /** Yields the values in order. */
  sorted<K = T>(order?: AsyncOrder<T, K>): AsyncIter<T> {
    return new FluentAsyncIterator(sorted(this, order));
  }

  /** Yields the values from last to first. */
  reversed(): AsyncIter<T> {
    return new FluentAsyncIterator(reversed(this));
  }

  /** Yields the `count` smallest values, the smallest first. */
  smallest<K = T>(count: number, order?: AsyncOrder<T, K>): AsyncIter<T> {
    return new FluentAsyncIterator(smallest(this, count, order));
  }

  /** Yields the `count` largest values, the largest first. */
  largest<K = T>(count: number, order?: AsyncOrder<T, K>): AsyncIter<T> {
    return new FluentAsyncIterator(largest(this, count, order));
  }

  /** Merges with other sorted sources. */
  collate<S extends AsyncSources>(...sources: S): AsyncIter<T | AsyncValueOf<S[number]>>;
  /** Merges with other sources that are sorted in the given order. */
  collate<U = T, K = T | U>(
    ...parameters: [...sources: AsyncSource<U>[], order: AsyncOrder<T | NoInfer<U>, K> | undefined]
  ): AsyncIter<T | U>;
  collate(...parameters: unknown[]): unknown {
    return fluent(collate, this, parameters);
  }

  /** Yields the full outer join with another input; both are sorted by key. */
  joinSorted<R, K>(
    right: AsyncSource<R>,
    options: AsyncJoinOptions<T, R, K>,
  ): AsyncIter<JoinRow<T, R, K>> {
    return new FluentAsyncIterator(joinSorted(this, right, options));
  }

  /** Calls the consumer with each pair of equal keys in two ascending inputs. */
  mergeSorted<R, K>(
    leftKey: (value: T) => Awaitable<K>,
    right: AsyncSource<R>,
    rightKey: (value: R) => Awaitable<K>,
    consumer: (left: T, right: R) => unknown,
  ): Promise<MergeCounts> {
    return mergeSorted(this, leftKey, right, rightKey, consumer);
  }

  /** Calls the consumer with each pair of equal keys in two descending inputs. */
  mergeSortedDescending<R, K>(
    leftKey: (value: T) => Awaitable<K>,
    right: AsyncSource<R>,
    rightKey: (value: R) => Awaitable<K>,
    consumer: (left: T, right: R) => unknown,
  ): Promise<MergeCounts> {
    return mergeSortedDescending(this, leftKey, right, rightKey, consumer);
  }

  /** Calls the consumer with each pair in two ascending inputs, and with each value that has no partner. */
  mergeOrHandleSorted<R, K>(
    leftKey: (value: T) => Awaitable<K>,
    right: AsyncSource<R>,
    rightKey: (value: R) => Awaitable<K>,
    consumer: (left: T | undefined, right: R | undefined) => unknown,
  ): Promise<MergeCounts> {
    return mergeOrHandleSorted(this, leftKey, right, rightKey, consumer);
  }

  /** Reads all the values, or the first `max`, into an array. */
  list(options?: ListOptions): Promise<T[]> {
    return list(this, options);
  }

  /** Reads the values into an array. */
  toArray(): Promise<T[]> {
    return list(this);
  }

  /** Reads the values into a frozen array. */
  tuple(): Promise<readonly T[]> {
    return tuple(this);
  }

  /** Joins the values into a string. */
  string(separator?: string): Promise<string> {
    return string(this, separator);
  }

  /** Joins the values as an array's `join` does: by commas, with `null` and `undefined` empty. */
  join(separator = ','): Promise<string> {
    checkString('join', 'separator', separator);
    return fold('join', this, appendJoinText, []).then((texts) => texts.join(separator));
  }

  /** Combines the values from left to right, starting with the first. */
  reduce(reducer: (accumulator: T, value: T, index: number) => Awaitable<T>): Promise<T>;
  /** Combines the values from left to right, starting with `initial`. */
  reduce<A = T>(
    reducer: (accumulator: A, value: T, index: number) => Awaitable<A>,
    initial: A,
  ): Promise<A>;
  reduce(...parameters: unknown[]): unknown {
    return forward(reduce, this, parameters);
  }

  /** Whether every value satisfies the predicate, or without one is truthy. */
  all(predicate?: (value: T, index: number) => unknown): Promise<boolean> {
    return all(this, predicate);
  }

  /** Whether every value satisfies the predicate. */
  every(predicate: (value: T, index: number) => unknown): Promise<boolean> {
    checkFunction('every', 'predicate', predicate);
    return this.all(predicate);
  }

  /** Whether some value satisfies the predicate, or without one is truthy. */
  any(predicate?: (value: T, index: number) => unknown): Promise<boolean> {
    return any(this, predicate);
  }

  /** Whether some value satisfies the predicate. */
  some(predicate: (value: T, index: number) => unknown): Promise<boolean> {
    checkFunction('some', 'predicate', predicate);
    return this.any(predicate);
  }

  /** Gives the first value that satisfies the type guard, if any. */
  find<S extends T>(predicate: (value: T, index: number) => value is S): Promise<S | undefined>;
  /** Gives the first value that satisfies the predicate, if any. */
  find(predicate: (value: T, index: number) => unknown): Promise<T | undefined>;
  find(predicate: IndexedPredicate<T>): unknown {
    return find(this, predicate);
  }

  /** Whether a value is there, compared as in a `Set`. It closes this iterator. */
  includes(value: T): Promise<boolean> {
    return includes(this, value);
  }

  /** Gives the first value, if any, and closes this iterator. */
  first(): Promise<T | undefined> {
    return first(this);
  }

  /** Gives the last value, if any. */
  last(): Promise<T | undefined> {
    return last(this);
  }

  /** Gives the value at an index, if any, and closes this iterator. */
  nth(index: number): Promise<T | undefined> {
    return nth(this, index);
  }

  /** Counts the values by reading them all. */
  size(): Promise<number> {
    return size(this);
  }

  /** Adds up numbers. */
  sum(this: AsyncIter<number>): Promise<number>;
  /** Adds up bigints. The sum of none is the number 0. */
  sum(this: AsyncIter<bigint>): Promise<bigint | 0>;
  /** Adds up integers of both kinds. The sum is a bigint if any of them is. */
  sum(this: AsyncIter<number | bigint>): Promise<number | bigint>;
  sum(): unknown {
    return forward(sum, this, []);
  }

  /** Gives the first of the smallest values, if any. */
  min<K = T>(order?: AsyncOrder<T, K>): Promise<T | undefined> {
    return min(this, order);
  }

  /** Gives the first of the largest values, if any. */
  max<K = T>(order?: AsyncOrder<T, K>): Promise<T | undefined> {
    return max(this, order);
  }

  /** Collects the values by key. */
  groupToMap<K>(key: (value: T) => Awaitable<K>): Promise<Map<K, T[]>> {
    return groupToMap(this, key);
  }

  /** Counts the values of each key. */
  countBy<K>(key: (value: T) => Awaitable<K>): Promise<Map<K, number>> {
    return countBy(this, key);
  }

  /** Takes several measures in one pass. */
  summarize<M extends AsyncMeasures<T>>(measures: M & WellSpelt<M>): Promise<Summarized<M>> {
    return summarize<T, M>(this, measures);
  }

  /** Takes the measures for each key, in order of first sight. */
  summarizeBy<K, M extends AsyncMeasures<T>>(
    key: (row: T) => Awaitable<K>,
    measures: M & WellSpelt<M>,
  ): Promise<[key: K, result: Summarized<M>][]> {
    return summarizeBy<T, K, M>(this, key, measures);
  }

  /** Calls the action on each value. */
  forEach(action: (value: T, index: number) => unknown): Promise<void> {
    return forEach(this, action);
  }

  /** Converts several values at once. */
  mapConcurrent<U>(
    converter: (value: T, context: CallContext) => Awaitable<U>,
    options?: MapConcurrentOptions,
  ): AsyncIter<U> {
    return new FluentAsyncIterator(mapConcurrent(this, converter, options));
  }

  /** Reads several of the sources that the converter returns at once, and yields their values as they arrive. */
  flatMapConcurrent<S extends AsyncSource<unknown>>(
    converter: (value: T, context: CallContext) => Awaitable<S>,
    options?: FlatMapConcurrentOptions,
  ): AsyncIter<AsyncValueOf<S>> {
    return new FluentAsyncIterator(flatMapConcurrent(this, converter, options));
  }

  /** Yields the values from here and from the other sources as they arrive. */
  merge<S extends AsyncSources>(...sources: S): AsyncIter<T | AsyncValueOf<S[number]>>;
  merge(...sources: AsyncSources): unknown {
    return fluent(merge, this, sources);
  }

  /** Reads up to `count` values ahead. */
  prefetch(count: number): AsyncIter<T> {
    return new FluentAsyncIterator(prefetch(this, count));
  }

  /** Lets at most `count` values pass in any `per` milliseconds. */
  rateLimit(count: number, options: RateLimitOptions): AsyncIter<T> {
    return new FluentAsyncIterator(rateLimit(this, count, options));
  }

  /** Throws a `TimeoutError`, and closes this iterator, when a value takes longer than `ms` milliseconds. */
  timeout(ms: number): AsyncIter<T> {
    return new FluentAsyncIterator(timeout(this, ms));
  }

  /** Throws the signal's reason, and closes this iterator, when the signal aborts. */
  abortable(signal: AbortSignal): AsyncIter<T> {
    return new FluentAsyncIterator(abortable(this, signal));
  }

  /** Makes a `ReadableStream` of the values. */
  toReadableStream(): ReadableStream<T> {
    return toReadableStream(this);
  }

  /** Hands this iterator to a function, such as a generator, and goes on with the iterator it returns. */
  pipe<U>(transform: (source: AsyncIter<T>) => AsyncIterator<U> | Iterator<U>): AsyncIter<U>;
  /** Hands this iterator to a function, and returns its result. */
  pipe<R>(transform: (source: AsyncIter<T>) => R): R;
  pipe(transform: (source: AsyncIter<T>) => unknown): unknown {
    checkFunction('pipe', 'transform', transform);
    const result = transform(this);
    if (!hasMethod(result, 'next') || !isAsyncSource(result)) return result;
    if (result instanceof ChannelIterator) return aiter<unknown>(result);
    return new FluentAsyncIterator(run('pipe', (host) => pipeStep(host, this, result)));
  }
}
