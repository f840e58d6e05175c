// A pool aborts a task by ending its thread, and is confused if the thread's reply is already on its way,
// as it often is when batches are quick. Piscina then emits an error, which ends a process that does not
// listen. Tinypool takes the thread for idle, and loses the next task to it.
import { isTinypool, threadsOf, type PoolEvents, type PoolInsides } from './threads.js';

/** How many threads of each pool are ending because of us. */
const endingThreads = /* @__PURE__ */ new WeakMap<object, number>();

/** Runs a task that the signal aborts, and spares other tasks and the process the consequences. */
export async function runAbortably<T>(
  pool: PoolInsides,
  signal: AbortSignal,
  run: (controller: AbortController) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const controller = new AbortController();
  const abort = () => {
    const before = threadsOf(pool);
    controller.abort(signal.reason);
    const after = threadsOf(pool);
    for (const thread of before) {
      if (!after.includes(thread)) thread.once('exit', noteEnding(pool as PoolEvents));
    }
  };
  signal.addEventListener('abort', abort);
  try {
    for (;;) {
      try {
        return await run(controller);
      } catch (error) {
        if (signal.aborted || !wasLostToEndingThread(pool, error)) throw error;
      }
    }
  } finally {
    signal.removeEventListener('abort', abort);
  }
}

/** Tells a task that never started, and so can be submitted again. */
function wasLostToEndingThread(pool: PoolInsides, error: unknown): boolean {
  if (!endingThreads.has(pool) || !says(error, 'Terminating worker thread')) return false;
  // A pool that is being destroyed says the same. It has no threads left, but nor may an idle Tinypool.
  return threadsOf(pool).length > 0 || (isTinypool(pool) && pool.options?.minThreads === 0);
}

/** Returns what to call when the thread has exited. */
function noteEnding(pool: PoolEvents): () => void {
  const count = endingThreads.get(pool) ?? 0;
  if (count === 0) pool.on('error', ignoreLateReply);
  endingThreads.set(pool, count + 1);
  const forget = () => {
    const left = (endingThreads.get(pool) as number) - 1;
    if (left > 0) endingThreads.set(pool, left);
    else if (endingThreads.delete(pool)) pool.off('error', ignoreLateReply);
  };
  // The pool fails the thread's tasks just after the exit.
  return () => setTimeout(forget);
}

function ignoreLateReply(this: PoolEvents, error: unknown): void {
  const isUnheard = this.listenerCount('error') === 1;
  if (isUnheard && !says(error, 'Unexpected message from Worker')) throw error;
}

function says(error: unknown, text: string): boolean {
  return error instanceof Error && error.message.startsWith(text);
}
