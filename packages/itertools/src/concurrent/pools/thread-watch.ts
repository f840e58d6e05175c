import type { KnownPool, PoolThread } from './known-pool.js';
import { reportExit } from './tinypool.js';

/** Whoever is told what becomes of a pool's threads. */
export interface ThreadObserver {
  onError(error: unknown): void;
  onExit(): void;
  /** Comes once the pool has failed the tasks of a thread that is gone, with the cause of its going. */
  onLost(cause: unknown): void;
}

/** Follows the threads of a pool to their end, since the pools have no event in common for that. */
export class ThreadWatch {
  readonly #pool: KnownPool;
  readonly #observer: ThreadObserver;
  /** Each thread from when it is first seen until it is lost. */
  readonly #threads = new Set<PoolThread>();
  readonly #exits = new WeakMap<PoolThread, Error>();

  constructor(pool: KnownPool, observer: ThreadObserver) {
    this.#pool = pool;
    this.#observer = observer;
  }

  /** Looks for new threads, which a pool may start whenever a task or a thread comes or goes. */
  look(): void {
    for (const thread of this.#pool.threads) {
      if (!this.#threads.has(thread) && !this.#exits.has(thread)) this.#follow(thread);
    }
  }

  /** Tells the pool of the threads that it still lists though they have exited. */
  reportExits(): void {
    for (const thread of this.#pool.threads) {
      const exit = this.#exits.get(thread);
      if (exit) reportExit(thread, exit);
    }
  }

  get isEmpty(): boolean {
    return this.#threads.size === 0;
  }

  /** The threads that the pool has given up, and that are not lost yet. */
  ending(): PoolThread[] {
    const listed = new Set(this.#pool.threads);
    return [...this.#threads].filter((thread) => !listed.has(thread));
  }

  isLost(thread: PoolThread): boolean {
    return !this.#threads.has(thread);
  }

  hasJustExited(thread: PoolThread): boolean {
    return this.#exits.has(thread) && !this.isLost(thread);
  }

  #follow(thread: PoolThread): void {
    this.#threads.add(thread);
    // A pool deals with the thread's tasks in promises that follow the event, hence the timer.
    const lose = (cause: unknown) =>
      setTimeout(() => this.#threads.delete(thread) && this.#observer.onLost(cause));
    thread.once('error', (error) => {
      lose(error);
      this.#observer.onError(error);
    });
    thread.once('exit', (code) => {
      const exit = new Error(`poolExecutor: a worker exited with code ${code}`);
      this.#exits.set(thread, exit);
      lose(exit);
      this.#observer.onExit();
    });
  }
}
