import { checkNumber, checkOptions, checkPositiveInteger } from '#internal/arguments';
import { AsyncBase, checkAsyncSource, WAIT } from '#internal/async';
import type {
  AsyncInput,
  AsyncSource,
  ClosableAsyncIterator,
  Failure,
  Step,
} from '#internal/async';
import { DONE } from '#internal/pull';

/** Timers take a longer delay for none at all. */
export const LONGEST_DELAY = 2 ** 31 - 1;

/** The options of the async {@link batched}. */
export interface BatchedOptions {
  /** Milliseconds after its first value at which a batch is yielded, however short. */
  readonly maxWait?: number | undefined;
}

class Batched<T> extends AsyncBase<T[]> {
  readonly #input: AsyncInput<T>;
  readonly #size: number;
  readonly #maxWait: number;
  #batch: T[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDue = false;
  #failure: Failure | undefined;

  constructor(source: AsyncSource<T>, size: number, maxWait: number) {
    super();
    this.#input = this.open(source);
    this.#size = size;
    this.#maxWait = maxWait;
  }

  protected compute(): Step<T[]> {
    this.#fill();
    if (this.#isDue && this.#batch.length > 0) return this.#takeBatch();
    if (this.#failure) throw this.#failure.error;
    return this.#isDue ? DONE : WAIT;
  }

  /** A short batch leaves a pull behind, whose value begins the next batch even if nobody waits. */
  protected override wake(): void {
    this.#fill();
    super.wake();
  }

  protected override close(): void {
    this.#takeBatch();
  }

  #fill(): void {
    if (this.#failure) return;
    try {
      while (this.#batch.length < this.#size) {
        const value = this.#input.pull();
        if (value === DONE) break;
        if (value === WAIT) {
          this.#startTimer();
          return;
        }
        this.#batch.push(value);
      }
      this.#isDue = true;
    } catch (error) {
      this.#failure = { error };
    }
  }

  #startTimer(): void {
    if (this.#batch.length === 0 || this.#maxWait === Infinity) return;
    this.#timer ??= setTimeout(() => {
      this.#isDue = true;
      this.wake();
    }, this.#maxWait);
  }

  #takeBatch(): T[] {
    const batch = this.#batch;
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#batch = [];
    this.#isDue = false;
    return batch;
  }
}

/**
 * Yields the values in fresh arrays of `size`; the last may be shorter.
 *
 * With `maxWait` it also yields a short batch that many milliseconds after the batch's first value, and
 * never an empty one. After a short batch it reads on, by at most one batch.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * await list(batched([1, 2, 3], 2)); // => [[1, 2], [3]]
 *
 * const quiet = new ReadableStream<string>({ start: (controller) => controller.enqueue('a') });
 * await first(batched(quiet, 100, { maxWait: 10 })); // => ['a']
 * ```
 */
export function batched<T>(
  source: AsyncSource<T>,
  size: number,
  options?: BatchedOptions,
): ClosableAsyncIterator<T[]> {
  checkAsyncSource('batched', source);
  checkPositiveInteger('batched', 'size', size);
  checkOptions('batched', options, ['maxWait']);
  const { maxWait = Infinity } = options ?? {};
  const rule = `a number from 0 to ${LONGEST_DELAY}, or Infinity`;
  const isDelay = (ms: number) => ms >= 0 && (ms <= LONGEST_DELAY || ms === Infinity);
  checkNumber('batched', 'maxWait', maxWait, rule, isDelay);
  return new Batched(source, size, maxWait);
}
