import type { Settings } from '../../options.js';
import type { Call } from '../calls/call.js';
import type { Flags } from '../calls/usage.js';
import { blame, Failure } from '../failures.js';
import { BadMatch, type Job, type Part } from '../rows/job.js';
import { load } from '../runtime.js';
import { addSkipped, BadLines } from './bad-lines.js';
import { type Input, inputsFrom, type Session } from './inputs.js';
import { JobRunner } from './job-runner.js';
import { FEWEST_RANGES, largeFileOf, RANGE_SIZE } from './large-file.js';
import { chunksIn, type Range, RangeReader, type RangeResult } from './range-reader.js';
import { LINE_FLAGS, parseOptionsFrom, settingsOf, SYNTAX_FLAGS } from './syntax.js';
import { Threads } from './threads.js';

/** With more, the thread that joins the parts cannot keep up. */
const MOST_THREADS = 16;

export const READING_FLAGS: Flags = {
  ...LINE_FLAGS,
  threads: {
    value: 'N',
    help: 'reads a large file of JSON Lines on N threads; all cores by default',
  },
  ...SYNTAX_FLAGS,
};

/** Takes a part of the result. The reading waits for it. */
export type TakePart<P> = (part: P) => Promise<void> | void;

/** Sets up the reading of some files for as long as `use` takes. */
export async function withReading<P extends Part>(
  call: Call,
  files: readonly string[],
  session: Session,
  jobOf: (call: Call) => Job<P>,
  use: (reading: Reading<P>) => Promise<void>,
): Promise<void> {
  const reading = new Reading(call, files, session, jobOf);
  try {
    await use(reading);
  } finally {
    await reading.close();
  }
}

/**
 * Runs a command's job over its inputs. One main reader goes through each from start to end. Wherever
 * it rests between two lines of a large file, it may take the result of a thread in place of reading.
 */
class Reading<P extends Part> {
  readonly inputs: readonly Input[];
  readonly #call: Call;
  readonly #session: Session;
  readonly #jobOf: (call: Call) => Job<P>;
  readonly #threadCount: number | undefined;
  readonly #badLines: BadLines;
  readonly #settings: Settings;
  #threads: Threads<P> | undefined;
  /** These two belong to the `read` that is under way. */
  #runner!: JobRunner<P>;
  #take!: TakePart<P>;

  /** It checks the call before it touches any file. */
  constructor(
    call: Call,
    files: readonly string[],
    session: Session,
    jobOf: (call: Call) => Job<P>,
  ) {
    jobOf(call);
    parseOptionsFrom(call);
    this.#call = call;
    this.#session = session;
    this.#jobOf = jobOf;
    this.#threadCount = call.wholeNumber('threads', 1, 256);
    this.inputs = inputsFrom(files, session);
    this.#badLines = new BadLines(call.text('rejects'), this.inputs, session.screen);
    this.#settings = settingsOf(call, this.#badLines.skipped, () => !this.#runner.hasEnough);
  }

  /** Reads inputs as if they were one, up to `limit` matches. It tells its notes, and gives the count. */
  async read(inputs: readonly Input[], take: TakePart<P>, limit = Infinity): Promise<number> {
    const runner = (this.#runner = new JobRunner(this.#jobOf(this.#call), this.#settings, true));
    runner.limit = limit;
    this.#take = take;
    for (const input of inputs) {
      try {
        if (!runner.isDone) await this.#readInput(input);
      } catch (error) {
        if (!(error instanceof BadMatch)) throw blame(input.name, error);
        throw new Failure(`${input.name}: Match ${runner.rows.taken} ${error.message}`);
      } finally {
        this.#badLines.endInput(input);
      }
    }
    await this.#handOver();
    this.#conclude(inputs);
    return runner.rows.taken;
  }

  async close(): Promise<void> {
    await this.#threads?.close();
    this.#badLines.close();
  }

  async #readInput(input: Input): Promise<void> {
    const runner = this.#runner;
    const { rangeSize = RANGE_SIZE } = this.#session.threading;
    const canShare = this.#threadCount !== 1 && (this.#settings.encoding ?? 'utf-8') === 'utf-8';
    const large = canShare ? await largeFileOf(input, rangeSize) : undefined;
    runner.beginInput();
    try {
      if (large) await this.#readRanges(input, large.ranges);
      else await this.#readChunks(runner.reader.untilDoomed(input.chunks()));
    } finally {
      large?.close();
    }
    if (runner.isDone) return;
    await this.#readChunk(undefined);
    runner.reader.refuseEmpty();
  }

  async #readRanges(input: Input, ranges: readonly Range[]): Promise<void> {
    const runner = this.#runner;
    this.#threads?.plan(ranges);
    for (const [index, range] of ranges.entries()) {
      if (runner.isDone) return;
      const { reader, paths } = runner;
      const mayPass =
        reader.restingPlace?.offset === range.start && reader.hasDocument && paths.isFound;
      const threads = mayPass ? (this.#threads ??= this.#startThreads(ranges)) : undefined;
      const result = await threads?.resultOf(index);
      if (result && runner.rows.taken + result.matches < runner.limit) {
        await this.#accept(result);
        input.onRead(result.size);
      } else await this.#readChunks(chunksIn(range), input.onRead);
    }
  }

  #startThreads(ranges: readonly Range[]): Threads<P> {
    const { program, rangeSize = RANGE_SIZE } = this.#session.threading;
    const size = this.inputs.reduce((sum, { stats }) => sum + (stats?.size ?? 0), 0);
    const useful = Math.min(MOST_THREADS, 1 + Math.floor(size / rangeSize / FEWEST_RANGES));
    const count = this.#threadCount ?? Math.min(load('node:os').availableParallelism(), useful);
    const threads = new Threads(
      this.#call,
      new RangeReader(this.#call, this.#jobOf),
      count,
      program,
    );
    threads.plan(ranges);
    return threads;
  }

  async #accept(result: RangeResult<P>): Promise<void> {
    const { reader, rows, paths } = this.#runner;
    const firstLine = result.skipped.firstLine + (reader.restingPlace?.line as number) - 1;
    addSkipped(this.#badLines.skipped, { ...result.skipped, firstLine });
    this.#badLines.flush();
    reader.passOver(result);
    rows.taken += result.matches;
    paths.sightings.merge(result.met);
    await this.#handOver();
    await this.#take(result.part);
  }

  async #readChunks(
    chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
    onRead?: (size: number) => void,
  ): Promise<void> {
    for await (const chunk of chunks) {
      await this.#readChunk(chunk);
      onRead?.(chunk.length);
      if (this.#runner.isDone) return;
    }
  }

  async #readChunk(chunk: Uint8Array | undefined): Promise<void> {
    const runner = this.#runner;
    try {
      for (const steps = runner.read(chunk); !steps.next().done;) await this.#handOver();
    } finally {
      this.#badLines.flush();
      // What came before an error is printed too.
      if (!runner.job.prefersLargeParts) await this.#handOver();
    }
  }

  async #handOver(): Promise<void> {
    const { job } = this.#runner;
    if (job.size() > 0) await this.#take(job.take());
  }

  #conclude(inputs: readonly Input[]): void {
    const { paths, gatherer, isDone } = this.#runner;
    const others = inputs.length > 1 ? ` and ${inputs.length - 1} more` : '';
    try {
      if (!isDone && gatherer.documents > 0) paths.checkFound();
    } catch (error) {
      throw blame(`${inputs[0]?.name ?? ''}${others}`, error);
    }
    // At a limit, a filter has seen however much was read ahead.
    const notes = [
      ...(isDone ? [] : paths.sightings.notesOnFilters()),
      ...paths.sightings.notesOnCells(),
    ];
    const prefix = inputs.length < this.inputs.length ? `${inputs[0]?.name ?? ''}: ` : '';
    for (const note of notes) this.#session.screen.tell(prefix + note);
  }
}
