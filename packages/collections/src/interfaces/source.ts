import type { ProtectedIterator } from '@x/iterators';
import type { Guard, Predicate } from './callbacks.js';

/** Values that can be read and not changed. A `Source<Dog>` is a `Source<Animal>`. */
export interface Source<out T> extends Iterable<T> {
  /** The number of values. */
  readonly size: number;
  /** Tells whether there is no value. */
  isEmpty(): boolean;
  /** Returns the first value, or throws `NoSuchElementError`. */
  getFirst(): T;
  /** Returns the first value that matches. */
  getFirstMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  getFirstMatch(predicate: Predicate<T>): T | undefined;
  /** Returns a snapshot of the values that equal this one. */
  getAll(value: T): Source<T>;
  /** Returns a snapshot of the values that match. */
  getAllMatches<S extends T>(predicate: Guard<T, S>): Source<S>;
  getAllMatches(predicate: Predicate<T>): Source<T>;
  /** Tells whether a value equals this one. */
  contains(value: T): boolean;
  /** Tells whether a value matches. */
  containsMatch(predicate: Predicate<T>): boolean;
  /** Tells whether it contains each of the values. A string is a `TypeError`. */
  containsAll(values: Iterable<T>): boolean;
  /** Returns the values in a new array. */
  toArray(): T[];
  /** Returns the values in a new array, for `JSON.stringify`. */
  toJSON(): T[];
  /** Walks the values. The iterator cannot remove them. */
  [Symbol.iterator](): ProtectedIterator<T>;
}

/** A source whose values have positions, counted from 0. */
export interface IndexedSource<out T> extends Source<T> {
  /** Returns the value at the index, or throws `IndexOutOfBoundsError`. */
  get(index: number): T;
  /** Returns the last value, or throws `NoSuchElementError`. */
  getLast(): T;
  /** Returns the last value that matches, searching from the end. */
  getLastMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  getLastMatch(predicate: Predicate<T>): T | undefined;
  /** Tells whether the first value equals this one, or throws `NoSuchElementError`. */
  isFirst(value: T): boolean;
  /** Tells whether the last value equals this one, or throws `NoSuchElementError`. */
  isLast(value: T): boolean;
  /** Returns the index of the first value that equals this one. */
  firstIndexOf(value: T): number | undefined;
  /** Returns the index of the first value that matches. */
  firstIndexOfMatch(predicate: Predicate<T>): number | undefined;
  /** Returns the index of the last value that equals this one. */
  lastIndexOf(value: T): number | undefined;
  /** Returns the index of the last value that matches, searching from the end. */
  lastIndexOfMatch(predicate: Predicate<T>): number | undefined;
}
