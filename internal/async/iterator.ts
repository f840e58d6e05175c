import { DONE } from '#internal/pull';
import { AsyncInput } from './input.js';
import { NativeAsyncIterator, type ClosableAsyncIterator } from './native.js';
import { PromiseReader, ReaderQueue } from './readers.js';
import type { AsyncSource } from './source.js';
import { AGAIN, attempt, isPromiseLike, WAIT } from './step.js';
import type { Awaitable, Failure, Reader, Step } from './step.js';

/**
 * The base of every async iterator: it queues `next()`, stops at any time, and closes its inputs.
 *
 * A subclass writes `compute()`, which is synchronous. Where an `async` function would await, it
 * returns `WAIT`, and is called again when an input has answered. So a pipeline makes one promise for
 * each value that leaves it, however many stages it has, and nothing stands in the way of `return()`.
 */
export abstract class AsyncBase<T> extends NativeAsyncIterator implements ClosableAsyncIterator<T> {
  readonly #readers = new ReaderQueue<T>();
  readonly #inputs = new Set<AsyncInput<unknown>>();
  #state: 'open' | 'closing' | 'done' = 'open';
  #isComputing = false;
  #wasWokenMeanwhile = false;
  /** Takes the place of `compute()` from a callback's promise until its continuation has run. */
  #resume: (() => Step<T>) | undefined;
  /** What the next reader is told before the end. */
  #failure: Failure | undefined;
  #closing: Promise<Failure | undefined> | undefined;
  #stopListening: (() => void) | undefined;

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
    return new Promise((resolve, reject) => this.request(new PromiseReader(resolve, reject)));
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    const wasOpen = this.#state === 'open';
    // A `next()` that waits for a slow close is set free, and the close is not waited for again.
    const isHurried = this.#state === 'closing' && !this.#readers.isEmpty();
    if (!isHurried) this.#failure = undefined;
    this.#end(undefined);
    this.#finish();
    const failure = isHurried ? undefined : await this.#closing;
    if (wasOpen && failure) throw failure.error;
    return { done: true, value: undefined };
  }

  /**
   * `next()` without the promise.
   * @internal
   */
  request(reader: Reader<T>): void {
    this.#readers.push(reader);
    this.#serve();
  }

  /**
   * Adds a source that this iterator reads and will close.
   * @internal
   */
  protected open<V>(source: AsyncSource<V>): AsyncInput<V> {
    const input = new AsyncInput(source, {
      wake: () => this.wake(),
      forget: (ended) => this.#inputs.delete(ended),
    });
    if (this.#state === 'open') this.#inputs.add(input);
    else void input.close();
    return input;
  }

  /**
   * Goes on with what a callback returned: at once, unless it is a promise. Return what this returns.
   * @internal
   */
  protected after<V>(result: Awaitable<V>, proceed: (value: V) => Step<T>): Step<T> {
    if (!isPromiseLike(result)) return proceed(result);
    const resumeWith = (step: () => Step<T>) => {
      if (this.#state !== 'open') return;
      this.#resume = () => {
        this.#resume = undefined;
        return step();
      };
      this.#serve();
    };
    this.#resume = () => WAIT;
    Promise.resolve(result).then(
      (value) => resumeWith(() => proceed(value)),
      (error: unknown) =>
        resumeWith(() => {
          throw error;
        }),
    );
    return WAIT;
  }

  /**
   * Has `compute()` called again, if anyone waits. Inputs call it; so do a subclass's timers and tasks.
   * @internal
   */
  protected wake(): void {
    this.#serve();
  }

  /**
   * Makes an abort end this iterator with the signal's reason. Call it last in the constructor.
   * @internal
   */
  protected abortOn(signal: AbortSignal | undefined): void {
    if (signal === undefined) return;
    const abort = () => {
      this.#end({ error: signal.reason });
      if (!this.#readers.isEmpty()) this.#finish();
    };
    this.#stopListening = () => signal.removeEventListener('abort', abort);
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort);
  }

  #serve(): void {
    if (this.#isComputing) {
      this.#wasWokenMeanwhile = true;
      return;
    }
    while (!this.#readers.isEmpty() && this.#state === 'open') {
      const step = this.#step();
      // A callback may have stopped this iterator.
      if ((this.#state as string) !== 'open') break;
      if (step === WAIT) {
        if (!this.#wasWokenMeanwhile) return;
      } else if (step === DONE) this.#end(undefined);
      else if (step !== AGAIN) this.#readers.shift().receive(step);
    }
    if (this.#state === 'done') this.#finish();
  }

  #step(): Step<T> {
    this.#isComputing = true;
    this.#wasWokenMeanwhile = false;
    try {
      return this.#resume === undefined ? this.compute() : this.#resume();
    } catch (error) {
      this.#end({ error });
      return DONE;
    } finally {
      this.#isComputing = false;
    }
  }

  /** Closes everything. Readers hear of the end when that is over. */
  #end(failure: Failure | undefined): void {
    if (this.#state !== 'open') return;
    this.#state = 'closing';
    this.#failure = failure;
    this.#resume = undefined;
    this.#closing = this.#closeAll(failure);
  }

  async #closeAll(cause: Failure | undefined): Promise<Failure | undefined> {
    const closings: (Promise<Failure | undefined> | undefined)[] = [
      attempt(() => this.close?.(cause)),
    ];
    for (const input of this.#inputs) closings.push(input.close());
    this.#inputs.clear();
    let failure: Failure | undefined;
    for (const closing of closings) {
      const outcome = await closing;
      failure ??= outcome;
    }
    if (this.#state === 'closing') {
      this.#failure ??= failure;
      this.#finish();
    }
    return failure;
  }

  #finish(): void {
    this.#state = 'done';
    this.#stopListening?.();
    this.#stopListening = undefined;
    while (!this.#readers.isEmpty()) {
      const failure = this.#failure;
      this.#failure = undefined;
      if (failure) this.#readers.shift().fail(failure.error);
      else this.#readers.shift().receive(DONE);
    }
  }
}
