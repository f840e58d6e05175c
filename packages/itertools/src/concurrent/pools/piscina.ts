// What Piscina has no public way to do. Tinypool is a fork of it, and is the same in this.
import { ignore } from '#internal/async';
import type { KnownPool } from './known-pool.js';

/**
 * Makes a pool start one more thread, and says whether it did.
 *
 * A pool replaces a lost thread only up to `minThreads`, and else starts one only for a new task. So this
 * submits a task and takes it back. A full queue refuses that task, and would then stay full for ever:
 * in that case alone, `maxQueue` is lifted for the length of the call.
 */
export function startThread(pool: KnownPool): boolean {
  const { options } = pool;
  const { maxThreads, maxQueue } = options;
  if (pool.threads.length >= maxThreads) return false;
  if (startsThreadForTask(pool)) return true;
  if (pool.queueSize < maxQueue) return false;
  Reflect.set(options, 'maxQueue', Infinity);
  try {
    return startsThreadForTask(pool);
  } finally {
    Reflect.set(options, 'maxQueue', maxQueue);
  }
}

function startsThreadForTask(pool: KnownPool): boolean {
  const before = pool.threads.length;
  const controller = new AbortController();
  pool.run([], { filename: 'never-loaded', signal: controller.signal }).catch(ignore);
  const isTaken = pool.threads.length > before;
  if (isTaken) controller.abort();
  return isTaken;
}
