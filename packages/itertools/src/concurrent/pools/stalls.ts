// A pool looks at its queue only when a task comes or a thread becomes free. These are the two ways in which
// neither happens again, so that the tasks in the queue would wait for ever.
import { ignore } from '#internal/async';
import { isTinypool, threadsOf, type PoolInsides } from './threads.js';

type SubmitTask = (task: unknown, signal: AbortSignal) => Promise<unknown>;

/**
 * Starts threads for the tasks that wait, since a pool replaces a lost thread only up to `minThreads`.
 * A new task makes it start one, so this submits a task and takes it back before it can run.
 */
export function replaceLostThreads(pool: PoolInsides, submit: SubmitTask): void {
  const { options } = pool;
  let threads = -1;
  while (options && pool.queueSize && threads < threadsOf(pool).length) {
    threads = threadsOf(pool).length;
    if (threads >= (options.maxThreads ?? 0)) return;
    const { maxQueue } = options;
    const controller = new AbortController();
    // A full queue would refuse the task, and start no thread.
    Reflect.set(options, 'maxQueue', Infinity);
    submit([], controller.signal).catch(ignore);
    Reflect.set(options, 'maxQueue', maxQueue);
    controller.abort();
  }
}

/**
 * Submits a task, and takes it back if it has to wait and cannot be cloned. A Tinypool thread that is
 * handed such a task from the queue takes no other. A task that starts at once is spared the trial copy.
 */
export function submitIfCloneable(
  pool: PoolInsides,
  task: unknown,
  controller: AbortController,
  submit: SubmitTask,
): Promise<unknown> {
  if (!isTinypool(pool)) return submit(task, controller.signal);
  let isWaiting = true as boolean;
  const noteStart = () => (isWaiting = false);
  pool.on('drain', noteStart);
  const reply = submit(task, controller.signal);
  pool.off('drain', noteStart);
  try {
    if (isWaiting) structuredClone(task);
  } catch (error) {
    reply.catch(ignore);
    controller.abort();
    throw error;
  }
  return reply;
}
