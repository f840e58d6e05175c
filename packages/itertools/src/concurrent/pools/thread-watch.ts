interface Thread {
  once(event: 'exit', listener: (code: number) => void): unknown;
  emit(event: 'error', error: Error): unknown;
}

interface Pool {
  readonly threads?: readonly Thread[];
}

/** Shared by all executors, so that a thread has one listener however many of them come and go. */
const watched = /* @__PURE__ */ new WeakSet<Thread>();
const runningTasks = /* @__PURE__ */ new WeakMap<Pool, number>();

/**
 * Waits for a pool's task, and sees to it that the task fails if its thread exits.
 *
 * Tinypool does not notice a thread that calls `process.exit()`. This reports the exit as the thread's
 * error, whereupon the pool fails the task and replaces the thread.
 */
export async function watchThreadsDuring<T>(task: Promise<T>, pool: object): Promise<T> {
  count(pool, 1);
  try {
    return await task;
  } finally {
    count(pool, -1);
  }
}

export function threadsOf({ threads }: Pool): readonly Thread[] {
  return Array.isArray(threads) ? (threads as readonly Thread[]) : [];
}

/** Also looks for new threads: a pool starts them when a task comes or goes. */
function count(pool: Pool, change: number): void {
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
