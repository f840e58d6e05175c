import { afterTimers, areTimersOverdue, operate, pacing } from '#internal/async';
import type { AsyncSource, Awaitable, Failure, Step } from '#internal/async';
import { Action } from '#internal/sync';
import { Calling, type Call } from '../../flow/calling.js';
import type { ResultOrder, Slot } from '../../flow/read-ahead.js';
import { Lanes } from './lanes.js';

/** An async generator, or a reader's loop, takes fewer ticks than this from one value to the next. */
const QUIET_TICKS = 16;

interface Keyed<T, K> {
  readonly key: K;
  readonly value: T;
}

export interface KeyedTask<T, K, R> extends Keyed<T, K> {
  readonly slot: Slot<R>;
}

export interface WorkPlan<T, K, R> {
  readonly split: (value: T) => Awaitable<K>;
  /** Runs a batch, or with a `batchSize` of 1 perhaps a single call. */
  readonly run: (tasks: readonly KeyedTask<T, K, R>[], call: Call) => unknown;
  /** Turns what `run` gave into one result for each task. */
  readonly resultsOf: (outcome: unknown, count: number) => readonly R[];
  readonly concurrency: number;
  readonly batchSize: number;
  readonly maxBuffered: number;
  readonly order: ResultOrder;
  readonly signal: AbortSignal | undefined;
}

function withKeys<T, K>(
  source: AsyncSource<T>,
  split: (value: T) => Awaitable<K>,
): AsyncSource<Keyed<T, K>> {
  return operate<Keyed<T, K>>(source, {
    action: Action.Map,
    callback: (value: T) => split(value),
    conclude: (key: K, value: T) => ({ key, value }),
  });
}

/** Decides which values are worked on when. */
export class Scheduler<T, K, R> extends Calling<Keyed<T, K>, R> {
  readonly #plan: WorkPlan<T, K, R>;
  readonly #lanes = new Lanes<KeyedTask<T, K, R>>();
  #admitted = 0;
  #isDispatching = false;
  #isLingering = false;
  /** Whether a signal, here or further on, may be waiting for a timer. */
  #isPaced = false;

  constructor(source: AsyncSource<T>, plan: WorkPlan<T, K, R>) {
    super(withKeys(source, plan.split), plan.maxBuffered, plan.order);
    this.#plan = plan;
    this.abortOn(plan.signal);
  }

  protected override compute(): Step<R> {
    this.#isPaced ||= pacing.isOn;
    return super.compute();
  }

  protected admit({ key, value }: Keyed<T, K>, slot: Slot<R>): void {
    this.#admitted++;
    this.#lanes.add(key, { key, value: this.room.add(value), slot });
    this.#dispatchOrLinger();
  }

  protected override halt(failure: Failure | undefined): void {
    this.#lanes.clear();
    super.halt(failure);
  }

  get #idleWorkers(): number {
    return this.#plan.concurrency - this.runningCalls;
  }

  /** Whether waiting for more values could not make the batches any fuller. */
  #hasFullBatches(): boolean {
    const { batchSize } = this.#plan;
    return batchSize === 1 || this.#lanes.freeItems >= batchSize * this.#idleWorkers;
  }

  #dispatchOrLinger(): void {
    if (this.#hasFullBatches()) this.#dispatch();
    else if (this.#lanes.freeItems > 0 && !this.#isLingering) void this.#linger();
  }

  /**
   * Values come one at a time, so sending what there is would send batches of one. This waits while more
   * keep coming without a pause. It counts ticks, since a timer would leave the workers idle.
   */
  async #linger(): Promise<void> {
    this.#isLingering = true;
    let seen;
    do {
      seen = this.#admitted;
      for (let tick = 0; tick < QUIET_TICKS; tick++) await Promise.resolve();
    } while (seen !== this.#admitted);
    this.#isLingering = false;
    this.#dispatch();
    this.wake();
  }

  #dispatch(): void {
    // Work that is done at once comes back here, and would otherwise deepen the stack for each value.
    if (this.#isDispatching) return;
    this.#isDispatching = true;
    while (this.#lanes.freeItems > 0 && this.#idleWorkers > 0) {
      // Buffered values are worked off without a step of the iterator, and so without its pauses.
      if (this.#isPaced && areTimersOverdue()) {
        afterTimers(() => this.#resumeDispatching());
        return;
      }
      this.#startBatch();
    }
    this.#isDispatching = false;
  }

  #resumeDispatching(): void {
    this.#isDispatching = false;
    this.#dispatch();
    this.wake();
  }

  #startBatch(): void {
    const { run, resultsOf, batchSize } = this.#plan;
    const batch = this.#lanes.take(batchSize, this.#idleWorkers);
    for (const { value } of batch.items) this.room.remove(value);
    this.call(
      (call) => run(batch.items, call),
      (outcome) => {
        const results = resultsOf(outcome, batch.items.length);
        batch.items.forEach(({ slot }, i) => this.finish(slot, results[i] as R));
        this.#lanes.release(batch);
        this.#dispatchOrLinger();
      },
    );
  }
}
