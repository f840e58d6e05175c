import type { Settings } from '../../options.js';
import type { Job, Part } from '../rows/job.js';
import { RowGatherer } from '../rows/row-gatherer.js';
import { RowPaths } from '../rows/row-paths.js';
import type { Rows } from '../rows/rows.js';
import { TextReader } from './text-reader.js';

/** A part is handed over when it has this size. So much of a huge match is held before it goes out. */
const PART_SIZE = 0x400000;

/** Leads chunks through a reader and a gatherer to a job. Every thread reads by this. */
export class JobRunner<P extends Part> {
  readonly paths: RowPaths;
  readonly gatherer: RowGatherer;
  readonly rows: Rows;
  readonly job: Job<P>;
  /** It takes no more rows than this, and nothing after those counts. */
  limit = Infinity;
  reader!: TextReader;
  readonly #settings: Settings;

  constructor(job: Job<P>, settings: Settings, isRequired: boolean) {
    this.paths = new RowPaths(job.query, isRequired);
    this.gatherer = new RowGatherer(this.paths, settings);
    this.rows = this.gatherer.rows;
    this.job = job;
    this.#settings = settings;
  }

  get isDone(): boolean {
    return this.rows.taken >= this.limit;
  }

  /** Whether the rows that reach the limit have been found, though perhaps not yet taken. */
  get hasEnough(): boolean {
    return this.rows.taken + this.rows.ready >= this.limit;
  }

  beginInput(): void {
    this.reader = new TextReader(this.gatherer.open(), this.#settings);
  }

  /** Reads a chunk, or without one the end. It pauses whenever the job's part should be taken. */
  *read(chunk?: Uint8Array): Generator<void> {
    let failure: { readonly error: unknown } | undefined;
    try {
      if (chunk) this.reader.write(chunk);
      else this.reader.end();
    } catch (error) {
      failure = { error };
    }
    while (this.#addRows()) yield;
    if (this.isDone) return;
    if (failure) throw failure.error;
    this.gatherer.dropReady();
    const { rows, job } = this;
    if (job.query.takesPieces && rows.openCount === 1 && rows.openSize > PART_SIZE) {
      rows.showPiece((row) => job.add(row));
    }
  }

  /** Says whether it has stopped for a full part. */
  #addRows(): boolean {
    const { rows, job, limit } = this;
    const { sightings } = this.paths;
    while (rows.taken < limit && rows.next()) {
      sightings.see(rows);
      job.add(rows);
      if (job.size() >= PART_SIZE) return true;
    }
    return false;
  }
}
