import { checkNumber, checkOptions, checkPositiveInteger, mustBe } from '#internal/arguments';
import { AsyncBase, checkAsyncSource, Fifo, isMarker, WAIT } from '#internal/async';
import type { AsyncInput, AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';
import { Alarm, now } from './time.js';

/** The options of {@link rateLimit}. */
export interface RateLimitOptions {
  /** The milliseconds in which at most `count` values pass. */
  readonly per: number;
}

class RateLimited<T> extends AsyncBase<T> {
  readonly #input: AsyncInput<T>;
  readonly #count: number;
  readonly #per: number;
  /** For each value that still counts against the limit, the time at which it no longer does. */
  readonly #expiries = new Fifo<number>();
  readonly #alarm = new Alarm(() => this.wake());
  /** A value is read before it is held back, so that the source's end or error is never delayed. */
  #held: T | typeof WAIT = WAIT;
  readonly #room = this.waitingRoom();

  constructor(source: AsyncSource<T>, count: number, per: number) {
    super();
    this.#input = this.open(source);
    this.#count = count;
    this.#per = per;
  }

  protected compute(): Step<T> {
    const value = this.#held === WAIT ? this.#input.pull() : this.#held;
    if (isMarker(value)) return value;
    const time = now();
    const expiries = this.#expiries;
    while ((expiries.peek() ?? Infinity) <= time) expiries.shift();
    if (expiries.size < this.#count) {
      expiries.push(time + this.#per);
      this.#held = WAIT;
      return this.#room.handOver(value);
    }
    // The clock is asked again when the timer fires, since that may be a little early.
    this.#alarm.start((expiries.peek() as number) - time);
    this.#held = this.#room.add(value);
    return WAIT;
  }

  protected override close(): void {
    this.#alarm.cancel();
    this.#expiries.clear();
    this.#held = WAIT;
  }
}

/**
 * Yields all the source's values, each as soon as it can, but at most `count` in any `per` milliseconds.
 *
 * It holds the one value that waits, and the times of up to `count` that have passed. Put it before the
 * step that it should slow down, since the source is read before the wait.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * const start = performance.now();
 * await list(rateLimit([1, 2, 3], 2, { per: 20 })); // => [1, 2, 3]
 * performance.now() - start >= 20; // => true
 * ```
 */
export function rateLimit<T>(
  source: AsyncSource<T>,
  count: number,
  options: RateLimitOptions,
): ClosableAsyncIterator<T> {
  checkAsyncSource('rateLimit', source);
  checkPositiveInteger('rateLimit', 'count', count);
  if (typeof options !== 'object') {
    throw new TypeError(mustBe('rateLimit', 'options', 'an object such as { per: 1000 }', options));
  }
  checkOptions('rateLimit', options, ['per']);
  const { per } = options;
  const isSpan = (ms: number) => ms > 0 && ms < Infinity;
  checkNumber('rateLimit', 'per', per, 'a positive, finite number of milliseconds', isSpan);
  return new RateLimited(source, count, per);
}
