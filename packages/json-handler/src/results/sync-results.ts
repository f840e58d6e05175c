import { IllegalStateError } from '#internal/errors';
import { closeAndThrow, DONE, inheritIterator, Input } from '#internal/sync';
import type { ChunkPipeline } from './chunk-pipeline.js';

/** What a parser makes of chunks that are at hand, as an iterator. */
export class SyncResults<T> {
  /** @internal */
  static readonly native = /* @__PURE__ */ inheritIterator(this);
  readonly #pipeline: ChunkPipeline<T>;
  readonly #input: Input<unknown>;
  #isReading = false;

  constructor(chunks: Iterable<unknown>, pipeline: ChunkPipeline<T>) {
    this.#pipeline = pipeline;
    this.#input = new Input(chunks);
  }

  next(): IteratorResult<T, undefined> {
    const done = !this.#pipeline.hasResult() && !this.#readOn();
    return { value: done ? undefined : this.#pipeline.takeResult(), done } as IteratorResult<
      T,
      undefined
    >;
  }

  return(): IteratorResult<T, undefined> {
    this.#checkIdle('return');
    this.#pipeline.close();
    this.#input.close();
    return { value: undefined, done: true };
  }

  #checkIdle(caller: string): void {
    if (this.#isReading) {
      throw new IllegalStateError(`${caller}: called from the iterator's own source or callback`);
    }
  }

  /** Reads until there is a result, and says whether there is. */
  #readOn(): boolean {
    this.#checkIdle('next');
    const pipeline = this.#pipeline;
    this.#isReading = true;
    try {
      while (!pipeline.hasResult()) {
        const progress = pipeline.advance();
        if (progress === 'done') return false;
        if (progress === 'again') continue;
        const chunk = this.#input.pull();
        if (chunk === DONE) pipeline.endInput();
        else pipeline.addChunk(chunk);
      }
      return true;
    } catch (error) {
      pipeline.close();
      return closeAndThrow(this.#input, error);
    } finally {
      this.#isReading = false;
    }
  }
}
