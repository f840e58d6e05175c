import { checkOptionalFunction, checkOptionalSignal } from '#internal/arguments';
import { AGAIN, AsyncBase, type AsyncInput, type Step, WAIT } from '#internal/async';
import { DONE } from '#internal/pull';
import { chunksOfSource, type JsonSource } from '../decoding/chunks.js';
import { PARSE_OPTIONS, type Settings, settingsFrom, type StreamOptions } from '../options.js';
import { type ChunkWriter, ChunkPipeline } from './chunk-pipeline.js';

export function streamSettingsFrom(
  caller: string,
  options: StreamOptions | undefined,
  alsoKnown: readonly string[] = [],
): Settings {
  const known = [...PARSE_OPTIONS, 'signal', 'onProgress', ...alsoKnown];
  const settings = settingsFrom(caller, options, known);
  checkOptionalSignal(caller, options?.signal);
  checkOptionalFunction(caller, 'onProgress', options?.onProgress);
  return settings;
}

/** What a parser makes of an async source, as an iterator. */
export class AsyncResults<T> extends AsyncBase<T> {
  readonly #pipeline: ChunkPipeline<T>;
  readonly #input: AsyncInput<unknown>;

  constructor(
    caller: string,
    source: JsonSource,
    options: StreamOptions | undefined,
    connect: (deliver: (results: T[]) => void) => ChunkWriter,
  ) {
    super();
    this.#pipeline = new ChunkPipeline(caller, connect, options?.onProgress);
    this.#input = this.open(chunksOfSource(caller, source));
    this.abortOn(options?.signal);
  }

  override next(): Promise<IteratorResult<T, undefined>> {
    // While a result waits, no earlier call does, so the queue of calls can be passed by.
    if (!this.#pipeline.hasResult()) return super.next();
    return Promise.resolve({ done: false, value: this.#pipeline.takeResult() });
  }

  protected compute(): Step<T> {
    const pipeline = this.#pipeline;
    if (pipeline.hasResult()) return pipeline.takeResult();
    if (pipeline.pending) return this.after(pipeline.pending, () => AGAIN);
    const progress = pipeline.advance();
    if (progress !== 'needs-chunk') return progress === 'done' ? DONE : AGAIN;
    const chunk = this.#input.pull();
    if (chunk === WAIT) return WAIT;
    if (chunk === DONE) pipeline.endInput();
    else pipeline.addChunk(chunk);
    return AGAIN;
  }

  protected override close(): void {
    this.#pipeline.close();
  }
}
