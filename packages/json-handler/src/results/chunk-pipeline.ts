import { chunkFrom } from '../decoding/chunks.js';
import type { CallQueue } from './call-queue.js';
import { Bytes } from '../lexer/core/layout.js';

/** The parser inside a pipeline. */
export interface ChunkWriter {
  write(chunk: string | Uint8Array): void;
  end(): void;
  /** Comes when all of a chunk has been written, after the end, and after an error. */
  afterChunk?(): void;
  /** The calls that it has put off. Nothing goes on, not even an error, until they are made. */
  readonly calls?: CallQueue;
  /** Whether it has found an error, and reads on only to name the cause. */
  readonly isDoomed?: boolean;
}

/**
 * Chunks in, results out, at the pace of whoever takes the results: it reads one window of a chunk
 * at a time, however large that is, and holds an error back until what came before it is taken.
 */
export class ChunkPipeline<T> {
  readonly #caller: string;
  readonly #onProgress: ((bytesRead: number) => void) | undefined;
  readonly #calls: CallQueue | undefined;
  #decoder: ChunkWriter | undefined;
  #chunk: string | Uint8Array = '';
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

  /** What must be waited for before the next `advance`. */
  get pending(): Promise<void> | undefined {
    return this.#calls?.pending;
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

  /** Takes a step towards the next result, when none is waiting, and says what comes next. */
  advance(): 'again' | 'needs-chunk' | 'done' {
    if (this.#failure) throw this.#failure.error;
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
    this.#attempt((decoder) => decoder.end());
    this.#decoder = undefined;
  }

  close(): void {
    this.#calls?.close();
    this.#decoder = this.#failure = undefined;
    this.#chunk = '';
    this.#results = [];
    this.#taken = 0;
  }

  readonly #writeNextPiece = (decoder: ChunkWriter): void => {
    decoder.write(this.#nextPiece());
    const onProgress = this.#onProgress;
    onProgress?.(this.#readInAll);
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
    if (this.#chunk.length === 0 || this.#failure) this.#decoder?.afterChunk?.();
  }

  #add(results: T[]): void {
    // A callback may have closed the pipeline in the middle of a window.
    if (this.#decoder === undefined) return;
    if (this.hasResult()) for (const result of results) this.#results.push(result);
    else {
      this.#results = results;
      this.#taken = 0;
    }
  }
}
