import { checkNumber, checkOptionalBoolean, checkOptions } from '#internal/arguments';
import { checkPositiveInteger } from '#internal/arguments';
import { isDone, isWait, WAIT, type AsyncSource, type Awaitable } from '#internal/async';
import { DONE } from '#internal/sync';
import { callback, calling } from '../runtime/callbacks.js';
import { isNoValue } from '../runtime/host.js';
import type { Feed, Host, Pulled, Room, Stepper } from '../runtime/host.js';

/** The options of `batched`. `Weight` is what the `weight` callback returns. */
export interface BatchOptions<T, Weight = number> {
  /** Throws a `RangeError` in place of a short last batch. It does not go with `weight`. */
  readonly strict?: boolean | undefined;
  /** Gives a value's weight, such as its bytes. It needs `maxWeight`, and lets `size` be `Infinity`. */
  readonly weight?: ((value: T) => Weight) | undefined;
  /** The most that a batch's weights add up to. A heavier value goes alone. */
  readonly maxWeight?: number | undefined;
}

export const BATCH_OPTIONS = ['strict', 'weight', 'maxWeight'];

interface Weighed<T> {
  readonly value: T;
  readonly weight: number;
}

function checkWeight(caller: string, name: string, value: unknown): void {
  checkNumber(caller, name, value, 'a non-negative number', (weight) => weight >= 0);
}

/** Fills one batch after another. Whoever keeps the time may take a batch before it is full. */
export class BatchFiller<T> {
  batch: T[] = [];
  readonly #caller: string;
  readonly #room: Room;
  readonly #input: Feed<T>;
  readonly #size: number;
  readonly #isStrict: boolean;
  readonly #maxWeight: number;
  readonly #weighNext: (() => Pulled<Weighed<T>>) | undefined;
  #weight = 0;
  /** The value that did not fit, and begins the next batch. */
  #surplus: Weighed<T> | undefined;

  constructor(
    host: Host,
    input: Feed<T>,
    size: number,
    options: BatchOptions<T, Awaitable<number>> = {},
  ) {
    const { caller } = host;
    const { strict, weight, maxWeight } = options;
    const weighs = weight !== undefined || maxWeight !== undefined;
    if (!weighs || size !== Infinity) checkPositiveInteger(caller, 'size', size);
    checkOptionalBoolean(caller, 'strict', strict);
    if (weighs && strict)
      throw new TypeError(`${caller}: give either strict, or weight and maxWeight`);
    this.#weighNext = weighs ? weighing(host, input, weight as (value: T) => number) : undefined;
    if (weighs) checkWeight(caller, 'maxWeight', maxWeight);
    this.#caller = caller;
    this.#room = host.room;
    this.#input = input;
    this.#size = size;
    this.#isStrict = strict === true;
    this.#maxWeight = maxWeight ?? 0;
  }

  /** Reads until the batch is full or the source has ended, and says `false` if it must wait first. */
  fill(): boolean {
    if (this.#weighNext !== undefined) return this.#fillByWeight(this.#weighNext);
    const { batch } = this;
    while (batch.length < this.#size) {
      const value = this.#input.pull();
      if (isNoValue(value)) return isDone(value) && this.#mayEndShort();
      batch.push(this.#room.add(value));
    }
    return true;
  }

  /** Gives the batch as it is, or `DONE` for an empty one, and begins the next. */
  take(): T[] | typeof DONE {
    const { batch } = this;
    this.batch = [];
    this.#weight = 0;
    return batch.length > 0 ? this.#room.handOverAll(batch) : DONE;
  }

  #mayEndShort(): true {
    const { length } = this.batch;
    if (!this.#isStrict || length === 0) return true;
    throw new RangeError(
      `${this.#caller}: the last batch must have ${this.#size} values, got ${length}`,
    );
  }

  #fillByWeight(weighNext: () => Pulled<Weighed<T>>): boolean {
    const { batch } = this;
    while (batch.length < this.#size && this.#weight <= this.#maxWeight) {
      const next = this.#surplus ?? weighNext();
      if (isNoValue(next)) return !isWait(next);
      const fits = batch.length === 0 || this.#weight + next.weight <= this.#maxWeight;
      this.#surplus = fits ? undefined : next;
      if (!fits) break;
      batch.push(next.value);
      this.#weight += next.weight;
    }
    return true;
  }
}

function weighing<T>(host: Host, input: Feed<T>, weight: (value: T) => Awaitable<number>) {
  const weigh = callback(host, 'weight', weight);
  return calling(
    host,
    input,
    (value) => weigh(value),
    (value, weight, index): Weighed<T> => {
      checkWeight(host.caller, `the weight at position ${index}`, weight);
      return { value: host.room.add(value), weight };
    },
  );
}

export function batchedStep<T>(
  host: Host,
  source: AsyncSource<T>,
  size: number,
  options?: BatchOptions<T, Awaitable<number>>,
): Stepper<T[]> {
  const input = host.open(source);
  checkOptions(host.caller, options, BATCH_OPTIONS);
  const filler = new BatchFiller(host, input, size, options);
  return () => (filler.fill() ? filler.take() : WAIT);
}
