import { Driver, type Driven } from './driver.js';
import { AsyncInput } from './input.js';
import { NativeAsyncIterator, type ClosableAsyncIterator } from './native.js';
import { PromiseReader } from './readers.js';
import type { AsyncSource } from './source.js';
import { isPromiseLike, WAIT } from './step.js';
import type { Awaitable, Channel, Failure, Step } from './step.js';

/**
 * The base of every async iterator: it queues `next()`, stops at any time, and closes its inputs.
 *
 * A subclass writes `compute()`, which is synchronous. Where an `async` function would await, it
 * returns `WAIT`, and is called again when an input has answered. So a pipeline makes one promise for
 * each value that leaves it, however many stages it has, and nothing stands in the way of `return()`.
 */
export abstract class AsyncBase<T> extends NativeAsyncIterator implements ClosableAsyncIterator<T> {
  readonly #driver = new Driver(this as unknown as Driven<T>);

  /**
   * One step, taken only while someone waits for a value. It may be called at any time after it said
   * `WAIT`, so it keeps its progress in fields. `DONE` or a throw ends the iterator.
   * @internal
   */
  protected abstract compute(): Step<T>;

  /**
   * Runs once, at any kind of end, before the inputs are closed. A promise is waited for.
   * @internal
   */
  protected close?(failure: Failure | undefined): unknown;

  next(): Promise<IteratorResult<T, undefined>> {
    const reader = new PromiseReader<T>();
    this.#driver.request(reader);
    return reader.promise;
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    await this.#driver.shutDown();
    return { done: true, value: undefined };
  }

  /**
   * The way to read this iterator without promises, unless that would bypass another `next()`.
   * @internal
   */
  directChannel(): Channel<T> | undefined {
    return this.next === AsyncBase.prototype.next ? this.#driver : undefined;
  }

  /**
   * Adds a source that this iterator reads and will close. `wake` is for telling inputs apart.
   * @internal
   */
  protected open<V>(source: AsyncSource<V>, wake = () => this.wake()): AsyncInput<V> {
    const { inputs } = this.#driver;
    const input = new AsyncInput(source, {
      wake,
      forget: (ended) => inputs.delete(ended),
    });
    if (this.#driver.isOpen()) inputs.add(input);
    else void input.close();
    return input;
  }

  /**
   * Goes on with what a callback returned: at once, unless it is a promise. Return what this returns.
   * @internal
   */
  protected after<V>(result: Awaitable<V>, proceed: (value: V) => Step<T>): Step<T> {
    if (!isPromiseLike(result)) return proceed(result);
    this.#driver.suspend(result, proceed);
    return WAIT;
  }

  /**
   * Has `compute()` called again, if anyone waits. Inputs call it; so do a subclass's timers and tasks.
   * @internal
   */
  protected wake(): void {
    this.#driver.serve();
  }

  /**
   * Makes an abort end this iterator with the signal's reason. Call it last in the constructor.
   * @internal
   */
  protected abortOn(signal: AbortSignal | undefined): void {
    if (signal !== undefined) this.#driver.abortOn(signal);
  }

  /**
   * For `AsyncStage` alone.
   * @internal
   */
  protected relayFrom(input: AsyncInput<unknown>): void {
    this.#driver.relayFrom(input);
  }

  /**
   * Declares that this stage only passes its values on, so that the next one may read its source instead.
   * @internal
   */
  protected beTransparent(): void {
    this.#driver.isTransparent = true;
  }
}
