import { checkFunction } from '#internal/arguments';
import { advance, close, createStage, inheritIterator, OriginKind, resultOf } from '#internal/sync';
import { STAGE, DONE, stageOf, type Action, type IteratorSource, type Stage } from '#internal/sync';
import { refuseRemoval, removeBelow, removeOnce, type Removal } from './remove-once.js';

// Merged into the class, which gets these members from `inheritIterator`.
export interface AbstractIterator<T> extends IteratorObject<T, undefined> {
  /** Calls `return()`, for `using`. */
  [Symbol.dispose](): void;
}

/**
 * The base of every iterator: a subclass writes `compute()`, and `close()` if it holds a resource.
 * The base makes it a native iterator that is lazy, closes once and stays done.
 *
 * @example
 * ```ts
 * class Halving extends AbstractIterator<number> {
 *   #value = 16;
 *
 *   protected compute() {
 *     return this.#value > 1 ? (this.#value /= 2) : DONE;
 *   }
 * }
 * [...new Halving()]; // => [8, 4, 2, 1]
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see above
export abstract class AbstractIterator<T> {
  readonly #stage: Stage<T>;
  readonly #removal: Removal | false | undefined;

  /** @internal */
  static readonly native = /* @__PURE__ */ inheritIterator(this);

  /** @internal After `STAGE` comes a stage to stand for, in place of one that calls `compute()`, and its removal. */
  constructor(key?: typeof STAGE | false, stage?: Stage<T>, removal?: Removal) {
    this.#stage = key === STAGE ? (stage as Stage<T>) : createStage(OriginKind.Computed, this);
    this.#removal = key === STAGE && removal;
  }

  /** Returns the next value, or `DONE`. It is never called again after `DONE` or a throw. */
  protected abstract compute(): T | typeof DONE;

  /** Releases what the iterator holds. It runs once: at the end, on a throw or on `return()`. */
  protected close(): void {
    // Most iterators hold nothing.
  }

  /**
   * Returns the next value, or reports the end.
   *
   * @throws IllegalStateError when called from the iterator's own callback.
   */
  next(): IteratorResult<T, undefined> {
    return resultOf(advance(this.#stage));
  }

  /**
   * Ends the iterator and closes its sources.
   *
   * @throws IllegalStateError when called from the iterator's own callback.
   */
  return(): IteratorResult<T, undefined> {
    close(this.#stage);
    return resultOf<T>(DONE);
  }

  /**
   * Removes the last value from where it came from, if the iterator can.
   *
   * @throws UnsupportedOperationError unless a subclass supports it.
   */
  remove(): void {
    removeOnce(this.#stage, this.#removal || refuseRemoval());
  }

  /** @internal As in ES2025. Vue makes no proxy of a tagged object, behind which `#stage` would throw. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  /** @internal A subclass or a spy that replaces one of these methods must be used through it. */
  get [STAGE](): Stage<T> | undefined {
    // V8 reads this faster than `prototype`.
    const prototype = AbstractIterator.native as AbstractIterator<unknown>;
    const isUnchanged =
      this.next === prototype.next &&
      this.return === prototype.return &&
      this[Symbol.iterator] === prototype[Symbol.iterator];
    return isUnchanged ? this.#stage : undefined;
  }

  /** @internal */
  static stageOf<T>(iterator: AbstractIterator<T>): Stage<T> {
    return iterator.#stage;
  }

  /**
   * @internal Is a `ConvertingIterator` or a `FilteredIterator`, with the checks done in a function's name. It
   * is of this class itself, because V8 creates an instance of a subclass more slowly.
   */
  static extend<T>(
    caller: string,
    source: IteratorSource<unknown>,
    action: Action.Map | Action.Filter,
    callback: Stage['callback'],
    name: string,
  ): AbstractIterator<T> {
    const below = stageOf(source, caller);
    checkFunction(caller, name, callback);
    const stage = createStage<T>(action, undefined, callback, below);
    // @ts-expect-error -- Given a stage, it needs no `compute()`.
    return (stage.held = new AbstractIterator<T>(STAGE, stage, removeBelow) as AbstractIterator<T>);
  }
}
