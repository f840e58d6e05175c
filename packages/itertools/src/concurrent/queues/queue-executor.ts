import { checkMethods, checkNumber, checkOptions } from '#internal/arguments';
import { checkPositiveInteger, checkString, show } from '#internal/arguments';
import { LONGEST_DELAY } from '../../flow/time.js';
import { DEFAULT_CONCURRENCY } from '../../flow/map-concurrent.js';
import type { Executor } from '../batches/executor.js';
import { pack, unpack } from '../batches/payload.js';
import type { JobEvents, JobQueue } from './bullmq.js';
import { QueueConnection } from './connection.js';
import { JobLimit } from './job-limit.js';
import { QueuedJob } from './queued-job.js';

const NAME = 'queueExecutor';

interface SharedByExecutors {
  readonly connection: QueueConnection;
  readonly limit: JobLimit;
}

const sharedByQueue = /* @__PURE__ */ new WeakMap<object, SharedByExecutors>();

/** The options of {@link queueExecutor}. */
export interface QueueExecutorOptions {
  /** The most jobs in the queue at once; about twice the number of workers is best. The default is 16. */
  readonly concurrency?: number | undefined;
  /** The name of the jobs. The default is `'batch'`. */
  readonly name?: string | undefined;
  /**
   * Milliseconds for which Redis may be silent, or the result of a job that is gone may be missing, before
   * the batch fails. It does not limit how long a job waits or runs. The default is 10,000.
   */
  readonly connectionTimeout?: number | undefined;
}

/**
 * Runs batches as jobs of a BullMQ queue, whose workers have a `batchWorker` as their processor.
 *
 * BullMQ reruns a stalled job, so work runs at least once, and a rerun can overlap the first run; each
 * result is yielded once. Values and results travel as JSON, in a {@link JobPayload}: plain data, dates,
 * bigints, `undefined` and every number arrive as they left, and anything else fails the batch. A failed
 * job's error has the name and the code of what the work threw, and that as its `cause`. Finished jobs are
 * deleted. The queue and its events stay yours to close.
 *
 * Results come back through BullMQ's event stream, which keeps about the last 10,000 events, or the
 * `Queue`'s `streams.events.maxLen`. So that none is pushed out unread, the executors of one `Queue`
 * together keep at most a fifth as many jobs in it. They cannot count the jobs of other producers.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * // Call it with a BullMQ Queue and the QueueEvents of the same name.
 * function squares(numbers: number[], queue: JobQueue, events: JobEvents) {
 *   const executor = queueExecutor<number, number>(queue, events, { concurrency: 4 });
 *   return splitMapJoinIterator(numbers, (n) => n % 10, executor);
 * }
 * ```
 */
export function queueExecutor<T = unknown, R = unknown>(
  queue: JobQueue,
  queueEvents: JobEvents,
  options?: QueueExecutorOptions,
): Executor<T, R> {
  checkMethods(NAME, 'queue', queue, ['add', 'getJobState', 'remove']);
  checkMethods(NAME, 'queueEvents', queueEvents, ['waitUntilReady', 'on', 'off']);
  if (queue.qualifiedName !== queueEvents.qualifiedName) {
    const [wanted, got] = [show(queue.qualifiedName), show(queueEvents.qualifiedName)];
    throw new TypeError(`${NAME}: queueEvents must be those of ${wanted}, got those of ${got}`);
  }
  checkOptions(NAME, options, ['concurrency', 'name', 'connectionTimeout']);
  const {
    concurrency = DEFAULT_CONCURRENCY,
    name = 'batch',
    connectionTimeout = 10_000,
  } = options ?? {};
  checkPositiveInteger(NAME, 'concurrency', concurrency);
  checkString(NAME, 'name', name);
  const isDelay = (ms: number) => ms >= 1 && ms <= LONGEST_DELAY;
  checkNumber(
    NAME,
    'connectionTimeout',
    connectionTimeout,
    `a number from 1 to ${LONGEST_DELAY}`,
    isDelay,
  );

  const { connection, limit } = sharedBy(queue);
  let isListening = false;
  async function ready(jobId: string) {
    if (isListening) return;
    await queueEvents.waitUntilReady();
    // It starts to read one round trip after it is ready, and never gets earlier events. Outwait that.
    for (let trip = 0; trip < 2; trip++) {
      await connection.send(() => queue.getJobState(jobId));
    }
    isListening = true;
  }

  const route = { queue, connection, events: queueEvents, name, connectionTimeout, ready };
  return {
    concurrency,
    async run(batch, { signal }) {
      const job = new QueuedJob(route, pack(NAME, 'batch', batch));
      const reply = await limit.run(() => job.run(signal), signal);
      return unpack(NAME, "the job's return value", reply) as R[];
    },
  };
}

/** The executors of one queue share its client and its event stream. */
function sharedBy(queue: object): SharedByExecutors {
  let shared = sharedByQueue.get(queue);
  if (shared === undefined) {
    shared = { connection: new QueueConnection(queue), limit: new JobLimit(queue) };
    sharedByQueue.set(queue, shared);
  }
  return shared;
}
