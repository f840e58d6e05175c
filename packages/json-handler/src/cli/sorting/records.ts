import {
  byteOrder,
  type ByteWriter,
  invertKey,
  RecordBatch,
  type RecordCursor,
  RecordSorter,
} from '@x/itertools/node/records';
import type { Call } from '../calls/call.js';
import type { Flags } from '../calls/usage.js';
import { onDisk } from '../failures.js';
import { newBytes } from '../rows/bytes.js';
import type { Job, Part } from '../rows/job.js';
import type { RowQuery } from '../rows/query.js';
import type { Row } from '../rows/rows.js';
import { writeKey } from './value-key.js';

export const DEFAULT_MEMORY = 200e6;
/** A place in a batch must fit in a word. */
const MOST_MEMORY = 2e9;
const EXPECTED_PART = 0x400000;

export const memoryFlag = (help: string): Flags => ({
  memory: { value: 'SIZE', help: `${help}; 200MB by default` },
});

export const memoryOf = (call: Call) => call.size('memory') ?? DEFAULT_MEMORY;

export interface Records extends Part {
  readonly count: number;
}

/** Makes a record of each row. Its key is the cells from `firstKey` on. */
export function recordJob(
  query: RowQuery,
  firstKey: number,
  isReversed: boolean,
  writeValue: (row: Row, out: ByteWriter) => void,
): Job<Records> {
  const batch = new RecordBatch(EXPECTED_PART);
  return {
    query,
    size: () => batch.size,
    add(row) {
      const start = batch.begin();
      for (let cell = firstKey; cell < query.cells.length; cell++) {
        writeKey(batch, row.text, row.startOf(cell), row.stopOf(cell));
      }
      if (isReversed) invertKey(batch, start);
      batch.endKey();
      writeValue(row, batch);
      batch.end();
    },
    take() {
      const records = { bytes: batch.wholeRecords(), count: batch.count };
      batch.clear();
      return records;
    },
  };
}

/** Sorts records stably in some memory, and on disk beyond that. `close` must follow. */
export class Sorter {
  /** The bytes of all records. */
  size = 0;
  readonly #sorter: RecordSorter;
  readonly #memory: number;

  constructor(memory: number) {
    this.#memory = Math.min(memory, MOST_MEMORY);
    this.#sorter = new RecordSorter('sort', byteOrder, this.#memory);
  }

  async add({ bytes, count }: Records): Promise<void> {
    const sorter = this.#sorter;
    const { size } = sorter.batch;
    if (size > 0 && size + bytes.length > this.#memory) await onDisk(() => sorter.spill());
    sorter.batch.addRecords(bytes, count);
    this.size += bytes.length;
  }

  sorted(): Promise<RecordCursor> {
    return onDisk(() => this.#sorter.sorted());
  }

  close(): Promise<void> {
    return this.#sorter.close();
  }
}

/** Goes to the next record. It must be awaited only if it gives a promise, which is seldom. */
export function advance(cursor: RecordCursor): boolean | Promise<boolean> {
  const step = cursor.advance();
  return typeof step === 'boolean' ? step : onDisk(() => step);
}

/** Tells whether a record has the key of the one before it. */
export class Repeats {
  readonly #key = newBytes();

  isAt({ block, keyStart, keyEnd }: RecordCursor): boolean {
    const key = this.#key;
    if (compareBytes(key.bytes, 0, key.length, block.bytes, keyStart, keyEnd) === 0) return true;
    key.length = 0;
    key.copy(block, keyStart, keyEnd);
    return false;
  }
}

export function compareKeys(a: RecordCursor, b: RecordCursor): number {
  return compareBytes(a.block.bytes, a.keyStart, a.keyEnd, b.block.bytes, b.keyStart, b.keyEnd);
}

function compareBytes(
  a: Buffer,
  at: number,
  stop: number,
  b: Buffer,
  from: number,
  to: number,
): number {
  for (; at < stop && from < to; at++, from++) {
    if (a[at] !== b[from]) return (a[at] as number) - (b[from] as number);
  }
  return stop - at - (to - from);
}
