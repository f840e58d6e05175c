import { isDone } from '#internal/sync';
import { Heap } from '../../order/heap.js';
import { ListCursor, RecordCursor, type RecordOrder } from './cursor.js';
import { radixSort, wordOf } from './radix-sort.js';

const SIGN = 1 << 31;

/** Orders records by the bytes of their keys. No key may be the start of another. */
export const byteOrder: RecordOrder = {
  usesHeap: false,
  sort(records) {
    radixSort(records);
    return new ListCursor(records);
  },
  merge: (runs) => new MergingCursor(runs),
};

class Run {
  readonly cursor: RecordCursor;
  readonly index: number;
  /** The first bytes of its key, which settle most comparisons, as small integers in the same order. */
  first = 0;
  second = 0;
  size = 0;

  constructor(cursor: RecordCursor, index: number) {
    this.cursor = cursor;
    this.index = index;
  }

  noteKey(): this {
    const { block, start, keyStart, keyEnd } = this.cursor;
    this.first = wordOf(block.view, start, 0) ^ SIGN;
    this.second = wordOf(block.view, start, 4) ^ SIGN;
    this.size = keyEnd - keyStart;
    return this;
  }
}

function precedes(a: Run, b: Run): boolean {
  if (a.first !== b.first) return a.first < b.first;
  if (a.second !== b.second) return a.second < b.second;
  for (let depth = 8; depth < a.size; depth += 4) {
    const word = wordOf(a.cursor.block.view, a.cursor.start, depth);
    const otherWord = wordOf(b.cursor.block.view, b.cursor.start, depth);
    if (word !== otherWord) return word < otherWord;
  }
  return a.index < b.index;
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
      if (await cursor.advance()) runs.push(new Run(cursor, index).noteKey());
    }
    this.#heap = new Heap(runs, precedes);
    return this.#moveToTop();
  }

  #goOn(hasMore: boolean): boolean {
    if (hasMore) this.#heap.replaceTop((this.#current as Run).noteKey());
    else this.#heap.removeTop();
    return this.#moveToTop();
  }

  #moveToTop(): boolean {
    const top = this.#heap.top();
    const run = (this.#current = isDone(top) ? undefined : (top as Run));
    return run !== undefined && this.moveTo(run.cursor.block, run.cursor.start);
  }
}
