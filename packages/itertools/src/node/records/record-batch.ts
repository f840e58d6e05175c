import { ByteWriter } from './byte-writer.js';
import { HEADER_SIZE, type RecordList } from './cursor.js';

/** What the radix sort needs for each record: four words. */
const INDEX_SIZE = 16;

/** Gathers records outside the heap. Each is written in place: `begin()`, key, `endKey()`, value, `end()`. */
export class RecordBatch extends ByteWriter {
  count = 0;
  /** What the keys would take on the heap, as told to `end()`. */
  weight = 0;
  /** Where the last whole record ends. */
  #start = 0;
  #keyEnd = 0;

  /** The bytes that it takes to hold and sort the records. */
  get size(): number {
    return this.#start + INDEX_SIZE * this.count;
  }

  /** Drops a record that was not ended, and tells where the key of the new one begins. */
  begin(): number {
    this.length = this.#start;
    return (this.length = this.reserve(HEADER_SIZE) + HEADER_SIZE);
  }

  endKey(): void {
    this.#keyEnd = this.length;
  }

  end(weight = 0): void {
    this.view.setUint32(this.#start, this.#keyEnd - this.#start - HEADER_SIZE, true);
    this.view.setUint32(this.#start + 4, this.length - this.#keyEnd, true);
    this.#start = this.length;
    this.count++;
    this.weight += weight;
  }

  /** They last until `clear()`. */
  records(): RecordList {
    const { bytes, view } = this;
    const starts = new Uint32Array(this.count);
    for (let index = 0, at = 0; index < starts.length; index++) {
      starts[index] = at;
      at += HEADER_SIZE + view.getUint32(at, true) + view.getUint32(at + 4, true);
    }
    return { block: { bytes, view }, starts };
  }

  clear(): void {
    this.length = this.count = this.weight = this.#start = 0;
  }
}
