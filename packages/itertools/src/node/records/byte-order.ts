import { isDone } from '#internal/sync';
import { Heap } from '../../order/heap.js';
import { ListCursor, RecordCursor, type RecordOrder } from './cursor.js';
import { radixSort, wordOf } from './radix-sort.js';

/** Orders records by the bytes of their keys. No key may be the start of another. */
export const byteOrder: RecordOrder = {
  usesHeap: false,
  sort(records) {
    radixSort(records);
    return new ListCursor(records);
  },
  merge: (runs) => new MergingCursor(runs),
};

interface Run {
  readonly cursor: RecordCursor;
  readonly index: number;
}

function precedes({ cursor: a, index }: Run, { cursor: b, index: otherIndex }: Run): boolean {
  for (let depth = 0, size = a.keyEnd - a.keyStart; depth < size; depth += 4) {
    const word = wordOf(a.block.view, a.start, depth);
    const otherWord = wordOf(b.block.view, b.start, depth);
    if (word !== otherWord) return word < otherWord;
  }
  return index < otherIndex;
}

class MergingCursor extends RecordCursor {
  readonly #cursors: RecordCursor[];
  #heap = new Heap<Run>([], precedes);
  #current: Run | undefined;

  constructor(cursors: RecordCursor[]) {
    super();
    this.#cursors = cursors;
  }

  advance(): boolean | Promise<boolean> {
    if (this.#current === undefined) return this.#begin();
    const hasMore = this.#current.cursor.advance();
    return typeof hasMore === 'boolean'
      ? this.#goOn(hasMore)
      : hasMore.then((has) => this.#goOn(has));
  }

  async #begin(): Promise<boolean> {
    const runs = [];
    for (const [index, cursor] of this.#cursors.splice(0).entries()) {
      if (await cursor.advance()) runs.push({ cursor, index });
    }
    this.#heap = new Heap(runs, precedes);
    return this.#moveToTop();
  }

  #goOn(hasMore: boolean): boolean {
    if (hasMore) this.#heap.replaceTop(this.#current as Run);
    else this.#heap.removeTop();
    return this.#moveToTop();
  }

  #moveToTop(): boolean {
    const top = this.#heap.top();
    const run = (this.#current = isDone(top) ? undefined : (top as Run));
    return run !== undefined && this.moveTo(run.cursor.block, run.cursor.start);
  }
}
