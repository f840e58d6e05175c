import { AsyncBase, checkAsyncSource, isWait } from '#internal/async';
import type { AsyncInput, AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';
import { Alarm, checkDelay, now } from './time.js';

class TimeLimited<T> extends AsyncBase<T> {
  readonly #input: AsyncInput<T>;
  readonly #ms: number;
  readonly #alarm: Alarm;

  constructor(source: AsyncSource<T>, ms: number) {
    super();
    this.#input = this.open(source);
    this.#ms = ms;
    const interrupt = this.interruptible();
    this.#alarm = new Alarm(() => interrupt(timeoutError(ms)));
  }

  protected compute(): Step<T> {
    const askedAt = now();
    const value = this.#input.pull();
    // A value that is at hand needs no timer. The source may have worked a while before it said to wait.
    if (isWait(value)) this.#alarm.start(this.#ms - (now() - askedAt));
    return value;
  }

  /** The source has answered in time, even if the next step has to wait for a pause. */
  protected override wake(): void {
    this.#alarm.cancel();
    super.wake();
  }

  protected override close(): void {
    this.#alarm.cancel();
  }
}

/** It has the name of the reason of `AbortSignal.timeout()`. Not every runtime has a `DOMException`. */
function timeoutError(ms: number): Error {
  const error = new Error(`timeout: the source gave no value within ${ms} ms`);
  error.name = 'TimeoutError';
  return error;
}

/**
 * Yields the source's values, and gives up when it has waited longer than `ms` milliseconds for one.
 *
 * It then closes the source, and throws without waiting for the cleanup. Each `next()` gets the full time,
 * and the time between two of them does not count. For one deadline over all, use `abortable` with
 * `AbortSignal.timeout()`. It buffers nothing.
 *
 * @throws TypeError or RangeError for a bad argument; an error named `TimeoutError` from `next()`.
 * @example
 * ```ts
 * await list(timeout([1, 2], 10)); // => [1, 2]
 *
 * const silent = new ReadableStream<string>();
 * await list(timeout(silent, 10)); // throws TimeoutError
 * ```
 */
export function timeout<T>(source: AsyncSource<T>, ms: number): ClosableAsyncIterator<T> {
  checkAsyncSource('timeout', source);
  checkDelay('timeout', 'ms', ms);
  return new TimeLimited(source, ms);
}
