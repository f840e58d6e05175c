import type { RecordCursor, RecordOrder } from './cursor.js';
import { RecordBatch } from './record-batch.js';
import { readRun, type Run, writeRun } from './runs.js';
import { ScratchFile } from './scratch-file.js';

const SMALLEST_BLOCK = 0x4000;
const LARGEST_BLOCK = 0x100000;
/** So many runs of ordinary records are merged at once. */
const WIDEST_MERGE = 128;
/** A place in a batch must fit in a word. */
const LARGEST_BATCH = 2 ** 31;

/**
 * Sorts records in a given number of bytes, and half as many again while it merges. Write each to
 * `batch`, wait for `spill()` whenever it `isFull`, read `sorted()`, and `close()` it in any case.
 */
export class RecordSorter {
  readonly batch: RecordBatch;
  #order: RecordOrder;
  readonly #memory: number;
  readonly #blockSize: number;
  readonly #newFile: () => ScratchFile;
  /** The first holds all the runs. There is a second while they are merged into longer ones. */
  readonly #files: ScratchFile[] = [];
  #runs: Run[] = [];
  #isClosed = false;

  constructor(caller: string, order: RecordOrder, memory: number, folder?: string) {
    this.#order = order;
    this.#memory = Math.min(memory, LARGEST_BATCH);
    const share = Math.floor(memory / 2 / WIDEST_MERGE);
    this.#blockSize = Math.max(SMALLEST_BLOCK, Math.min(share, LARGEST_BLOCK));
    this.#newFile = () => {
      if (this.#isClosed) throw new Error(`${caller}: the sort is closed`);
      return new ScratchFile(caller, folder);
    };
    this.batch = new RecordBatch(this.#memory);
  }

  get isFull(): boolean {
    return this.#isFullIn(this.#order);
  }

  /** Goes on in another order, which must agree with the old one on the records so far. */
  async changeOrder(order: RecordOrder): Promise<void> {
    if (this.#isFullIn(order)) await this.spill();
    this.#order = order;
  }

  /** Moves the batch to disk. */
  async spill(): Promise<void> {
    await this.addRun(this.#order.sort(this.batch.records()));
    this.batch.clear();
  }

  /** Writes records that are sorted already. They count as earlier than those in the batch. */
  async addRun(records: RecordCursor): Promise<void> {
    if (this.#files.length === 0) this.#files.push(this.#newFile());
    const file = this.#files[0] as ScratchFile;
    this.#runs.push(await writeRun(file, records, this.#blockSize));
  }

  /** Ends the adding. */
  async sorted(): Promise<RecordCursor> {
    for (let groups; (groups = this.#groups()).length > 1;) await this.#mergeEach(groups);
    const last = this.#order.sort(this.batch.records());
    return this.#runs.length === 0 ? last : this.#order.merge([...this.#read(this.#runs), last]);
  }

  /** It may be called while other calls are pending, which then fail. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#files.map((file) => file.close()));
  }

  #isFullIn({ usesHeap }: RecordOrder): boolean {
    return this.batch.size + (usesHeap ? this.batch.weight : 0) > this.#memory;
  }

  /** Neighbouring runs that can be read at once: fewer if their records are large, but at least two. */
  #groups(): Run[][] {
    const groups: Run[][] = [];
    let room = 0;
    for (const run of this.#runs) {
      const size = Math.max(run.largestBlock, this.#blockSize);
      const group = groups.at(-1);
      if (group !== undefined && (group.length < 2 || size <= room)) group.push(run);
      else {
        groups.push([run]);
        room = WIDEST_MERGE * this.#blockSize;
      }
      room -= size;
    }
    return groups;
  }

  async #mergeEach(groups: Run[][]): Promise<void> {
    const target = (this.#files[1] = this.#newFile());
    const runs = [];
    for (const group of groups) {
      runs.push(await writeRun(target, this.#order.merge(this.#read(group)), this.#blockSize));
    }
    this.#runs = runs;
    await this.#files.shift()?.close();
  }

  #read(runs: Run[]): RecordCursor[] {
    return runs.map((run) => readRun(this.#files[0] as ScratchFile, run));
  }
}
