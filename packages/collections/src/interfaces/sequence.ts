import type { Guard, Predicate } from './callbacks.js';
import type { Sink } from './sink.js';
import type { IndexedSource, Source } from './source.js';

/** A list that can be changed anywhere. A call that throws changes nothing. */
export interface Sequence<in out T> extends IndexedSource<T> {
  /** Inserts the value at an index from 0 to `size`, or throws `IndexOutOfBoundsError`. */
  insert(index: number, value: T): this;
  /** Inserts the values, in order, at an index from 0 to `size`. A string is a `TypeError`. */
  insertAll(index: number, values: Iterable<T>): this;
  /** Adds the value at the start. */
  prepend(value: T): this;
  /** Adds the values at the start, keeping their order. A string is a `TypeError`. */
  prependAll(values: Iterable<T>): this;
  /** Adds the value at the end. */
  append(value: T): this;
  /** Adds the values at the end. A string is a `TypeError`. */
  appendAll(values: Iterable<T>): this;
  /** Removes and returns the value at the index, or throws `IndexOutOfBoundsError`. */
  remove(index: number): T;
  /** Removes and returns the first value, or throws `NoSuchElementError`. */
  removeFirst(): T;
  /** Removes and returns the last value, or throws `NoSuchElementError`. */
  removeLast(): T;
  /** Removes the first value that equals this one, and tells whether there was one. */
  removeFirstOf(value: T): boolean;
  /** Removes and returns the first value that matches. */
  removeFirstMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  removeFirstMatch(predicate: Predicate<T>): T | undefined;
  /** Removes the last value that equals this one, and tells whether there was one. */
  removeLastOf(value: T): boolean;
  /** Removes and returns the last value that matches, searching from the end. */
  removeLastMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  removeLastMatch(predicate: Predicate<T>): T | undefined;
  /** Removes and returns the values that equal this one. */
  removeAll(value: T): Source<T>;
  /** Removes and returns the values that match. */
  removeAllMatches<S extends T>(predicate: Guard<T, S>): Source<S>;
  removeAllMatches(predicate: Predicate<T>): Source<T>;
  /** Keeps the values that equal this one, and returns the others. */
  retainAll(value: T): Source<T>;
  /** Keeps the values that match, and returns the others. */
  retainAllMatches(predicate: Predicate<T>): Source<T>;
  /** Swaps the value at the index and returns the old one, or throws `IndexOutOfBoundsError`. */
  replace(index: number, replacement: T): T;
  /** Swaps the values that equal this one, and returns the old ones. */
  replaceAll(value: T, replacement: T): Source<T>;
  /** Swaps the values that match, and returns the old ones. */
  replaceAllMatches<S extends T>(predicate: Guard<T, S>, replacement: T): Source<S>;
  replaceAllMatches(predicate: Predicate<T>, replacement: T): Source<T>;
  /** Removes and returns all values. */
  clear(): Source<T>;
  /** Returns a live view that can only read. */
  asSource(): IndexedSource<T>;
  /** Returns a view that can only append. */
  asSink(): Sink<T>;
}
