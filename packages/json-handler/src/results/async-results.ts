import { checkOptionalFunction, checkOptionalSignal } from '#internal/arguments';
import {
  AGAIN,
  DataInput,
  DrivenIterator,
  type Failure,
  ignore,
  isWait,
  type Step,
  WAIT,
} from '#internal/async';
import { DONE, isDone } from '#internal/sync';
import { chunksOfSource, isLineReader, type JsonSource } from '../decoding/chunks.js';
import {
  PARSE_OPTIONS,
  type Settings,
  settingsFrom,
  type StreamOptions,
  type WaitFor,
} from '../options.js';
import { type ChunkWriter, ChunkPipeline } from './chunk-pipeline.js';
import { isPromise } from './promises.js';
import { hasNotes, noteSource, notingSource } from './source-notes.js';

/** How long an error waits for more input to tell its cause, in milliseconds. */
const PATIENCE = 50;

const again = (): typeof AGAIN => AGAIN;
const done = (): typeof DONE => DONE;

export function streamSettingsFrom(
  caller: string,
  options: StreamOptions | undefined,
  alsoKnown: readonly string[] = [],
  source?: JsonSource,
): Settings {
  const known = [...PARSE_OPTIONS, 'signal', 'onProgress', ...alsoKnown];
  const settings = settingsFrom(caller, options, known);
  checkOptionalSignal(caller, options?.signal);
  checkOptionalFunction(caller, 'onProgress', options?.onProgress);
  if (settings.onInvalidLine === undefined) return settings;
  return { ...settings, onInvalidLine: notingSource(source, settings.onInvalidLine) };
}

/** What a parser makes of an async source, as an iterator. */
export class AsyncResults<T> extends DrivenIterator<T> {
  readonly #pipeline: ChunkPipeline<T>;
  readonly #input: DataInput<unknown>;
  /** It is kept only if it has something to add to an error. */
  readonly #notedSource: unknown;
  /** A readline interface takes the line feeds off, without which `1` and `2` would be `12`. */
  readonly #readsLines: boolean;
  /** Stands for all the promises of `onProgress`, which only the end waits for. */
  #progressReports: Promise<void> | undefined;
  #patience: ReturnType<typeof setTimeout> | undefined;

  constructor(
    caller: string,
    source: JsonSource,
    options: StreamOptions | undefined,
    connect: (deliver: (results: T[]) => void, waitFor: WaitFor) => ChunkWriter,
  ) {
    super();
    const onProgress: ((bytesRead: number) => unknown) | undefined = options?.onProgress;
    this.#pipeline = new ChunkPipeline(
      caller,
      (deliver) => connect(deliver, (returned) => this.#pipeline.waitFor(returned)),
      onProgress && ((bytesRead) => this.#followReport(onProgress(bytesRead))),
    );
    this.#notedSource = hasNotes(source) ? source : undefined;
    this.#readsLines = isLineReader(source);
    const owner = { wake: () => this.wake() };
    this.#input = this.own(new DataInput(chunksOfSource(caller, source), owner));
    this.abortOn(options?.signal);
  }

  protected compute(): Step<T> {
    const pipeline = this.#pipeline;
    return pipeline.hasResult() ? pipeline.takeResult() : this.#readOn(pipeline);
  }

  /** It stands apart so that `compute` is small enough to be inlined into a reader's loop. */
  #readOn(pipeline: ChunkPipeline<T>): Step<T> {
    const turn = pipeline.takeWait();
    if (turn) return this.after(turn, again);
    const progress = pipeline.advance();
    if (progress === 'done') return this.after(this.#progressReports, done);
    if (progress === 'needs-chunk') {
      const chunk = this.#input.pull();
      if (isWait(chunk)) return this.#wait();
      if (isDone(chunk)) pipeline.endInput();
      else {
        pipeline.addChunk(this.#readsLines ? `${chunk as string}\n` : chunk);
        pipeline.advance();
      }
    }
    if (pipeline.hasResult()) return pipeline.takeResult();
    return this.after(pipeline.takeWait(), again);
  }

  protected override close(failure?: Failure): void {
    clearTimeout(this.#patience);
    this.#pipeline.close();
    noteSource(this.#notedSource, failure?.error);
  }

  #followReport(returned: unknown): void {
    if (!isPromise(returned)) return;
    this.#progressReports = Promise.all([this.#progressReports, returned]).then(ignore);
    this.#progressReports.catch((error: unknown) => {
      this.#pipeline.fail(error);
      this.wake();
    });
  }

  /** A source that has sent what is not JSON may never send more. */
  #wait(): typeof WAIT {
    if (this.#pipeline.isDoomed) {
      this.#patience ??= setTimeout(() => {
        this.#pipeline.endInput();
        this.wake();
      }, PATIENCE);
    }
    return WAIT;
  }
}
