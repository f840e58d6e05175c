import {
  BlockCursor,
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
import { bufferOf, drain, newBytes } from '../rows/bytes.js';
import type { Job, Part } from '../rows/job.js';
import type { RowQuery } from '../rows/query.js';
import type { Row } from '../rows/rows.js';
import { writeKey } from './value-key.js';

export const DEFAULT_MEMORY = 200e6;
const EXPECTED_PART = 0x400000;

export const memoryFlag = (help: string): Flags => ({
  memory: { value: 'SIZE', help: `${help}; 200MB by default` },
});

export const memoryOf = (call: Call) => call.size('memory') ?? DEFAULT_MEMORY;

export interface RecordOptions {
  /** The key is the cells from this one on. */
  readonly firstKey: number;
  readonly isReversed?: boolean;
  /** So many of the first records are all that matter. */
  readonly limit?: number | undefined;
  readonly writeValue: (row: Row, out: ByteWriter) => void;
}

/** Makes a record of each row. A part is sorted where it is made, while it is in the processor's cache. */
export function recordJob(query: RowQuery, options: RecordOptions): Job {
  const { firstKey, isReversed, limit = Infinity, writeValue } = options;
  const batch = new RecordBatch(EXPECTED_PART);
  const sorted = newBytes();
  return {
    query,
    prefersLargeParts: true,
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
      const cursor = byteOrder.sort(batch.records());
      for (let count = 0; count < limit && cursor.advance() === true; count++) {
        sorted.copy(cursor.block, cursor.start, cursor.end);
      }
      batch.clear();
      return { bytes: new Uint8Array(drain(sorted)) };
    },
  };
}

/** Merges sorted parts stably. It holds the first, and the rest go to disk. `close` must follow. */
export class Sorter {
  /** The bytes of all records. */
  size = 0;
  readonly #mostHeld: number;
  readonly #held: RecordCursor[] = [];
  readonly #onDisk: RecordSorter;

  constructor(memory: number) {
    this.#mostHeld = 0.75 * memory;
    // It has no batch to fill, and merges in half of what it is given.
    this.#onDisk = new RecordSorter('sort', byteOrder, 0.5 * memory);
  }

  async add({ bytes }: Part): Promise<void> {
    if (bytes.length === 0) return;
    const blocks = [bufferOf(bytes)];
    const records = new BlockCursor(() => blocks.pop());
    if ((this.size += bytes.length) <= this.#mostHeld) this.#held.push(records);
    else await onDisk(() => this.#onDisk.addRun(records));
  }

  async sorted(): Promise<RecordCursor> {
    return byteOrder.merge([...this.#held.splice(0), await onDisk(() => this.#onDisk.sorted())]);
  }

  close(): Promise<void> {
    return this.#onDisk.close();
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
