import type { QueueInsides } from './bullmq.js';

/** A job is added, waits, becomes active and completes, and then the queue may be drained. */
const EVENTS_PER_JOB = 5;
const DEFAULT_MAX_LEN = 10_000;

/**
 * Lets no more jobs into a queue than its event stream has room for. A result travels as an event, and
 * is lost if the events of other jobs push it out of the stream before it is read.
 */
export class JobLimit {
  #free: number;
  /** The jobs that wait for a place, in the order of their coming. */
  readonly #waiting = new Set<() => void>();

  constructor(queue: QueueInsides) {
    const maxLen = queue.opts?.streams?.events?.maxLen ?? DEFAULT_MAX_LEN;
    this.#free = Math.max(1, Math.floor(maxLen / EVENTS_PER_JOB));
  }

  async run<T>(job: () => Promise<T>, signal: AbortSignal): Promise<T> {
    signal.throwIfAborted();
    if (this.#free > 0) this.#free--;
    else await this.#waitForPlace(signal);
    try {
      return await job();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#free++;
    }
  }

  #waitForPlace(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.#waiting.delete(leave);
        signal.removeEventListener('abort', leave);
        if (signal.aborted) reject(signal.reason as Error);
        else resolve();
      };
      this.#waiting.add(leave);
      signal.addEventListener('abort', leave);
    });
  }
}
