// Where Tinypool needs more care than Piscina, and all that we assume of it beyond its public members.
import { messageOf } from '../batches/thrown.js';
import type { KnownPool, PoolThread } from './known-pool.js';

function isTinypool({ options }: KnownPool): boolean {
  return options.runtime !== undefined;
}

/** Its child processes get their tasks as JSON by default, so they are sent what a queue is. */
export function speaksJson(pool: object): boolean {
  const { runtime, serialization } = (pool as Partial<KnownPool>).options ?? {};
  return runtime === 'child_process' && serialization !== 'advanced';
}

/** A thread that is handed a task from the queue that cannot be cloned never takes another. */
export function stallsOnUncloneable(pool: KnownPool): boolean {
  return isTinypool(pool);
}

/**
 * An abort of a task that is neither on a thread nor in the queue, such as one that it has refused or
 * cancelled, fails an assertion inside the signal's listener. That ends the process.
 */
export function failsOnStrayAbort(pool: KnownPool): boolean {
  return isTinypool(pool);
}

/**
 * If a thread may run several tasks, one with a signal can wait in a second queue. `queueSize` does not
 * count it there, and an abort of it is a stray one.
 */
export function hasHiddenQueue(pool: KnownPool): boolean {
  return isTinypool(pool) && pool.options.concurrentTasksPerWorker > 1;
}

/**
 * It does not notice a thread that calls `process.exit()`. Told of an error of that thread, it fails the
 * thread's tasks and replaces it.
 */
export function reportExit(thread: PoolThread, error: Error): void {
  thread.emit('error', error);
}

/**
 * A reply that comes after an abort makes it take the ending thread for idle, and hand it the next task,
 * which never starts. The error for that has no class or code, so only its text tells it from the work's.
 */
export function mayNeverHaveStarted(pool: KnownPool, error: unknown): boolean {
  if (!isTinypool(pool) || messageOf(error) !== 'Terminating worker thread') return false;
  // A pool that is being destroyed says the same. It has no threads left, but nor may one that keeps none.
  return pool.threads.length > 0 || pool.options.minThreads === 0;
}
