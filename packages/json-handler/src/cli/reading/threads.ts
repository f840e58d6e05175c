import type { Worker } from 'node:worker_threads';
import type { Call } from '../calls/call.js';
import type { Part } from '../rows/job.js';
import { load } from '../runtime.js';
import type { Range, RangeReader, RangeResult } from './range-reader.js';

/** A thread has its next ranges at hand, because the main one cannot answer while it reads. */
const QUEUE_LENGTH = 3;
/** So many results for each thread may wait for their turn. */
const LOOK_AHEAD = 5;

/** The argument by which the program knows that it is a thread. */
export const THREAD_MARK = '--as-thread';

/** What a thread is started with. */
export type ThreadData = Pick<Call, 'command' | 'operands' | 'flags'>;

interface Task<P extends Part> {
  isDone: boolean;
  result?: RangeResult<P> | undefined;
}

/** A thread says once that it is ready, and then answers each range in turn. */
interface Thread<P extends Part> {
  readonly worker: Worker;
  readonly queue: Task<P>[];
  isReady: boolean;
}

/** Has ranges read ahead, by other threads and by this one whenever it would wait. */
export class Threads<P extends Part> {
  readonly #reader: RangeReader<P>;
  readonly #threads: Thread<P>[] = [];
  readonly #lookAhead: number;
  #ranges: readonly Range[] = [];
  readonly #tasks = new Map<number, Task<P>>();
  /** The first range that nobody has, and the first that is too far ahead. */
  #next = 0;
  #horizon = 0;
  #wake: () => void = () => undefined;

  /** The `count` includes this thread. */
  constructor(call: Call, reader: RangeReader<P>, count: number, program: URL | undefined) {
    this.#reader = reader;
    this.#lookAhead = LOOK_AHEAD * count;
    for (let index = 1; program && index < count; index++) this.#start(program, call);
  }

  /** Begins a file. */
  plan(ranges: readonly Range[]): void {
    this.#ranges = ranges;
    this.#tasks.clear();
    this.#next = this.#horizon = 0;
  }

  /** The indexes must rise. There is no result for a range that the caller must read itself. */
  async resultOf(index: number): Promise<RangeResult<P> | undefined> {
    for (const earlier of this.#tasks.keys()) if (earlier < index) this.#tasks.delete(earlier);
    this.#next = Math.max(this.#next, index);
    this.#horizon = Math.min(index + this.#lookAhead, this.#ranges.length);
    for (;;) {
      this.#shareOut();
      const wanted = this.#tasks.get(index);
      if (wanted?.isDone) return wanted.result;
      if (this.#next < this.#horizon) {
        const result = this.#reader.read(this.#ranges[this.#next] as Range);
        this.#tasks.set(this.#next++, { isDone: true, result });
        // Lets the answers in.
        await new Promise(setImmediate);
      } else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }

  #shareOut(): void {
    for (const { worker, queue, isReady } of this.#threads) {
      while (isReady && queue.length < QUEUE_LENGTH && this.#next < this.#horizon) {
        const task = { isDone: false };
        queue.push(task);
        worker.postMessage(this.#ranges[this.#next]);
        this.#tasks.set(this.#next++, task);
      }
    }
  }

  #start(program: URL, { command, operands, flags }: Call): void {
    const workerData: ThreadData = { command, operands, flags };
    const worker = new (load('node:worker_threads').Worker)(program, {
      argv: [THREAD_MARK],
      workerData,
    });
    const thread: Thread<P> = { worker, queue: [], isReady: false };
    this.#threads.push(thread);
    worker.on('message', (result: RangeResult<P> | undefined) => {
      thread.isReady = true;
      Object.assign(thread.queue.shift() ?? {}, { isDone: true, result });
      this.#shareOut();
      this.#wake();
    });
    // The main reader takes over from a thread that fails, and meets the cause if it lies in the input.
    worker.on('error', () => undefined);
    worker.on('exit', () => {
      thread.isReady = false;
      for (const task of thread.queue.splice(0)) task.isDone = true;
      this.#wake();
    });
  }
}
