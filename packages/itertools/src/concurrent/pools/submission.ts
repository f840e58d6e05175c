import { ignore } from '#internal/async';
import { askForEnvelope } from '../batches/error-reports.js';
import { EMPTY_BATCH, type JobPayload } from '../batches/payload.js';
import type { KnownPool, TaskTarget } from './known-pool.js';
import { failsOnStrayAbort, hasHiddenQueue, stallsOnUncloneable } from './tinypool.js';

/** A batch as a pool carries it. It is our own copy. */
export type PoolTask = unknown[] | { data: JobPayload };

/** One task in a pool, from `run` to its reply. */
export class Submission {
  readonly #pool: KnownPool;
  readonly #task: PoolTask;
  readonly #controller = new AbortController();
  #reject: (error: unknown) => void = ignore;
  #isWaiting = true;
  #isOnTrial = false;
  #isRejected = false;

  constructor(pool: KnownPool, task: PoolTask) {
    this.#pool = pool;
    this.#task = task;
  }

  /** Whether the pool has yet to hand the task to a thread. */
  get isWaiting(): boolean {
    return this.#isWaiting;
  }

  send(target: TaskTarget, onHandOver: () => void): Promise<unknown> {
    // No pool says when a task leaves its queue, but that is when it copies it.
    askForEnvelope(this.#task, () => {
      if (this.#isOnTrial) return;
      this.#isWaiting = false;
      onHandOver();
    });
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      const { signal } = this.#controller;
      this.#pool.run(this.#task, { ...target, signal }).then(resolve, (error: unknown) => {
        this.#isRejected = true;
        this.#reject(error);
      });
      if (this.#isWaiting && stallsOnUncloneable(this.#pool)) this.#failIfUncloneable();
    });
  }

  /** Takes the task back, which ends its thread if it has one. */
  abort(reason: unknown): void {
    if (!this.#isWaiting || !failsOnStrayAbort(this.#pool)) this.#controller.abort(reason);
    else if (hasHiddenQueue(this.#pool)) {
      // It has to stay in the pool, so it is left with nothing to do.
      if (Array.isArray(this.#task)) this.#task.length = 0;
      else this.#task.data = EMPTY_BATCH;
      this.#reject(reason);
    } else {
      // If the pool has just dropped the task, that is heard first.
      void Promise.resolve().then(() => this.#isRejected || this.#controller.abort(reason));
    }
  }

  /** Takes the task back, and fails it with this error. */
  fail(error: unknown): void {
    this.#reject(error);
    this.abort(error);
  }

  #failIfUncloneable(): void {
    this.#isOnTrial = true;
    try {
      structuredClone(this.#task);
    } catch (error) {
      this.fail(error);
    }
    this.#isOnTrial = false;
  }
}
