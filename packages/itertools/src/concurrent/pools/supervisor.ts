import { ignore } from '#internal/async';
import { messageOf } from '../batches/thrown.js';
import type { KnownPool, PoolThread, TaskTarget } from './known-pool.js';
import { startThread } from './piscina.js';
import { Submission, type PoolTask } from './submission.js';
import { ThreadWatch, type ThreadObserver } from './thread-watch.js';
import { hasHiddenQueue, mayNeverHaveStarted } from './tinypool.js';

const supervisors = /* @__PURE__ */ new WeakMap<KnownPool, Supervisor>();

/** The executors of one pool share a supervisor, so that each thread is watched once. */
export function supervisorOf(pool: KnownPool): Supervisor {
  const supervisor = supervisors.get(pool) ?? new Supervisor(pool);
  supervisors.set(pool, supervisor);
  return supervisor;
}

/**
 * Sees each of our tasks in a pool to its end.
 *
 * A pool looks at its queue only when a task comes or a thread becomes free, so tasks would wait for ever
 * once its threads are lost. This has them replaced, and fails the tasks if the new ones are lost too
 * without having done anything, as when the worker file does not load.
 */
class Supervisor implements ThreadObserver {
  readonly #pool: KnownPool;
  readonly #watch: ThreadWatch;
  readonly #submissions = new Set<Submission>();
  /** The threads that we have ended by an abort. */
  #aborted: PoolThread[] = [];
  /** The message of a thread that failed while we had tasks, until one of them succeeds again. */
  #knownFault: string | undefined = undefined;
  #completedAtRestart = -1;
  #isListening = false;

  constructor(pool: KnownPool) {
    this.#pool = pool;
    this.#watch = new ThreadWatch(pool, this);
  }

  async run(task: PoolTask, target: TaskTarget, signal: AbortSignal): Promise<unknown> {
    for (;;) {
      signal.throwIfAborted();
      const submission = new Submission(this.#pool, task);
      const abort = () => this.#abort(submission, signal.reason);
      let endingAtHandOver: PoolThread[] = [];
      signal.addEventListener('abort', abort);
      this.#submissions.add(submission);
      try {
        this.#update();
        const reply = submission.send(target, () => {
          this.#watch.look();
          endingAtHandOver = this.#watch.ending();
        });
        this.#watch.look();
        const results = await reply;
        this.#knownFault = undefined;
        return results;
      } catch (error) {
        if (!submission.isWaiting) this.#startThreadsForQueue();
        const wasOnEndingThread = endingAtHandOver.some((each) => this.#watch.hasJustExited(each));
        if (!wasOnEndingThread || !mayNeverHaveStarted(this.#pool, error)) throw error;
      } finally {
        signal.removeEventListener('abort', abort);
        this.#submissions.delete(submission);
        this.#update();
      }
    }
  }

  onError(error: unknown): void {
    if (this.#submissions.size > 0) this.#knownFault = messageOf(error);
  }

  /** Node drops a thread's listeners after its exit, so the pool is told now, even if we have no task in it. */
  onExit(): void {
    this.#pool.on('error', ignore);
    this.#watch.reportExits();
    this.#pool.off('error', ignore);
    this.#update();
  }

  onLost(cause: unknown): void {
    const pool = this.#pool;
    const waiting = this.#waiting();
    if (waiting.length > 0 && pool.completed !== this.#completedAtRestart) {
      this.#completedAtRestart = pool.completed;
      if (pool.threads.length === 0) startThread(pool);
      this.#startThreadsForQueue();
    }
    if (pool.threads.length === 0) for (const submission of waiting) submission.fail(cause);
    if (this.#isListening) this.#update();
  }

  #waiting(): Submission[] {
    return [...this.#submissions].filter(({ isWaiting }) => isWaiting);
  }

  #abort(submission: Submission, reason: unknown): void {
    const pool = this.#pool;
    const before = pool.threads;
    submission.abort(reason);
    const ended = before.find((thread) => !pool.threads.includes(thread));
    if (ended === undefined) return;
    this.#aborted.push(ended);
    if (pool.threads.length === 0 && hasHiddenQueue(pool)) startThread(pool);
  }

  #startThreadsForQueue(): void {
    while (this.#pool.queueSize > 0 && startThread(this.#pool));
  }

  /** Catches up with the pool's threads, and listens for its errors for as long as we may cause them. */
  #update(): void {
    this.#watch.look();
    this.#aborted = this.#aborted.filter((thread) => !this.#watch.isLost(thread));
    if (this.#watch.isEmpty) this.#knownFault = undefined;
    const hasTasks = this.#submissions.size > 0;
    const shouldListen = hasTasks || this.#aborted.length > 0 || this.#knownFault !== undefined;
    if (shouldListen !== this.#isListening) {
      this.#isListening = shouldListen;
      this.#pool[shouldListen ? 'on' : 'off']('error', this.#onPoolError);
    }
  }

  /**
   * A pool emits an error that belongs to no task, which ends a process that does not listen. We answer for
   * three: of a thread that failed to start for a waiting task, the same again from its successors, and
   * whatever comes from a thread that we have ended, such as its late reply.
   */
  readonly #onPoolError = (error: unknown): void => {
    const isOurs =
      this.#waiting().length > 0 ||
      messageOf(error) === this.#knownFault ||
      this.#aborted.length > 0;
    if (!isOurs && this.#pool.listenerCount('error') === 1) throw error;
  };
}
