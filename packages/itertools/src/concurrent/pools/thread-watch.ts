import { threadsOf, type PoolInsides, type PoolThread } from './threads.js';

/** All executors share this, so that a thread has one listener however many of them come and go. */
const watched = /* @__PURE__ */ new WeakSet<PoolThread>();
const runningTasks = /* @__PURE__ */ new WeakMap<PoolInsides, number>();

/**
 * Waits for a pool's task, and sees to it that the task fails if its thread exits.
 *
 * Tinypool does not notice a thread that calls `process.exit()`. This reports the exit as the thread's
 * error, whereupon the pool fails the task and replaces the thread.
 */
export async function watchThreadsDuring<T>(task: Promise<T>, pool: PoolInsides): Promise<T> {
  count(pool, 1);
  try {
    return await task;
  } finally {
    count(pool, -1);
  }
}

/** Counts a task in or out, and looks for new threads, since a pool starts them when a task comes or goes. */
function count(pool: PoolInsides, change: number): void {
  runningTasks.set(pool, (runningTasks.get(pool) ?? 0) + change);
  for (const thread of threadsOf(pool)) {
    if (watched.has(thread)) continue;
    watched.add(thread);
    thread.once('exit', (code) => {
      // A pool that has noticed, or that ended the thread itself, no longer lists it.
      if (runningTasks.get(pool) && threadsOf(pool).includes(thread)) {
        thread.emit('error', new Error(`poolExecutor: a worker exited with code ${code}`));
      }
    });
  }
}
