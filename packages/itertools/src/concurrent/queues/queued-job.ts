import { ignore, type Failure } from '#internal/async';
import { readReport } from '../batches/error-reports.js';
import { EMPTY_BATCH, type JobPayload } from '../batches/payload.js';
import { hasMessage, messageOf } from '../batches/thrown.js';
import type { AddedJob, JobEvents, JobQueue } from './bullmq.js';
import type { QueueConnection } from './connection.js';

/** Where jobs go. */
export interface JobRoute {
  readonly queue: JobQueue;
  readonly connection: QueueConnection;
  readonly events: JobEvents;
  readonly name: string;
  readonly connectionTimeout: number;
  /** Resolves when the events are being read, as far as that can be told. */
  ready(jobId: string): Promise<unknown>;
}

const CHECKS_PER_TIMEOUT = 4;

/**
 * One job, from being added to its return value.
 *
 * The job deletes itself when it ends, so none is left behind even if this process dies. BullMQ's
 * `waitUntilFinished` can miss the end of such a job; here the id is chosen, and listened for, beforehand.
 */
export class QueuedJob {
  readonly #route: JobRoute;
  readonly #data: JobPayload;
  readonly #id = crypto.randomUUID();
  #reject: (error: unknown) => void = ignore;
  #hasGivenUp = false;
  #added: AddedJob | undefined;
  /** What the work threw in the current attempt, if the worker has said. */
  #reported: Failure | undefined;
  /** Whether the events may not have been listening yet when the job was added. */
  #mayBeUnheard = true;
  #checksSinceSeen = 0;
  #lastCheck: 'none' | 'pending' | 'answered' | { cause: unknown } = 'none';

  constructor(route: JobRoute, data: JobPayload) {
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
      active: () => (this.#reported = undefined),
      progress: ({ data }: { data: unknown }) => (this.#reported = readReport(data)),
      completed: ({ returnvalue }: { returnvalue: unknown }) => resolve(returnvalue),
      failed: ({ failedReason }: { failedReason: string }) =>
        this.#reject(failureOf(this.#id, failedReason, this.#reported)),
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
    const { queue, connection, name } = this.#route;
    const options = { jobId: this.#id, removeOnComplete: true, removeOnFail: true };
    try {
      await this.#route.ready(this.#id);
      await connection.send(async () => {
        if (this.#hasGivenUp) return;
        this.#added = (await queue.add(name, this.#data, options)) as AddedJob | undefined;
        if (this.#hasGivenUp as boolean) this.#withdraw();
      });
    } catch (cause) {
      const reason = hasMessage(cause) ? `: ${cause.message}` : '';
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
      const { queue, connection } = this.#route;
      connection
        .send(() => queue.getJobState(this.#id))
        .then(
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
    if (this.#hasGivenUp) return;
    this.#hasGivenUp = true;
    this.#route.connection.recall(this.#id);
    this.#withdraw();
    this.#reject(error);
  }

  /**
   * Removes the job. One that a worker holds cannot be removed, so it is emptied too, which leaves nothing
   * to do for another attempt. Nobody waits for either, since Redis may be gone.
   */
  #withdraw(): void {
    const { queue, connection } = this.#route;
    connection.send(() => queue.remove(this.#id)).catch(ignore);
    connection.send(() => this.#added?.updateData?.(EMPTY_BATCH)).catch(ignore);
  }
}

/** The error names the job. It has the name and the code of what the work threw, and that as its cause. */
function failureOf(id: string, reason: string, reported: Failure | undefined): Error {
  // A sandboxed processor drops the message of a `DOMException`.
  const message = `queueExecutor: job ${id} failed: ${reported ? messageOf(reported.error) : reason}`;
  if (reported === undefined) return new Error(message);
  const error = new Error(message, { cause: reported.error });
  const { name, code } = Object(reported.error) as { name?: unknown; code?: unknown };
  if (typeof name === 'string' && name !== error.name) error.name = name;
  return code === undefined ? error : Object.assign(error, { code });
}
