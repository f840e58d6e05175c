import { checkFunction, checkOptionalSignal } from '#internal/arguments';
import { checkOptions, checkPositiveInteger } from '#internal/arguments';
import { AsyncInput, checkAsyncInnerSource, checkAsyncSource, checkUnread } from '#internal/async';
import { closeTogether, closeUnreached, isDone, isPromiseLike, isWait } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import type { Closing, Failure, Step } from '#internal/async';
import type { AsyncValueOf } from '../runtime/async-sources.js';
import { Call, LAZY_SIGNAL } from './calling.js';
import { Interleaving } from './interleaving.js';
import { DEFAULT_CONCURRENCY, type CallContext } from './map-concurrent.js';

const NAME = 'flatMapConcurrent';

/** The options of {@link flatMapConcurrent}. */
export interface FlatMapConcurrentOptions {
  /** The most inner sources that are being made or read at once. The default is 16. */
  readonly concurrency?: number | undefined;
  /** Ends the iteration with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

type ConcurrentExpander<T, U> = (value: T, context: CallContext) => Awaitable<AsyncSource<U>>;

class ConcurrentFlatMap<T, U> extends Interleaving<U> {
  readonly #outer: AsyncInput<T>;
  readonly #converter: ConcurrentExpander<T, U>;
  readonly #concurrency: number;
  /** The calls that have not given their source yet. */
  readonly #opening = new Set<Call>();
  /** A call lasts until its source ends, since the source may depend on its signal. */
  readonly #reading = new Map<AsyncInput<U>, Call>();
  #isAdmitting = true;
  #hasEnded = false;

  constructor(
    source: AsyncSource<T>,
    converter: ConcurrentExpander<T, U>,
    concurrency: number,
    signal: AbortSignal | undefined,
  ) {
    super();
    this.#outer = this.open(source);
    this.#converter = converter;
    this.#concurrency = concurrency;
    this.abortOn(signal);
  }

  protected compute(): Step<U> {
    try {
      this.#admit();
    } catch (error) {
      this.#failInTurn(error);
    }
    return this.takeTurn(this.#opening.size + (this.#hasRoom() ? 1 : 0));
  }

  protected override retire(input: AsyncInput<U>): void {
    this.#reading.delete(input);
  }

  /** The inner sources are told to close before their signals abort, which would make streams fail. */
  protected override close(failure: Failure | undefined): Closing {
    this.#hasEnded = true;
    this.#isAdmitting = false;
    const closing = closeTogether(
      Array.from(
        this.#reading,
        ([input, call]) =>
          () =>
            closeInner(input, call, failure),
      ),
    );
    for (const call of [...this.#reading.values(), ...this.#opening]) call.abort(failure?.error);
    this.#reading.clear();
    this.#opening.clear();
    return closing;
  }

  #hasRoom(): boolean {
    return this.#isAdmitting && this.#opening.size + this.#reading.size < this.#concurrency;
  }

  #admit(): void {
    while (this.#hasRoom()) {
      const value = this.#outer.pull();
      if (isWait(value)) return;
      if (isDone(value)) this.#isAdmitting = false;
      else this.#call(value);
    }
  }

  #call(value: T): void {
    const call = new Call();
    const converter = this.#converter;
    this.#opening.add(call);
    const source = converter(
      value,
      call.contextOf({ index: this.#outer.index, signal: LAZY_SIGNAL }),
    );
    if (isPromiseLike(source)) void this.#enterLater(source, call);
    else this.#enter(source, call);
  }

  async #enterLater(source: PromiseLike<AsyncSource<U>>, call: Call): Promise<void> {
    try {
      this.#enter(await source, call);
    } catch (error) {
      this.#failInTurn(error);
    }
    this.wake();
  }

  #enter(source: AsyncSource<U>, call: Call): void {
    if (this.#hasEnded) {
      void closeUnreached([source]);
      return;
    }
    checkAsyncInnerSource(NAME, source);
    checkUnread(NAME, source, 'an inner source');
    this.#reading.set(this.#joinInner(source), call);
    this.#opening.delete(call);
  }

  /** The input is not left to the base class to close, since not every error of its closing counts. */
  #joinInner(source: AsyncSource<U>): AsyncInput<U> {
    return this.join((wake) => new AsyncInput(source, { wake }));
  }

  /** The error stands in line like a source's, so the values that arrived before it come first. */
  #failInTurn(error: unknown): void {
    this.#isAdmitting = false;
    this.#joinInner({
      next() {
        throw error;
      },
    });
  }
}

/** A source that fails to close only because its signal aborted meanwhile has done as it was told. */
function closeInner<U>(input: AsyncInput<U>, call: Call, failure: Failure | undefined): Closing {
  return input.close(failure !== undefined)?.catch((error: unknown) => {
    const { reason } = call.signal as { reason: unknown };
    if (error !== reason && (error as Error | undefined)?.cause !== reason) throw error;
  });
}

/**
 * Reads up to `concurrency` of the sources that the converter returns side by side, and yields their values
 * as they arrive.
 *
 * Each inner source keeps its order, and is read at most one value ahead. A call's signal aborts if the
 * iteration fails or is stopped before that call's source has ended. A stop or a failure closes every inner
 * source, also one that a promise brings later, and then the outer.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option, and TypeError when the converter
 * returns a string or no source.
 * @example
 * ```ts
 * const pagesOf = (book: string) => [`${book}1`, `${book}2`];
 * const pages = flatMapConcurrent(['a', 'b', 'c'], pagesOf, { concurrency: 2 });
 * await list(pages); // => ['a1', 'b1', 'a2', 'b2', 'c1', 'c2']
 * ```
 */
export function flatMapConcurrent<T, S extends AsyncSource<unknown>>(
  source: AsyncSource<T>,
  converter: (value: T, context: CallContext) => Awaitable<S>,
  options?: FlatMapConcurrentOptions,
): ClosableAsyncIterator<AsyncValueOf<S>>;
export function flatMapConcurrent<T>(
  source: AsyncSource<T>,
  converter: ConcurrentExpander<T, unknown>,
  options?: FlatMapConcurrentOptions,
): ClosableAsyncIterator<unknown> {
  checkAsyncSource(NAME, source);
  checkFunction(NAME, 'converter', converter);
  checkOptions(NAME, options, ['concurrency', 'signal']);
  const { concurrency = DEFAULT_CONCURRENCY, signal } = options ?? {};
  checkPositiveInteger(NAME, 'concurrency', concurrency);
  checkOptionalSignal(NAME, signal);
  return new ConcurrentFlatMap(source, converter, concurrency, signal);
}
