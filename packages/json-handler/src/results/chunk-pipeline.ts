import { Fifo, ignore } from '#internal/async';
import { chunkFrom } from '../decoding/chunks.js';
import { Bytes } from '../lexer/core/layout.js';
import type { Backlog } from './backlog.js';
import type { CallQueue } from './call-queue.js';
import { isPromise } from './promises.js';

/** The parser inside a pipeline. */
export interface ChunkWriter {
  write(chunk: string | Uint8Array): void;
  end(): void;
  /** Delivers what it has gathered: after a whole chunk, the end or an error, and before a wait. */
  flush?(): void;
  /** The calls that it has put off. Nothing goes on, not even an error, until they are made. */
  readonly calls?: CallQueue;
  /** The work that it has put off until its results are taken. An error comes after that too. */
  readonly backlog?: Backlog;
  /** Whether it has found an error, and reads on only to name the cause. */
  readonly isDoomed?: boolean;
}

/** The promise of a user's callback, and the results that were found after that call. */
interface Turn<T> {
  readonly promise: Promise<unknown>;
  readonly results: T[];
}

/**
 * Chunks in, results out, at the pace of whoever takes the results: it reads one window of a chunk
 * at a time, however large that is, and holds an error back until what came before it is taken.
 */
export class ChunkPipeline<T> {
  readonly #caller: string;
  readonly #onProgress: ((bytesRead: number) => void) | undefined;
  readonly #calls: CallQueue | undefined;
  readonly #turns = new Fifo<Turn<T>>();
  #lastTurn: Turn<T> | undefined;
  #decoder: ChunkWriter | undefined;
  #chunk: string | Uint8Array = '';
  #hasEnded = false;
  #readInChunk = 0;
  #readInAll = 0;
  #results: (T | undefined)[] = [];
  #taken = 0;
  #failure: { readonly error: unknown } | undefined;

  constructor(
    caller: string,
    connect: (deliver: (results: T[]) => void) => ChunkWriter,
    onProgress?: (bytesRead: number) => void,
  ) {
    this.#caller = caller;
    this.#onProgress = onProgress;
    this.#decoder = connect((results) => this.#add(results));
    this.#calls = this.#decoder.calls;
  }

  get isDoomed(): boolean {
    return this.#decoder?.isDoomed === true;
  }

  hasResult(): boolean {
    return this.#taken < this.#results.length;
  }

  takeResult(): T {
    const result = this.#results[this.#taken] as T;
    this.#results[this.#taken++] = undefined;
    return result;
  }

  /** Gives a promise that a callback has returned its turn among the results. */
  waitFor(returned: unknown): void {
    if (!isPromise(returned)) return;
    // A rejection is thrown in its turn, unless the reading ends before that.
    returned.catch(ignore);
    if (this.#calls) return this.#calls.add(() => returned);
    this.#decoder?.flush?.();
    this.#turns.push((this.#lastTurn = { promise: returned, results: [] }));
  }

  /** When no result is waiting: what must be waited for before the next `advance`. */
  takeWait(): Promise<void> | undefined {
    if (this.#turns.size === 0) return this.#calls?.pending;
    const turn = this.#turns.shift();
    if (turn === this.#lastTurn) this.#lastTurn = undefined;
    return turn.promise.then(() => this.#offer(turn.results));
  }

  /** Has an error thrown after the results so far. */
  fail(error: unknown): void {
    this.#failure ??= { error };
  }

  /** Takes a step towards the next result, when none is waiting, and says what comes next. */
  advance(): 'again' | 'needs-chunk' | 'done' {
    const backlog = this.#decoder?.backlog;
    if (backlog?.isPaused) {
      this.#attempt(() => backlog.resume());
      return 'again';
    }
    if (this.#failure) throw this.#failure.error;
    if (this.#hasEnded) this.#decoder = undefined;
    if (this.#decoder === undefined) return 'done';
    if (this.#chunk.length === 0) return 'needs-chunk';
    this.#attempt(this.#writeNextPiece);
    return 'again';
  }

  addChunk(chunk: unknown): void {
    this.#chunk = chunkFrom(this.#caller, chunk);
    this.#readInChunk = 0;
  }

  endInput(): void {
    if (!this.#hasEnded) this.#attempt((decoder) => decoder.end());
    this.#hasEnded = true;
  }

  close(): void {
    this.#calls?.close();
    this.#turns.clear();
    this.#decoder = this.#failure = this.#lastTurn = undefined;
    this.#chunk = '';
    this.#results = [];
    this.#taken = 0;
  }

  readonly #writeNextPiece = (decoder: ChunkWriter): void => {
    decoder.write(this.#nextPiece());
    this.#onProgress?.(this.#readInAll);
  };

  #nextPiece(): string | Uint8Array {
    const chunk = this.#chunk;
    const start = this.#readInChunk;
    const end = (this.#readInChunk = Math.min(start + Bytes.WindowSize, chunk.length));
    this.#readInAll += end - start;
    if (end === chunk.length) this.#chunk = '';
    if (end - start === chunk.length) return chunk;
    return typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
  }

  #attempt(step: (decoder: ChunkWriter) => void): void {
    try {
      if (this.#decoder) step(this.#decoder);
    } catch (error) {
      this.#failure = { error };
    }
    if (this.#chunk.length === 0 || this.#failure) this.#decoder?.flush?.();
  }

  #add(results: T[]): void {
    // A callback may have closed the pipeline in the middle of a window.
    if (this.#decoder === undefined) return;
    if (this.#lastTurn) for (const result of results) this.#lastTurn.results.push(result);
    else this.#offer(results);
  }

  #offer(results: T[]): void {
    if (this.hasResult()) for (const result of results) this.#results.push(result);
    else {
      this.#results = results;
      this.#taken = 0;
    }
  }
}
