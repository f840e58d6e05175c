import { checkFunction, mustBe } from '#internal/arguments';
import { isPromiseLike, type Awaitable } from '#internal/async';
import { asksForEnvelope, reportThrown } from './error-reports.js';
import { pack, unpack, type JobPayload } from './payload.js';
import { hasRawNumberList, listRawNumbers, restoreRawNumbers } from './raw-numbers.js';

/** The handler of a pool's worker file, which is also the processor of a BullMQ `Worker`. */
export interface BatchWorker<T, R> {
  /** Works through the batch of a `poolExecutor`. */
  (batch: readonly T[]): Promise<R[]>;
  /** Works through the job of a `queueExecutor`. */
  (job: { readonly data: unknown }): Promise<JobPayload>;
}

/**
 * Makes the worker's side of `poolExecutor` or `queueExecutor` from a function of one value.
 *
 * It works through a batch one value at a time, and awaits a promise before it goes on, which keeps each
 * key in order. The first error fails the whole batch, and reaches the executor with its name and members.
 *
 * @throws TypeError if `work` is no function.
 * @example
 * ```ts
 * const handler = batchWorker((n: number) => n * n);
 * await handler([2, 3]); // => [4, 9]
 * await handler({ data: { version: 1, values: [2, 3] } }); // => { version: 1, values: [4, 9] }
 * ```
 */
export function batchWorker<T, R>(work: (value: T) => Awaitable<R>): BatchWorker<T, R> {
  checkFunction('batchWorker', 'work', work);

  async function workThrough(values: readonly unknown[]): Promise<R[]> {
    const results: R[] = [];
    for (const value of values) {
      const result = work(value as T);
      results.push(isPromiseLike(result) ? await result : result);
    }
    return results;
  }

  async function workOnBatch(batch: readonly unknown[]): Promise<R[]> {
    // Whoever else calls gets the bare results.
    const isFromExecutor = asksForEnvelope(batch) || hasRawNumberList(batch);
    const results = await workThrough(restoreRawNumbers(batch));
    return isFromExecutor ? listRawNumbers(results) : results;
  }

  async function workOnJob(data: unknown): Promise<JobPayload> {
    const results = await workThrough(unpack('batchWorker', "the job's data", data));
    return pack('batchWorker', 'results', results);
  }

  return (async (task: unknown) => {
    if (typeof task !== 'object' || task === null || !(Array.isArray(task) || 'data' in task)) {
      throw new TypeError(mustBe('batchWorker', 'task', 'a batch or a job', task));
    }
    try {
      return await (Array.isArray(task) ? workOnBatch(task) : workOnJob(task.data));
    } catch (thrown) {
      throw await reportThrown(task, thrown);
    }
  }) as BatchWorker<T, R>;
}
