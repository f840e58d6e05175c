import { ignore } from '#internal/async';
import type { JobPayload } from './payload.js';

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
  on(event: string, listener: (outcome: never) => void): unknown;
  /** Removes a listener. */
  off(event: string, listener: (outcome: never) => void): unknown;
}

/** Where jobs go. */
export interface Route {
  readonly queue: JobQueue;
  readonly events: JobEvents;
  readonly name: string;
  readonly connectionTimeout: number;
  /** Resolves when no event of a job that is added can be missed. */
  ready(): Promise<unknown>;
}

const CHECKS_PER_TIMEOUT = 4;

/**
 * Adds a job and gives its return value.
 *
 * The job deletes itself when it ends, so none is left behind even if this process dies. BullMQ's
 * `waitUntilFinished` can miss the end of such a job; here the id is chosen, and listened for, beforehand.
 */
export async function runJob(
  route: Route,
  data: JobPayload,
  signal: AbortSignal,
): Promise<unknown> {
  signal.throwIfAborted();
  const { queue, events } = route;
  const jobId = crypto.randomUUID();
  const cleanUps: (() => void)[] = [];
  let hasGivenUp = false;
  // It can remove only a job that no worker has taken, and nobody waits for the outcome.
  const withdraw = () => void queue.remove(jobId).catch(ignore);

  async function add() {
    await route.ready();
    if (hasGivenUp) return;
    await queue.add(route.name, data, { jobId, removeOnComplete: true, removeOnFail: true });
    if (hasGivenUp as boolean) withdraw();
  }

  return new Promise((resolve, reject) => {
    const giveUp = (error: unknown) => {
      hasGivenUp = true;
      withdraw();
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a signal's reason may be anything
      reject(error);
    };
    const abort = () => giveUp(signal.reason);
    const listen = (event: string, listener: (outcome: never) => void) => {
      events.on(`${event}:${jobId}`, listener);
      cleanUps.push(() => events.off(`${event}:${jobId}`, listener));
    };
    listen('completed', ({ returnvalue }: { returnvalue: unknown }) => resolve(returnvalue));
    listen('failed', ({ failedReason }: { failedReason: string }) =>
      reject(new Error(`queueExecutor: job ${jobId} failed: ${failedReason}`)),
    );
    signal.addEventListener('abort', abort);
    cleanUps.push(() => signal.removeEventListener('abort', abort), watch(route, jobId, giveUp));
    add().catch((cause: unknown) => {
      const reason = cause instanceof Error ? `: ${cause.message}` : '';
      giveUp(new Error(`queueExecutor: could not add a job to Redis${reason}`, { cause }));
    });
  }).finally(() => cleanUps.forEach((cleanUp) => cleanUp()));
}

/**
 * Asks after a job now and then, because a lost Redis, a deleted job or a missed event is otherwise
 * silence. It counts checks, not time, so that a blocked event loop is not blamed on Redis.
 * Returns the function that stops it.
 */
function watch(route: Route, jobId: string, giveUp: (error: Error) => void): () => void {
  const { queue, connectionTimeout } = route;
  let checksSinceSeen = 0;
  let lastCheck: 'none' | 'pending' | 'answered' | { cause: unknown } = 'none';

  const timer = setInterval(() => {
    if (++checksSinceSeen > CHECKS_PER_TIMEOUT) {
      const problem =
        lastCheck === 'answered'
          ? `job ${jobId} is gone without a result: it was removed, or queueEvents is not listening`
          : `Redis has not answered for ${connectionTimeout} ms`;
      giveUp(
        new Error(`queueExecutor: ${problem}`, typeof lastCheck === 'object' ? lastCheck : {}),
      );
    } else if (lastCheck !== 'pending') {
      lastCheck = 'pending';
      queue.getJobState(jobId).then(
        (state) => {
          lastCheck = 'answered';
          if (state !== 'unknown') checksSinceSeen = 0;
        },
        (cause: unknown) => (lastCheck = { cause }),
      );
    }
  }, connectionTimeout / CHECKS_PER_TIMEOUT);
  return () => clearInterval(timer);
}
