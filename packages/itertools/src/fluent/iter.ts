import { AbstractIterator, type IteratorSource } from '@x/iterators';
import { checkFunction, checkString, hasMethod } from '#internal/arguments';
import {
  close,
  collect,
  DONE,
  extend,
  fold,
  inheritIterator,
  isSource,
  pull,
} from '#internal/sync';
import { Action, resultOf, STAGE, stageOf, type Operation, type Stage } from '#internal/sync';
import {
  combinations,
  combinationsWithReplacement,
  powerset,
} from '../combinatorics/combinations.js';
import { permutations } from '../combinatorics/permutations.js';
import { product, productAll, type ProductOptions } from '../combinatorics/product.js';
import type {
  PaddedPair,
  ZipLongestOptions,
  ZipOptions,
  ZipPaddedOptions,
} from '../combine/steps.js';
import { chain, roundRobin, zipAll, zipLongest, zipPadded, zipped } from '../combine/sync.js';
import { filterOperation } from '../filter/steps.js';
import { compress, dedupe, filterFalse, uniqueOf } from '../filter/sync.js';
import { appendJoinText, type ListOptions } from '../finish/steps.js';
import {
  countBy,
  forEach,
  groupToMap,
  last,
  list,
  reduceIn,
  size,
  string,
  sumOf,
  tuple,
} from '../finish/sync.js';
import type { BatchOptions } from '../group/batched-steps.js';
import type { Undersized } from '../group/steps.js';
import { batchesOf } from '../group/sync-batches.js';
import { batched, chunkBy, groupBy, pairwise, windows } from '../group/sync.js';
import { cycle } from '../make/sync.js';
import { enumerateConverter, mapOperation, type Addable, type Total } from '../map/steps.js';
import { accumulate, flatMap, flatten, intersperse, starMap, tap } from '../map/sync.js';
import type { JoinOptions, JoinRow } from '../merges/join-steps.js';
import type { MergeCounts } from '../merges/steps.js';
import {
  joinSorted,
  mergeOrHandleSorted,
  mergeSorted,
  mergeSortedDescending,
} from '../merges/sync.js';
import type { Order } from '../order/ordering.js';
import { collate, largest, max, min, reversed, smallest, sorted } from '../order/sync.js';
import { forward, toNativeLimit } from '../runtime/arguments.js';
import type { IndexedPredicate } from '../runtime/callbacks.js';
import { pipeStep } from '../runtime/host.js';
import { run } from '../runtime/sync-host.js';
import type { Sources, ValueOf, ValuesOf } from '../runtime/sync-sources.js';
import { all, any, findIn, first, includes, nth } from '../search/sync.js';
import {
  dropOperation,
  takeOperation,
  takeWhileOperation,
  type TakeWhileOptions,
} from '../slice/steps.js';
import { dropLast, dropWhile, slice, takeLast, takeWhile } from '../slice/sync.js';
import type { Branches } from '../split/steps.js';
import { borrow, partition, tee } from '../split/sync.js';
import type { Measures, Summarized, WellSpelt } from '../summary/measures.js';
import { summarize, summarizeBy } from '../summary/sync.js';
import { owningMembers } from './members.js';

/**
 * Wraps a source, or what a generator function returns, in an iterator that has the functions as methods.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * iter([1, 2, 3, 4, 5]).filter((n) => n % 2 === 1).map((n) => n * 10).batched(2).toArray();
 * // => [[10, 30], [50]]
 * ```
 */
export function iter<T>(source: IteratorSource<T> | (() => IteratorSource<T>)): Iter<T> {
  const opened = (
    typeof source === 'function' && !isSource(source) ? (source as () => unknown)() : source
  ) as IteratorSource<T>;
  return new FluentIterator(stageOf(opened, 'iter'));
}

function fluent<T>(iterator: AbstractIterator<T>): Iter<T> {
  // As in `stageOfFluent`, the look-up sees few classes here.
  return new FluentIterator(iterator[STAGE] ?? stageOf(iterator));
}

/**
 * Makes a class a native iterator that offers its stage, unless a method was replaced, as by a spy, and
 * must be called. A member under that key would keep a bundler from dropping the class.
 */
function offerStage<I extends Iterator<unknown> & { return(): unknown }>(
  type: { prototype: I },
  stageBehind: (iterator: I) => Stage,
): object {
  const { prototype } = type;
  return Object.defineProperty(inheritIterator(type), STAGE, {
    get(this: I) {
      const isUnchanged = this.next === prototype.next && this.return === prototype.return;
      return isUnchanged ? stageBehind(this) : undefined;
    },
  });
}

function forwarded(...call: Parameters<typeof forward>): Iter<unknown> {
  return fluent(forward(...call) as AbstractIterator<unknown>);
}

/** Puts an operation on top of a fluent iterator, without the iterator that its function would make. */
function extended<T>(source: Iter<unknown>, operation: Operation): Iter<T> {
  return new FluentIterator(extend<T>(stageOfFluent(source), operation));
}

/** Is `stageOf`, with a look-up that sees no other class, and that V8 can therefore inline. */
function stageOfFluent<T>(source: Iter<T>): Stage<T> {
  return (source as { [STAGE]?: Stage<T> })[STAGE] ?? stageOf(source);
}

/**
 * An iterator with a method for each function that starts with a source. Make one with `iter`. A
 * method that is named like a native helper accepts what that accepts.
 *
 * @example
 * ```ts
 * const evens: Iter<number> = iter(count()).filter((n) => n % 2 === 0);
 * evens.take(3).toArray(); // => [0, 2, 4]
 * ```
 */
// An interface, because the bundled declarations would offer an exported class as a value too.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Iter<T> extends FluentIterator<T> {}

// Merged into the class, which gets these members from `inheritIterator`. A base class would make each
// instance slower to create.
interface FluentIterator<T> extends IteratorObject<T, undefined> {
  [Symbol.iterator](): this;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see above
class FluentIterator<T> {
  /** @internal */
  static readonly native = /* @__PURE__ */ offerStage<FluentIterator<unknown>>(
    this,
    (iterator) => iterator.#stage,
  );

  readonly #stage: Stage<T>;

  /** @internal It stands for the stage and adds none of its own, so it costs nothing a value. */
  constructor(stage: Stage<T>) {
    this.#stage = stage;
  }

  /** Returns the next value, or reports the end. */
  next(): IteratorResult<T, undefined> {
    return resultOf(pull(this.#stage));
  }

  /** Ends the iterator and closes its sources. */
  return(): IteratorResult<T, undefined> {
    close(this.#stage);
    return resultOf<T>(DONE);
  }

  /** Repeats the values without end. */
  cycle(): Iter<T> {
    return fluent(cycle(this));
  }

  /** Converts each value. */
  map<U>(converter: (value: T, index: number) => U): Iter<U> {
    return extended(this, mapOperation(converter));
  }

  /** Converts each tuple, whose members are the arguments. */
  starMap<A extends readonly unknown[], U>(
    this: Iter<A>,
    converter: (...values: NoInfer<A>) => U,
  ): Iter<U> {
    return fluent(starMap(this, converter));
  }

  /** Yields the values of each source that the converter returns. */
  flatMap<U>(converter: (value: T, index: number) => IteratorSource<U>): Iter<U> {
    return fluent(flatMap(this, converter));
  }

  /** Yields the values of each inner source in turn. */
  flatten<S extends IteratorSource<unknown>>(this: Iter<S>): Iter<ValueOf<S>> {
    return fluent(flatten(this));
  }

  /** Yields `[index, value]`, counting from `start`. */
  enumerate(start = 0): Iter<[index: number, value: T]> {
    return extended(this, { action: Action.Map, callback: enumerateConverter(start) });
  }

  /** Yields the running totals. */
  accumulate<A extends Addable>(
    this: Iter<A>,
    reducer?: undefined,
    initial?: Total<A>,
  ): Iter<Total<A>>;
  /** Yields the first value, and then the running results of the reducer. */
  accumulate(reducer: (total: T, value: T) => T): Iter<T>;
  /** Yields the initial value, and then the running results of the reducer. */
  accumulate<A>(reducer: (total: A, value: T) => A, initial: A): Iter<A>;
  accumulate(...parameters: unknown[]): unknown {
    return forwarded(accumulate, this, parameters);
  }

  /** Calls the action on each value as it passes. */
  tap(action: (value: T, index: number) => unknown): Iter<T> {
    return fluent(tap(this, action));
  }

  /** Yields the separator between each two values. */
  intersperse<S>(separator: S): Iter<T | S> {
    return fluent(intersperse(this, separator));
  }

  /** Keeps the values that satisfy the type guard. */
  filter<S extends T>(predicate: (value: T, index: number) => value is S): Iter<S>;
  /** Keeps the values that satisfy the predicate. */
  filter(predicate: (value: T, index: number) => unknown): Iter<T>;
  filter(predicate: IndexedPredicate<T>): unknown {
    return extended(this, filterOperation(predicate));
  }

  /** Keeps the values that fail the type guard. */
  filterFalse<S extends T>(predicate: (value: T, index: number) => value is S): Iter<Exclude<T, S>>;
  /** Keeps the values that fail the predicate. */
  filterFalse(predicate: (value: T, index: number) => unknown): Iter<T>;
  filterFalse(predicate: IndexedPredicate<T>): unknown {
    return fluent(filterFalse(this, predicate));
  }

  /** Keeps the values whose selector is truthy. */
  compress(selectors: IteratorSource<unknown>): Iter<T> {
    return fluent(compress(this, selectors));
  }

  /** Yields the first `count` values. */
  take(count: number): Iter<T> {
    return extended(this, takeOperation(toNativeLimit(count)));
  }

  /** Yields all but the first `count` values. */
  drop(count: number): Iter<T> {
    return extended(this, dropOperation(toNativeLimit(count)));
  }

  /** Yields the last `count` values, which it buffers. */
  takeLast(count: number): Iter<T> {
    return fluent(takeLast(this, count));
  }

  /** Yields all but the last `count` values, which it buffers. */
  dropLast(count: number): Iter<T> {
    return fluent(dropLast(this, count));
  }

  /** Yields values while they satisfy the type guard. */
  takeWhile<S extends T>(
    predicate: (value: T, index: number) => value is S,
    options?: { readonly inclusive?: false | undefined },
  ): Iter<S>;
  /** Yields values while they satisfy the predicate, and with `inclusive` the first that fails. */
  takeWhile(predicate: (value: T, index: number) => unknown, options?: TakeWhileOptions): Iter<T>;
  takeWhile(predicate: IndexedPredicate<T>, options?: TakeWhileOptions): unknown {
    return options === undefined
      ? extended(this, takeWhileOperation(predicate))
      : fluent(takeWhile(this, predicate, options));
  }

  /** Yields everything from the first value that fails the predicate. */
  dropWhile(predicate: (value: T, index: number) => unknown): Iter<T> {
    return fluent(dropWhile(this, predicate));
  }

  /** Yields the values before the index `stop`, or every `step`th from `start` up to `stop`. */
  slice(
    ...bounds: [stop: number | undefined] | [start: number, stop: number | undefined, step?: number]
  ): Iter<T> {
    return forwarded(slice, this, bounds) as Iter<T>;
  }

  /** Keeps the first value of each key. */
  unique(key?: (value: T) => unknown): Iter<T> {
    return new FluentIterator(uniqueOf(stageOfFluent(this), key));
  }

  /** Keeps the first value of each run of equal keys. */
  dedupe(key?: (value: T) => unknown): Iter<T> {
    return fluent(dedupe(this, key));
  }

  /** Goes on with each of the other sources in turn. */
  chain<S extends Sources>(...sources: S): Iter<T | ValueOf<S[number]>>;
  chain(...sources: Sources): unknown {
    return forwarded(chain, this, sources);
  }

  /** Yields tuples of one value from here and from each source, until the first ends. */
  zip<S extends Sources>(...sources: S): Iter<[T, ...ValuesOf<S>]>;
  /** Zips with the sources, with options. */
  zip<S extends Sources>(
    ...parameters: [...sources: S, options: ZipOptions | undefined]
  ): Iter<[T, ...ValuesOf<S>]>;
  zip(...parameters: unknown[]): unknown {
    return new FluentIterator(zipped([this, ...parameters]));
  }

  /** Zips the inner sources. */
  zipAll<S extends IteratorSource<unknown>>(
    this: Iter<S>,
    options?: ZipOptions,
  ): Iter<ValueOf<S>[]> {
    return fluent(zipAll(owningMembers(this), options));
  }

  /** Zips to the end of the longest source, with `undefined` for the others. */
  zipLongest<S extends Sources>(...sources: S): Iter<[T | undefined, ...ValuesOf<S, undefined>]>;
  /** Zips to the end of the longest source, with `fill` for the others. */
  zipLongest<S extends Sources, Fill>(
    ...parameters: [...sources: S, options: Required<ZipLongestOptions<Fill>>]
  ): Iter<[T | Fill, ...ValuesOf<S, Fill>]>;
  /** Zips to the end of the longest source, with options that may have no `fill`. */
  zipLongest<S extends Sources, Fill = undefined>(
    ...parameters: [...sources: S, options: ZipLongestOptions<Fill> | undefined]
  ): Iter<[T | Fill | undefined, ...ValuesOf<S, Fill | undefined>]>;
  zipLongest(...parameters: unknown[]): unknown {
    return forwarded(zipLongest, this, parameters);
  }

  /** Zips with one source, and pads a side whose option is present. */
  zipPadded<R, O extends ZipPaddedOptions = object>(
    right: IteratorSource<R>,
    options?: O,
  ): Iter<PaddedPair<T, R, O>> {
    return fluent(zipPadded(this, right, options));
  }

  /** Takes turns with the other sources. */
  roundRobin<S extends Sources>(...sources: S): Iter<T | ValueOf<S[number]>>;
  roundRobin(...sources: Sources): unknown {
    return forwarded(roundRobin, this, sources);
  }

  /** Yields arrays of `size` values; the last may be shorter. */
  batched(size: number, options?: BatchOptions<T>): Iter<T[]> {
    return fluent(batched(this, size, options));
  }

  /** Is `batched` without options, under its native name. */
  chunks(size: number): Iter<T[]> {
    return new FluentIterator(batchesOf('chunks', stageOfFluent(this), size));
  }

  /** Yields each full window of `size` values, moving on by `step`; see {@link windows} for `'allow-partial'`. */
  windows(size: number, step?: number | Undersized): Iter<T[]> {
    return fluent(windows(this, size, step));
  }

  /** Yields each value together with the next. */
  pairwise(): Iter<[T, T]> {
    return fluent(pairwise(this));
  }

  /** Yields `[key, values]` for each run of equal keys. It buffers one run. */
  chunkBy<K = T>(key?: (value: T) => K): Iter<[key: K, values: T[]]> {
    return fluent(chunkBy<T, K>(this, key));
  }

  /** Yields `[key, group]` for each run of equal keys. A group ends when this iterator advances. */
  groupBy<K = T>(key?: (value: T) => K): Iter<[key: K, group: Iter<T>]> {
    return iter(groupBy<T, K>(this, key)).map(([found, group]) => [found, fluent(group)]);
  }

  /** Returns `count` iterators that each yield all the values. */
  tee<Count extends number = 2>(count?: Count): Branches<Iter<T>, Count>;
  tee(count?: number): unknown {
    return tee(this, count).map((branch) => fluent(branch));
  }

  /** Returns the values that satisfy the type guard and those that do not. */
  partition<S extends T>(
    predicate: (value: T, index: number) => value is S,
  ): [matching: Iter<S>, others: Iter<Exclude<T, S>>];
  /** Returns the values that satisfy the predicate and those that do not. */
  partition(predicate: (value: T, index: number) => unknown): [matching: Iter<T>, others: Iter<T>];
  partition(predicate: IndexedPredicate<T>): unknown {
    return partition(this, predicate).map((branch) => fluent(branch));
  }

  /** Yields the values, but never closes this iterator. */
  borrow(): Iter<T> {
    return fluent(borrow(this));
  }

  /** Yields the values in order. */
  sorted<K = T>(order?: Order<T, K>): Iter<T> {
    return fluent(sorted(this, order));
  }

  /** Yields the values from last to first. */
  reversed(): Iter<T> {
    return fluent(reversed(this));
  }

  /** Yields the `count` smallest values, the smallest first. */
  smallest<K = T>(count: number, order?: Order<T, K>): Iter<T> {
    return fluent(smallest(this, count, order));
  }

  /** Yields the `count` largest values, the largest first. */
  largest<K = T>(count: number, order?: Order<T, K>): Iter<T> {
    return fluent(largest(this, count, order));
  }

  /** Merges with other sorted sources. */
  collate<S extends Sources>(...sources: S): Iter<T | ValueOf<S[number]>>;
  /** Merges with other sources that are sorted in the given order. */
  collate<U = T, K = T | U>(
    ...parameters: [...sources: IteratorSource<U>[], order: Order<T | NoInfer<U>, K> | undefined]
  ): Iter<T | U>;
  collate(...parameters: unknown[]): unknown {
    return forwarded(collate, this, parameters);
  }

  /** Yields the Cartesian product with the sources. */
  product<S extends Sources>(...sources: S): Iter<[T, ...ValuesOf<S>]>;
  /** Yields the Cartesian product with the sources, as tuples. */
  product<S extends Sources>(
    ...parameters: [...sources: S, options: { readonly repeat?: undefined } | undefined]
  ): Iter<[T, ...ValuesOf<S>]>;
  /** Yields the Cartesian product with the sources, all taken `repeat` times. */
  product<S extends Sources>(
    ...parameters: [...sources: S, options: ProductOptions | undefined]
  ): Iter<(T | ValueOf<S[number]>)[]>;
  product(...parameters: unknown[]): unknown {
    return forwarded(product, this, parameters);
  }

  /** Yields the Cartesian product of the inner sources. */
  productAll<S extends IteratorSource<unknown>>(
    this: Iter<S>,
    options?: ProductOptions,
  ): Iter<ValueOf<S>[]> {
    return fluent(productAll(owningMembers(this), options));
  }

  /** Yields each arrangement of `length` values, by default of all. */
  permutations(length?: number): Iter<T[]> {
    return fluent(permutations(this, length));
  }

  /** Yields each choice of `length` values. */
  combinations(length: number): Iter<T[]> {
    return fluent(combinations(this, length));
  }

  /** Yields each choice of `length` values, where one may be chosen more than once. */
  combinationsWithReplacement(length: number): Iter<T[]> {
    return fluent(combinationsWithReplacement(this, length));
  }

  /** Yields every subset, the shorter ones first. */
  powerset(): Iter<T[]> {
    return fluent(powerset(this));
  }

  /** Yields the full outer join with another input; both are sorted by key. */
  joinSorted<R, K>(
    right: IteratorSource<R>,
    options: JoinOptions<T, R, K>,
  ): Iter<JoinRow<T, R, K>> {
    return fluent(joinSorted(this, right, options));
  }

  /** Calls the consumer with each pair of equal keys in two ascending inputs. */
  mergeSorted<R, K>(
    leftKey: (value: T) => K,
    right: IteratorSource<R>,
    rightKey: (value: R) => K,
    consumer: (left: T, right: R) => unknown,
  ): MergeCounts {
    return mergeSorted(this, leftKey, right, rightKey, consumer);
  }

  /** Calls the consumer with each pair of equal keys in two descending inputs. */
  mergeSortedDescending<R, K>(
    leftKey: (value: T) => K,
    right: IteratorSource<R>,
    rightKey: (value: R) => K,
    consumer: (left: T, right: R) => unknown,
  ): MergeCounts {
    return mergeSortedDescending(this, leftKey, right, rightKey, consumer);
  }

  /** Calls the consumer with each pair in two ascending inputs, and with each value that has no partner. */
  mergeOrHandleSorted<R, K>(
    leftKey: (value: T) => K,
    right: IteratorSource<R>,
    rightKey: (value: R) => K,
    consumer: (left: T | undefined, right: R | undefined) => unknown,
  ): MergeCounts {
    return mergeOrHandleSorted(this, leftKey, right, rightKey, consumer);
  }

  /** Reads all the values, or the first `max`, into an array. */
  list(options?: ListOptions): T[] {
    return list(this, options);
  }

  /** Reads the values into an array. */
  toArray(): T[] {
    return collect(stageOfFluent(this));
  }

  /** Reads the values into a frozen array. */
  tuple(): readonly T[] {
    return tuple(this);
  }

  /** Joins the values into a string. */
  string(separator?: string): string {
    return string(this, separator);
  }

  /** Joins the values as an array's `join` does: by commas, with `null` and `undefined` empty. */
  join(separator = ','): string {
    checkString('join', 'separator', separator);
    return fold(stageOf(this), appendJoinText, []).join(separator);
  }

  /** Combines the values from left to right, starting with the first. */
  reduce(reducer: (accumulator: T, value: T, index: number) => T): T;
  /** Combines the values from left to right, starting with `initial`. */
  reduce<A = T>(reducer: (accumulator: A, value: T, index: number) => A, initial: A): A;
  reduce(reducer: (accumulator: T, value: T, index: number) => T, initial?: T): unknown {
    return reduceIn(stageOfFluent(this), reducer, arguments.length > 1, initial);
  }

  /** Whether every value satisfies the predicate, or without one is truthy. */
  all(predicate?: (value: T, index: number) => unknown): boolean {
    return all(this, predicate);
  }

  /** Whether every value satisfies the predicate. */
  every(predicate: (value: T, index: number) => unknown): boolean {
    checkFunction('every', 'predicate', predicate);
    return this.all(predicate);
  }

  /** Whether some value satisfies the predicate, or without one is truthy. */
  any(predicate?: (value: T, index: number) => unknown): boolean {
    return any(this, predicate);
  }

  /** Whether some value satisfies the predicate. */
  some(predicate: (value: T, index: number) => unknown): boolean {
    checkFunction('some', 'predicate', predicate);
    return this.any(predicate);
  }

  /** Returns the first value that satisfies the type guard, if any. */
  find<S extends T>(predicate: (value: T, index: number) => value is S): S | undefined;
  /** Returns the first value that satisfies the predicate, if any. */
  find(predicate: (value: T, index: number) => unknown): T | undefined;
  find(predicate: IndexedPredicate<T>): unknown {
    return findIn(stageOfFluent(this), predicate);
  }

  /** Whether a value is there, compared as in a `Set`. It closes this iterator. */
  includes(value: T): boolean {
    return includes(this, value);
  }

  /** Returns the first value, if any, and closes this iterator. */
  first(): T | undefined {
    return first(this);
  }

  /** Returns the last value, if any. */
  last(): T | undefined {
    return last(this);
  }

  /** Returns the value at an index, if any, and closes this iterator. */
  nth(index: number): T | undefined {
    return nth(this, index);
  }

  /** Counts the values by reading them all. */
  size(): number {
    return size(this);
  }

  /** Adds up numbers. */
  sum(this: Iter<number>): number;
  /** Adds up bigints. The sum of none is the number 0. */
  sum(this: Iter<bigint>): bigint | 0;
  /** Adds up integers of both kinds. The sum is a bigint if any of them is. */
  sum(this: Iter<number | bigint>): number | bigint;
  sum(): unknown {
    return sumOf(stageOfFluent(this));
  }

  /** Returns the first of the smallest values, if any. */
  min<K = T>(order?: Order<T, K>): T | undefined {
    return min(this, order);
  }

  /** Returns the first of the largest values, if any. */
  max<K = T>(order?: Order<T, K>): T | undefined {
    return max(this, order);
  }

  /** Collects the values by key. */
  groupToMap<K>(key: (value: T) => K): Map<K, T[]> {
    return groupToMap(this, key);
  }

  /** Counts the values of each key. */
  countBy<K>(key: (value: T) => K): Map<K, number> {
    return countBy(this, key);
  }

  /** Takes several measures in one pass. */
  summarize<M extends Measures<T>>(measures: M & WellSpelt<M>): Summarized<M> {
    return summarize<T, M>(this, measures);
  }

  /** Takes the measures for each key, in order of first sight. */
  summarizeBy<K, M extends Measures<T>>(
    key: (row: T) => K,
    measures: M & WellSpelt<M>,
  ): [key: K, result: Summarized<M>][] {
    return summarizeBy<T, K, M>(this, key, measures);
  }

  /** Calls the action on each value. */
  forEach(action: (value: T, index: number) => unknown): void {
    forEach(this, action);
  }

  /** Hands this iterator to a function, such as a generator, and goes on with the iterator it returns. */
  pipe<U>(transform: (source: Iter<T>) => Iterator<U>): Iter<U>;
  /** Hands this iterator to a function, and returns its result. */
  pipe<R>(transform: (source: Iter<T>) => R): R;
  pipe(transform: (source: Iter<T>) => unknown): unknown {
    checkFunction('pipe', 'transform', transform);
    const result = transform(this);
    if (!hasMethod(result, 'next') || !isSource(result)) return result;
    if (result instanceof FluentIterator || result instanceof AbstractIterator)
      return iter<unknown>(result);
    return fluent(run('pipe', (host) => pipeStep(host, this, result)));
  }
}
