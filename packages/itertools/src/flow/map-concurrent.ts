import {
  checkFunction,
  checkOneOf,
  checkOptionalBoolean,
  checkOptionalSignal,
  checkOptions,
  checkPositiveInteger,
} from '#internal/arguments';
import { checkAsyncSource } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator, Failure } from '#internal/async';
import { Calling, LAZY_SIGNAL } from './calling.js';
import type { ResultOrder, Slot } from './read-ahead.js';

export const DEFAULT_CONCURRENCY = 16;

/** What a concurrent call is told besides its value. */
export interface CallContext {
  /** The value's position in the source. */
  readonly index: number;
  /** Aborts if the iteration fails or is stopped while this call runs. */
  readonly signal: AbortSignal;
}

/** The options of {@link mapConcurrent}. */
export interface MapConcurrentOptions {
  /** The most calls that run at once. The default is 16. */
  readonly concurrency?: number | undefined;
  /** The order of the results. The default is `'input'`. */
  readonly order?: ResultOrder | undefined;
  /** Ends the iteration with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Makes an error, an abort or a stop wait for the calls that it signals, so that what they use can be
   * closed afterwards. Their errors are dropped. The `signal` or `timeout` of a later stage does not wait.
   */
  readonly settle?: boolean | undefined;
}

type Converter<T, U> = (value: T, context: CallContext) => Awaitable<U>;

class ConcurrentMap<T, U> extends Calling<T, U> {
  readonly #converter: Converter<T, U>;
  readonly #concurrency: number;
  readonly #settles: boolean;

  constructor(
    source: AsyncSource<T>,
    converter: Converter<T, U>,
    concurrency: number,
    order: ResultOrder,
    { signal, settle = false }: MapConcurrentOptions,
  ) {
    super(source, 2 * concurrency, order);
    this.#converter = converter;
    this.#concurrency = concurrency;
    this.#settles = settle;
    if (settle) this.bePatient();
    this.abortOn(signal);
  }

  protected override canAdmit(): boolean {
    return this.runningCalls < this.#concurrency;
  }

  protected admit(value: T, slot: Slot<U>): void {
    const converter = this.#converter;
    this.call(
      (call) => converter(value, call.contextOf({ index: slot.index, signal: LAZY_SIGNAL })),
      (result) => this.finish(slot, result),
    );
  }

  protected override close(failure: Failure | undefined): unknown {
    super.close(failure);
    if (!this.#settles) return undefined;
    // A call may be waiting for a part of the source.
    this.closeSource(failure);
    return this.settled();
  }
}

/**
 * Yields what the converter makes of each value, with up to `concurrency` calls running at once.
 *
 * It holds at most twice that many values that are read and not yet yielded. On the first failure, of a
 * call or of the source, no new call starts, the running ones are signalled and the source is closed;
 * the results that were finished and due are yielded, and then the error is thrown.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * import { setTimeout as sleep } from 'node:timers/promises';
 *
 * const naps = mapConcurrent([30, 10, 20], (ms, { signal }) => sleep(ms, ms, { signal }));
 * await list(naps); // => [30, 10, 20]
 * ```
 */
export function mapConcurrent<T, U>(
  source: AsyncSource<T>,
  converter: (value: T, context: CallContext) => Awaitable<U>,
  options?: MapConcurrentOptions,
): ClosableAsyncIterator<U> {
  checkAsyncSource('mapConcurrent', source);
  checkFunction('mapConcurrent', 'converter', converter);
  checkOptions('mapConcurrent', options, ['concurrency', 'order', 'signal', 'settle']);
  const { concurrency = DEFAULT_CONCURRENCY, order = 'input', signal, settle } = options ?? {};
  checkPositiveInteger('mapConcurrent', 'concurrency', concurrency);
  checkOneOf('mapConcurrent', 'order', order, ['input', 'ready']);
  checkOptionalSignal('mapConcurrent', signal);
  checkOptionalBoolean('mapConcurrent', 'settle', settle);
  return new ConcurrentMap(source, converter, concurrency, order, { signal, settle });
}
