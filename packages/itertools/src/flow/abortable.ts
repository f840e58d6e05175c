import { checkOptionalSignal, mustBe } from '#internal/arguments';
import { AsyncBase, checkAsyncSource } from '#internal/async';
import type { AsyncInput, AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';

class Abortable<T> extends AsyncBase<T> {
  readonly #input: AsyncInput<T>;

  constructor(source: AsyncSource<T>, signal: AbortSignal) {
    super();
    this.#input = this.open(source);
    this.abortOn(signal);
  }

  protected compute(): Step<T> {
    return this.#input.pull();
  }
}

/**
 * Yields the source's values until the signal aborts. Then it closes the source at once, and the pending
 * `next()`, or else the following one, throws the signal's reason.
 *
 * @throws TypeError if the source is not iterable or the signal is not an `AbortSignal`.
 * @example
 * ```ts
 * const silent = new ReadableStream<string>();
 * const controller = new AbortController();
 * const reading = list(abortable(silent, controller.signal));
 * controller.abort(new RangeError('too late'));
 * await reading; // throws RangeError
 * ```
 */
export function abortable<T>(
  source: AsyncSource<T>,
  signal: AbortSignal,
): ClosableAsyncIterator<T> {
  checkAsyncSource('abortable', source);
  if ((signal as unknown) === undefined) {
    throw new TypeError(mustBe('abortable', 'signal', 'an AbortSignal', signal));
  }
  checkOptionalSignal('abortable', signal);
  return new Abortable(source, signal);
}
