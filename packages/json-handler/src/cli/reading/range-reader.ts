import { readSync } from 'node:fs';
import type { Call } from '../calls/call.js';
import type { Job, Part } from '../rows/job.js';
import { noneSkipped, type Skipped } from './bad-lines.js';
import { JobRunner } from './job-runner.js';
import { settingsOf } from './syntax.js';
import type { Passage } from './text-reader.js';

/** It stays in the processor's cache between being read and being parsed. */
const CHUNK_SIZE = 0x20000;
/** A range that is larger, or gives more, is left to the main reader, which can wait for the output. */
export const LARGEST_RANGE = 0x800000;
const LARGEST_PART = 0x1000000;

/** Some lines of an open file. All threads share the descriptors. */
export interface Range {
  readonly descriptor: number;
  readonly start: number;
  readonly end: number;
}

/** All that the main reader would have found out in a range. Its lines count from 1. */
export interface RangeResult<P extends Part> extends Passage {
  readonly part: P;
  readonly matches: number;
  readonly met: number[];
  readonly skipped: Skipped;
}

let buffer: Uint8Array | undefined;

/** A chunk is valid until the next of any range is asked for. */
export function* chunksIn({ descriptor, start, end }: Range): Generator<Uint8Array> {
  buffer ??= new Uint8Array(CHUNK_SIZE);
  for (let at = start, length; at < end; at += length) {
    length = readSync(descriptor, buffer, 0, Math.min(CHUNK_SIZE, end - at), at);
    if (length === 0) return;
    yield buffer.subarray(0, length);
  }
}

/**
 * Reads ranges ahead of the main reader, on the guess that each holds whole documents. It has no result
 * for one with an error or anything else unusual, so every message comes from the main reader.
 */
export class RangeReader<P extends Part> {
  readonly #call: Call;
  readonly #jobOf: (call: Call) => Job<P>;
  #runner: JobRunner<P> | undefined;
  readonly #skipped = noneSkipped();

  constructor(call: Call, jobOf: (call: Call) => Job<P>) {
    this.#call = call;
    this.#jobOf = jobOf;
  }

  read(range: Range): RangeResult<P> | undefined {
    if (range.end - range.start > LARGEST_RANGE) return undefined;
    const runner = this.#runner ?? this.#begin();
    this.#runner = undefined;
    Object.assign(this.#skipped, noneSkipped());
    try {
      const result = this.#readWith(runner, range);
      if (result) this.#runner = runner;
      return result;
    } catch {
      return undefined;
    }
  }

  #begin(): JobRunner<P> {
    const settings = { ...settingsOf(this.#call, this.#skipped), encoding: 'utf-8' };
    return new JobRunner(this.#jobOf(this.#call), settings, false);
  }

  #readWith(runner: JobRunner<P>, range: Range): RangeResult<P> | undefined {
    runner.beginInput();
    const { reader, rows, job } = runner;
    const { taken } = rows;
    for (const chunk of chunksIn(range)) {
      for (const steps = runner.read(chunk); !steps.next().done;) {
        if (job.size() > LARGEST_PART) return undefined;
      }
    }
    const to = reader.restingPlace;
    const size = range.end - range.start;
    if (to?.offset !== size) return undefined;
    return {
      part: job.take(),
      matches: rows.taken - taken,
      met: runner.paths.sightings.take(),
      skipped: { ...this.#skipped },
      size,
      lines: to.line - 1,
      hasSeenUtf8: reader.hasSeenUtf8,
    };
  }
}
