import type { ValueStore } from './changes.js';
import type { IndexedSource } from './source.js';

/**
 * A read-only view that always equals the same steps done on its source's `toArray()`. A change costs
 * O(log n) a step, and so does `get(index)`. Nothing has to be closed.
 *
 * A callback gets no index, and runs once for each value that enters or changes, when the view is next
 * read or watched. It must not change the source. If it throws, the owner's change stands, and reading
 * the view throws that error until the value at fault has left.
 */
export interface LiveSource<out T> extends IndexedSource<T> {
  /** Keeps the values that match. */
  filter<S extends T>(predicate: (value: T) => value is S): LiveSource<S>;
  filter(predicate: (value: T) => unknown): LiveSource<T>;
  /** Converts each value. A result stays the same object for as long as its value does. */
  map<R>(converter: (value: T) => R): LiveSource<R>;
  /** Orders the values as `sorted` of `@x/itertools` does. Ties keep the order of the source. */
  sorted<K = T>(order?: LiveOrder<T, K>): LiveSource<T>;
  /** Shows a window, with the bounds of an array's `slice`. Making one costs O(1). */
  slice(start: number, stop?: number): LiveSource<T>;
  /** Groups the values. Keys compare as in a `Map`, but arrays and dates by value. */
  groupBy<K>(key: (value: T) => K): LiveGroups<T, K>;
  /** Counts the values. */
  count(): LiveValue<number>;
  /** Adds up the amounts exactly and rounds once, so the sum does not drift with its history. */
  sum(amount: (value: T) => number): LiveValue<number>;
}

/** How a live source is sorted. */
export interface LiveOrder<T, K = T> {
  /** Gives what a value is ordered by. The default is the value itself. */
  readonly key?: ((value: T) => K) | undefined;
  /** Compares two keys. The default takes numbers, strings, dates or arrays, all of one kind. */
  readonly compare?: ((a: K, b: K) => number) | undefined;
  /** Puts the greatest first. Equal values keep their order. */
  readonly reverse?: boolean | undefined;
}

/** The groups of a live source. */
export interface LiveGroups<out T, K> {
  /** Returns the values with this key, also before there are any. */
  get(key: K): LiveSource<T>;
  /** Returns the keys of the groups that have values, in the order of their first values. */
  keys(): LiveSource<K>;
}

/** A result that follows its source. */
export interface LiveValue<out V> {
  /** The result as it is now. */
  readonly value: V;
  /** Tells the compiler what `toStore` gives. It is not there at run time. */
  readonly '~store'?: ValueStore<V>;
}
