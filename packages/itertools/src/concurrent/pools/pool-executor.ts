import { checkMethods, checkOptions, checkPositiveInteger, checkString } from '#internal/arguments';
import { DEFAULT_CONCURRENCY } from '../../flow/map-concurrent.js';
import { readReport } from '../batches/error-reports.js';
import type { Executor } from '../batches/executor.js';
import { isPlainObject, pack, unpack } from '../batches/payload.js';
import { listRawNumbers, restoreRawNumbers } from '../batches/raw-numbers.js';
import { isKnownPool, type TaskTarget } from './known-pool.js';
import type { PoolTask } from './submission.js';
import { supervisorOf } from './supervisor.js';
import { speaksJson } from './tinypool.js';

/** What {@link poolExecutor} needs of a Piscina or Tinypool pool. */
export interface WorkerPool {
  /** Runs a task on a worker. */
  run(
    task: unknown,
    options: { signal: AbortSignal; name?: string; filename?: string },
  ): Promise<unknown>;
  /** The pool's settings. */
  readonly options?: { readonly maxThreads?: number };
}

/** The options of {@link poolExecutor}. */
export interface PoolExecutorOptions {
  /** The most batches in the pool at once. The default is the pool's `maxThreads`. */
  readonly concurrency?: number | undefined;
  /** The worker file, if it is not the pool's own. */
  readonly filename?: string | undefined;
  /** The export of the worker file to run, if it is not the pool's own. */
  readonly name?: string | undefined;
}

/**
 * Runs batches on the threads of a Piscina or Tinypool pool, whose worker file exports a `batchWorker`.
 *
 * Values and results are copied as by `structuredClone`, but a `rawNumber` stays one, and an error keeps its
 * name, message and members, such as `code`. A worker file that does not load fails the batch. When the
 * iteration fails or is stopped, the pool ends the threads that still run its batches, and replaces them; on
 * a Tinypool with `concurrentTasksPerWorker` over 1, the batches that wait run empty. The pool stays yours
 * to destroy.
 *
 * If a thread that is ended had just replied, an `'error'` listener on a Piscina pool hears of an
 * unexpected message, which is harmless, and Tinypool may fail a task that you gave it directly.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { resolve } from 'node:path';
 * import { Piscina } from 'piscina';
 *
 * // In a project: export default batchWorker((n) => n * n);
 * writeFileSync('square.mjs', 'export default (batch) => batch.map((n) => n * n);');
 * const pool = new Piscina({ filename: resolve('square.mjs'), maxThreads: 2 });
 *
 * let sum = 0;
 * const executor = poolExecutor<number, number>(pool);
 * for await (const square of splitMapJoinIterator([1, 2, 3], (n) => n % 2, executor)) sum += square;
 * await pool.destroy();
 * sum; // => 14
 * ```
 */
export function poolExecutor<T = unknown, R = unknown>(
  pool: WorkerPool,
  options?: PoolExecutorOptions,
): Executor<T, R> {
  checkMethods('poolExecutor', 'pool', pool, ['run']);
  checkOptions('poolExecutor', options, ['concurrency', 'filename', 'name']);
  const { concurrency = mostThreadsOf(pool), filename, name } = options ?? {};
  checkPositiveInteger('poolExecutor', 'concurrency', concurrency);
  const target: TaskTarget = {};
  if (filename !== undefined) checkString('poolExecutor', 'filename', (target.filename = filename));
  if (name !== undefined) checkString('poolExecutor', 'name', (target.name = name));

  async function runTask(task: PoolTask, signal: AbortSignal): Promise<unknown> {
    try {
      return await (isKnownPool(pool)
        ? supervisorOf(pool).run(task, target, signal)
        : withOwnSignal(signal, (own) => pool.run(task, { ...target, signal: own })));
    } catch (error) {
      throw (readReport(error) ?? { error: explainIfBlank(error) }).error;
    }
  }

  return {
    concurrency,
    async run(batch, { signal }) {
      if (!speaksJson(pool)) {
        return restoreRawNumbers(await runTask(listRawNumbers(batch.slice()), signal)) as R[];
      }
      const job = { data: pack('poolExecutor', 'batch', batch) };
      return unpack('poolExecutor', "the worker's reply", await runTask(job, signal)) as R[];
    },
  };
}

/** Runs a task with a signal that follows ours only until the task has ended. */
async function withOwnSignal<T>(
  signal: AbortSignal,
  run: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const controller = new AbortController();
  const abort = () => controller.abort(signal.reason);
  signal.addEventListener('abort', abort);
  try {
    return await run(controller.signal);
  } finally {
    signal.removeEventListener('abort', abort);
  }
}

/** Piscina's default is one and a half times the cores, and it starts threads while it has fewer. */
function mostThreadsOf({ options }: WorkerPool): number {
  const { maxThreads } = options ?? {};
  return maxThreads === Infinity ? DEFAULT_CONCURRENCY : Math.ceil(maxThreads ?? 1);
}

/** Node 20 copies a `DOMException` from a thread as `{}`, which would tell the user nothing. */
function explainIfBlank(error: unknown): unknown {
  if (!isPlainObject(error) || Object.keys(error).length > 0) return error;
  const likeliest = 'as for a result that could not be cloned';
  return new Error(`poolExecutor: a worker failed with an error that arrived empty, ${likeliest}`);
}
