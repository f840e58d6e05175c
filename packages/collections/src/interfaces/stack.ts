import type { Guard, Predicate } from './callbacks.js';
import type { Sink } from './sink.js';
import type { Source } from './source.js';

/** Last in, first out. The top is the first value and has index 0, and a walk starts there. */
export interface Stack<in out T> extends Source<T> {
  /** Puts the value on top. */
  push(value: T): this;
  /** Pushes all the values or none. The last ends on top. A string is a `TypeError`. */
  pushAll(values: Iterable<T>): this;
  /** Removes and returns the top, or throws `NoSuchElementError`. */
  pop(): T;
  /** Pops so many values and returns them, top first, or throws `RangeError` and pops none. */
  popAll(count: number): Source<T>;
  /** Pops as long as the top matches, and returns those values, top first. */
  popAllMatches<S extends T>(predicate: Guard<T, S>): Source<S>;
  popAllMatches(predicate: Predicate<T>): Source<T>;
  /** Returns the value so far below the top, or throws `IndexOutOfBoundsError`. */
  get(index: number): T;
  /** Returns the index of the topmost value that equals this one. */
  firstIndexOf(value: T): number | undefined;
  /** Returns the index of the topmost value that matches. */
  firstIndexOfMatch(predicate: Predicate<T>): number | undefined;
  /** Swaps the top for the value and returns the old top, or throws `NoSuchElementError`. */
  replace(value: T): T;
  /** Removes all values and returns them, top first. */
  clear(): Source<T>;
  /** Returns a live view that can only read. */
  asSource(): Source<T>;
  /** Returns a view that can only push. */
  asSink(): Sink<T>;
}
