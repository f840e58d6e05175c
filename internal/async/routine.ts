import { DONE } from '#internal/pull';
import { AsyncBase } from './iterator.js';
import { isPromiseLike, WAIT, type Awaitable, type Failure, type Step } from './step.js';

/** A generator that yields values and `WAIT`. Parts of one are called with `yield*`. */
export type Routine<T, Result = void> = Generator<T | typeof WAIT, Result, unknown>;

/**
 * An async iterator written as a plain generator, for logic with many places to wait. It reads like an
 * async generator, with `yield* input.read()` and `yield* this.settle(result)` for `await`, but can
 * be stopped at any of them. It is simply dropped then, so cleanup belongs in `close()`.
 */
export abstract class AsyncRoutine<T> extends AsyncBase<T> {
  #routine: Routine<T> | undefined;

  /** @internal */
  protected abstract run(): Routine<T>;

  /**
   * Waits for what a callback returned, if that is a promise.
   * @internal
   */
  protected *settle<V>(result: Awaitable<V>): Routine<never, V> {
    if (!isPromiseLike(result)) return result;
    let settled: V | undefined;
    this.after(result, (value) => {
      settled = value;
      return this.compute();
    });
    yield WAIT;
    return settled as V;
  }

  /** @internal */
  protected compute(): Step<T> {
    const result = (this.#routine ??= this.run()).next();
    return result.done ? DONE : result.value;
  }

  /** @internal */
  protected override close(_failure: Failure | undefined): unknown {
    return (this.#routine = undefined);
  }
}
