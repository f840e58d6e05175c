import { DONE, inheritIterator, STAGE } from '#internal/pull';
import { UnsupportedOperationError } from './errors.js';
import { Stage, type Hooks } from './stage.js';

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
  readonly #stage = new Stage(this as unknown as Hooks<T>);

  /** @internal */
  static readonly native = /* @__PURE__ */ inheritIterator(this);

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
    const value = this.#stage.pull();
    const done = value === DONE;
    // One literal for both outcomes lets the compiler do without the object in a loop.
    return { value: done ? undefined : value, done } as IteratorResult<T, undefined>;
  }

  /**
   * Ends the iterator and closes its sources.
   *
   * @throws IllegalStateError when called from the iterator's own callback.
   */
  return(): IteratorResult<T, undefined> {
    this.#stage.close();
    return { value: undefined, done: true };
  }

  /**
   * Removes the last value from where it came from, if the iterator can.
   *
   * @throws UnsupportedOperationError unless a subclass supports it.
   */
  remove(): void {
    refuseRemoval();
  }

  /** @internal As in ES2025. Vue makes no proxy of a tagged object, behind which `#stage` would throw. */
  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  /** @internal A subclass or a spy that replaces `next` must be read through it. */
  get [STAGE](): Stage<T> | undefined {
    return this.next === AbstractIterator.prototype.next ? this.#stage : undefined;
  }

  /** @internal */
  static stageOf<T>(iterator: AbstractIterator<T>): Stage<T> {
    return iterator.#stage;
  }
}

export function refuseRemoval(): never {
  throw new UnsupportedOperationError('remove: not supported');
}
