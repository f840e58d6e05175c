import { hasMethod } from '#internal/arguments';

/** A worker thread or child process, as both pools list it. */
export interface PoolThread {
  once(event: 'exit', listener: (code: number) => void): unknown;
  once(event: 'error', listener: (error: unknown) => void): unknown;
  emit(event: 'error', error: Error): unknown;
}

/** The worker file and its export, where they are not the pool's own. */
export interface TaskTarget {
  name?: string;
  filename?: string;
}

/** The public members that Piscina and Tinypool share. */
export interface KnownPool {
  run(task: unknown, options: TaskTarget & { signal: AbortSignal }): Promise<unknown>;
  /** A thread leaves this list when it is told to end, which is before it exits. */
  readonly threads: readonly PoolThread[];
  /** How many tasks wait for which no thread is starting. */
  readonly queueSize: number;
  /** How many tasks have ended on a thread, in any way. */
  readonly completed: number;
  readonly options: {
    readonly minThreads: number;
    readonly maxThreads: number;
    readonly maxQueue: number;
    readonly concurrentTasksPerWorker: number;
    readonly runtime?: string;
    readonly serialization?: string;
  };
  on(event: 'error', listener: (error: unknown) => void): unknown;
  off(event: 'error', listener: (error: unknown) => void): unknown;
  listenerCount(event: 'error'): number;
}

/** Tells Piscina and Tinypool from another object with a `run`, of which nothing can be assumed. */
export function isKnownPool(pool: object): pool is KnownPool {
  const { threads, options } = pool as Partial<KnownPool>;
  return Array.isArray(threads) && options !== undefined && hasMethod(pool, 'listenerCount');
}
