/** A worker thread or child process, as both pools list it. */
export interface PoolThread {
  once(event: 'exit', listener: (code: number) => void): unknown;
  emit(event: 'error', error: Error): unknown;
}

/** What Piscina and Tinypool offer beyond `run`. Another pool may have none of it. */
export interface PoolInsides {
  readonly threads?: readonly PoolThread[];
  /** How many tasks wait for which no thread is starting. */
  readonly queueSize?: number;
  readonly options?: {
    readonly minThreads?: number;
    readonly maxThreads?: number;
    readonly maxQueue?: number;
    readonly runtime?: string;
    readonly serialization?: string;
  };
}

/** The events of Piscina and Tinypool. */
export interface PoolEvents {
  on(event: 'error' | 'drain', listener: (error: unknown) => void): unknown;
  off(event: 'error' | 'drain', listener: (error: unknown) => void): unknown;
  listenerCount(event: 'error'): number;
}

export function threadsOf({ threads }: PoolInsides): readonly PoolThread[] {
  return Array.isArray(threads) ? (threads as readonly PoolThread[]) : [];
}

/** Tells Piscina and Tinypool from another object with a `run`, of which nothing can be assumed. */
export function isKnownPool(pool: PoolInsides): boolean {
  return Array.isArray(pool.threads);
}

export function isTinypool(pool: PoolInsides): pool is PoolInsides & PoolEvents {
  return isKnownPool(pool) && pool.options?.runtime !== undefined;
}
