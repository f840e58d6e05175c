import { HEADER_SIZE, type RecordList } from './cursor.js';

/** Fewer records are sorted faster by insertion. */
const FEWEST_TO_COUNT = 48;

/**
 * Sorts records by the bytes of their keys, stably, four bytes at a time: those that tie go on to
 * the next four. Each round looks at a record once, and then works on compact words.
 */
export function radixSort({ block: { view }, starts }: RecordList): void {
  const words = new WordSorter(starts);
  const pending = [0, starts.length, 0];
  while (pending.length > 0) {
    const depth = pending.pop() as number;
    const to = pending.pop() as number;
    const from = pending.pop() as number;
    for (let at = from; at < to; at++) words.values[at] = wordOf(view, starts[at] as number, depth);
    words.sort(from, to);
    for (let first = from, next; first < to; first = next) {
      for (next = first + 1; next < to && words.values[next] === words.values[first];) next++;
      // No key is the start of another, so if one of them ends here, they are all equal.
      const goOn = next - first > 1 && view.getUint32(starts[first] as number, true) > depth + 4;
      if (goOn) pending.push(first, next, depth + 4);
    }
  }
}

/** Four bytes of a key, with zeros after its end. */
export function wordOf(view: DataView, start: number, depth: number): number {
  const left = view.getUint32(start, true) - depth;
  const at = start + HEADER_SIZE + depth;
  if (left >= 4) return view.getUint32(at);
  // The header lies before the key, so this reads nothing outside the record.
  return left > 0 ? (view.getUint32(at + left - 4) << (32 - 8 * left)) >>> 0 : 0;
}

/** Sorts a stretch of words, and moves the starts with them. */
class WordSorter {
  readonly values: Uint32Array;
  readonly #starts: Uint32Array;
  readonly #spareValues: Uint32Array;
  readonly #spareStarts: Uint32Array;
  readonly #places = new Uint32Array(256);

  constructor(starts: Uint32Array) {
    this.#starts = starts;
    this.values = new Uint32Array(starts.length);
    this.#spareValues = new Uint32Array(starts.length);
    this.#spareStarts = new Uint32Array(starts.length);
  }

  sort(from: number, to: number): void {
    if (to - from < FEWEST_TO_COUNT) this.#insertEach(from, to);
    else this.#sortByBytes(from, to);
  }

  #sortByBytes(from: number, to: number): void {
    const { values } = this;
    let varying = 0;
    for (let at = from; at < to; at++) varying |= (values[at] as number) ^ (values[from] as number);
    for (let shift = 0; shift < 32; shift += 8) {
      if ((varying >>> shift) & 0xff) this.#sortByByte(from, to, shift);
    }
  }

  #sortByByte(from: number, to: number, shift: number): void {
    const { values } = this;
    const [starts, spareValues, spareStarts] = [this.#starts, this.#spareValues, this.#spareStarts];
    const places = this.#places.fill(0);
    for (let at = from; at < to; at++)
      (places[((values[at] as number) >>> shift) & 0xff] as number)++;
    for (let byte = 0, place = from; byte < 256; byte++) {
      const count = places[byte] as number;
      places[byte] = place;
      place += count;
    }
    for (let at = from; at < to; at++) {
      const value = values[at] as number;
      const place = (places[(value >>> shift) & 0xff] as number)++;
      spareValues[place] = value;
      spareStarts[place] = starts[at] as number;
    }
    values.set(spareValues.subarray(from, to), from);
    starts.set(spareStarts.subarray(from, to), from);
  }

  #insertEach(from: number, to: number): void {
    const { values } = this;
    const starts = this.#starts;
    for (let next = from + 1; next < to; next++) {
      const value = values[next] as number;
      const start = starts[next] as number;
      let at = next;
      for (; at > from && (values[at - 1] as number) > value; at--) {
        values[at] = values[at - 1] as number;
        starts[at] = starts[at - 1] as number;
      }
      values[at] = value;
      starts[at] = start;
    }
  }
}
