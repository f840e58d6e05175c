import { ignore } from '#internal/async';
import type { JobPayload } from '../batches/payload.js';

/** What `queueExecutor` needs of a BullMQ `Queue`. */
export interface JobQueue {
  /** The queue's name with its prefix. */
  readonly qualifiedName?: string;
  /** Adds a job. */
  add(
    name: string,
    data: JobPayload,
    options: { jobId: string; removeOnComplete: boolean; removeOnFail: boolean },
  ): Promise<unknown>;
  /** Gives a job's state, which is `'unknown'` if there is no such job. */
  getJobState(jobId: string): Promise<string>;
  /** Removes a job that no worker holds. */
  remove(jobId: string): Promise<unknown>;
}

/** What `queueExecutor` needs of a BullMQ `QueueEvents`. */
export interface JobEvents {
  /** The queue's name with its prefix. */
  readonly qualifiedName?: string;
  /** Resolves when the connection is up. */
  waitUntilReady(): Promise<unknown>;
  /** Adds a listener. */
  on(event: string, listener: unknown): unknown;
  /** Removes a listener. */
  off(event: string, listener: unknown): unknown;
}

/** Where jobs go. */
export interface Route {
  readonly queue: JobQueue;
  readonly events: JobEvents;
  readonly name: string;
  readonly connectionTimeout: number;
  /** Resolves when the events are being read, as far as that can be told. */
  ready(): Promise<unknown>;
}

const CHECKS_PER_TIMEOUT = 4;

/**
 * One job, from being added to its return value.
 *
 * The job deletes itself when it ends, so none is left behind even if this process dies. BullMQ's
 * `waitUntilFinished` can miss the end of such a job; here the id is chosen, and listened for, beforehand.
 */
export class QueuedJob {
  readonly #route: Route;
  readonly #data: JobPayload;
  readonly #id = crypto.randomUUID();
  #reject: (error: unknown) => void = ignore;
  #hasGivenUp = false;
  /** Whether the events may not have been listening yet when the job was added. */
  #mayBeUnheard = true;
  #checksSinceSeen = 0;
  #lastCheck: 'none' | 'pending' | 'answered' | { cause: unknown } = 'none';

  constructor(route: Route, data: JobPayload) {
    this.#route = route;
    this.#data = data;
  }

  async run(signal: AbortSignal): Promise<unknown> {
    signal.throwIfAborted();
    const { events, connectionTimeout } = this.#route;
    let resolve: (returnValue: unknown) => void;
    const outcome = new Promise((...settlers) => ([resolve, this.#reject] = settlers));
    const listeners = Object.entries({
      added: () => (this.#mayBeUnheard = false),
      completed: ({ returnvalue }: { returnvalue: unknown }) => resolve(returnvalue),
      failed: ({ failedReason }: { failedReason: string }) =>
        this.#reject(new Error(`queueExecutor: job ${this.#id} failed: ${failedReason}`)),
    });
    const abort = () => this.#giveUp(signal.reason);

    for (const [event, listener] of listeners) events.on(`${event}:${this.#id}`, listener);
    signal.addEventListener('abort', abort);
    const timer = setInterval(() => this.#check(), connectionTimeout / CHECKS_PER_TIMEOUT);
    void this.#add();
    try {
      return await outcome;
    } finally {
      for (const [event, listener] of listeners) events.off(`${event}:${this.#id}`, listener);
      signal.removeEventListener('abort', abort);
      clearInterval(timer);
    }
  }

  async #add(): Promise<void> {
    const { queue, name } = this.#route;
    const options = { jobId: this.#id, removeOnComplete: true, removeOnFail: true };
    try {
      await this.#route.ready();
      if (this.#hasGivenUp) return;
      await queue.add(name, this.#data, options);
      if (this.#hasGivenUp as boolean) this.#withdraw();
    } catch (cause) {
      const reason = cause instanceof Error ? `: ${cause.message}` : '';
      this.#giveUp(new Error(`queueExecutor: could not add a job to Redis${reason}`, { cause }));
    }
  }

  /**
   * Asks after the job, because a lost Redis, a deleted job or a missed event is otherwise silence. It
   * counts checks, not time, so that a blocked event loop is not blamed on Redis.
   */
  #check(): void {
    if (++this.#checksSinceSeen > CHECKS_PER_TIMEOUT) this.#timeOut();
    else if (this.#lastCheck !== 'pending') {
      this.#lastCheck = 'pending';
      this.#route.queue.getJobState(this.#id).then(
        (state) => {
          this.#lastCheck = 'answered';
          if (state !== 'unknown') this.#checksSinceSeen = 0;
        },
        (cause: unknown) => (this.#lastCheck = { cause }),
      );
    }
  }

  #timeOut(): void {
    const lastCheck = this.#lastCheck;
    if (lastCheck !== 'answered') {
      const message = `queueExecutor: Redis has not answered for ${this.#route.connectionTimeout} ms`;
      this.#giveUp(new Error(message, typeof lastCheck === 'object' ? lastCheck : {}));
    } else if (this.#mayBeUnheard) {
      // Its result went unheard too. Work runs at least once, so it may run again.
      this.#mayBeUnheard = false;
      this.#checksSinceSeen = 0;
      void this.#add();
    } else {
      const causes = 'it was removed, or queueEvents is not running';
      this.#giveUp(new Error(`queueExecutor: job ${this.#id} is gone without a result: ${causes}`));
    }
  }

  #giveUp(error: unknown): void {
    this.#hasGivenUp = true;
    this.#withdraw();
    this.#reject(error);
  }

  /** Removes the job unless a worker has it. Nobody waits for this, since Redis may be gone. */
  #withdraw(): void {
    this.#route.queue.remove(this.#id).catch(ignore);
  }
}
