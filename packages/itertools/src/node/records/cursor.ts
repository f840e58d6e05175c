import type { Awaitable } from '#internal/async';

/** A record is the sizes of its key and its value, as two little-endian words, and then those two. */
export const HEADER_SIZE = 8;

/** Whole records, one after the other. */
export interface Block {
  readonly bytes: Buffer;
  readonly view: DataView;
}

export function blockOf(bytes: Buffer): Block {
  return { bytes, view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length) };
}

const NO_RECORDS = blockOf(Buffer.alloc(0));

/** Stands at one record after another. The bytes of each last until the next `advance()`. */
export abstract class RecordCursor {
  block = NO_RECORDS;
  start = 0;
  /** Here the value begins. */
  keyEnd = 0;
  end = 0;

  get keyStart(): number {
    return this.start + HEADER_SIZE;
  }

  /** Goes to the next record, at first to the first, and tells whether there is one. */
  abstract advance(): boolean | Promise<boolean>;

  protected moveTo(block: Block, start: number): true {
    this.block = block;
    this.start = start;
    this.keyEnd = start + HEADER_SIZE + block.view.getUint32(start, true);
    this.end = this.keyEnd + block.view.getUint32(start + 4, true);
    return true;
  }
}

/** Records in a block, and where each begins. */
export interface RecordList {
  readonly block: Block;
  readonly starts: Uint32Array;
}

/** An order of records. Equal ones stay as they came. */
export interface RecordOrder {
  /** Whether it holds the keys of a batch as objects, whose weight then counts as memory. */
  readonly usesHeap: boolean;
  /** It may rearrange the `starts`. */
  sort(records: RecordList): RecordCursor;
  merge(runs: RecordCursor[]): RecordCursor;
}

export class ListCursor extends RecordCursor {
  readonly #records: RecordList;
  #index = 0;

  constructor(records: RecordList) {
    super();
    this.#records = records;
  }

  advance(): boolean {
    const { block, starts } = this.#records;
    return this.#index < starts.length && this.moveTo(block, starts[this.#index++] as number);
  }
}

/** Reads the records of each block that a function gives, until it gives none. No block is empty. */
export class BlockCursor extends RecordCursor {
  readonly #nextBlock: () => Awaitable<Buffer | undefined>;

  constructor(nextBlock: () => Awaitable<Buffer | undefined>) {
    super();
    this.#nextBlock = nextBlock;
  }

  advance(): boolean | Promise<boolean> {
    return this.end < this.block.bytes.length ? this.moveTo(this.block, this.end) : this.#refill();
  }

  async #refill(): Promise<boolean> {
    const bytes = await this.#nextBlock();
    return bytes !== undefined && this.moveTo(blockOf(bytes), 0);
  }
}
