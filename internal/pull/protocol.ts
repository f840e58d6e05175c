import type { Input } from './input.js';

/**
 * What `compute()` returns when no value is left. It is therefore the one value that cannot be iterated.
 *
 * @example
 * ```ts
 * class Never extends AbstractIterator<string> {
 *   protected compute(): typeof DONE {
 *     return DONE;
 *   }
 * }
 * [...new Never()]; // => []
 * ```
 */
export const DONE: unique symbol = Symbol.for('@x/DONE');

/** Anything that can be walked: an iterable, a string included, or a bare iterator. */
export type IteratorSource<T> = Iterable<T> | Iterator<T>;

export const enum State {
  /** Before the first value, or after the last one was removed. */
  Ready,
  HasValue,
  Running,
  Ended,
}

/** One of our iterators as the next stage sees it: it gives values without result objects. */
export interface PullStage<T> {
  state: State;
  /** Present where `fold` may do this stage's work in its own loop. */
  step: Step | undefined;
  pull(): T | typeof DONE;
}

/** A filter, a conversion or a plain pass, as data. */
export interface Step<T = unknown> {
  readonly input: Input<T>;
  readonly predicate?: (value: never, index: number) => unknown;
  readonly converter?: (value: never, index: number) => unknown;
  /** The index that the next call gets. */
  index: number;
}

/**
 * The key under which our iterators offer their `PullStage`. Other builds and versions look it up
 * too, so a change to `State`, `PullStage`, `Step` or the fields of `Input` needs a new number
 * here; they then fall back to `next()`.
 */
export const STAGE: unique symbol = Symbol.for('@x/stage.1');
