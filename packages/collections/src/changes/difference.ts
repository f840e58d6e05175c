// A call that changes several places is recorded as one splice that covers them. This finds the places.
import type { SourceChange } from '../interfaces/changes.js';
import { indexClaimer } from './claiming.js';

/** For each added value, the offset of the removed one that it is and that stays in order, or `NEW`. */
type Matching = Int32Array;

const NEW = -1;

/** Splits a splice into small ones, from left to right, that leave out the values that only shifted. */
export function narrowed<T>(change: SourceChange<T>): SourceChange<T>[] {
  const { index, removed, added } = change;
  if (removed.length * added.length <= 1) return [change];
  const matching = bestMatching(removed, added);
  const parts: SourceChange<T>[] = [];
  for (let from = 0, start = 0, end = 0; end <= added.length; end++) {
    const kept = matching[end] ?? removed.length;
    if (kept === NEW) continue;
    if (from < kept || start < end) {
      const part = { removed: removed.slice(from, kept), added: added.slice(start, end) };
      parts.push({ index: index + start, ...part });
    }
    from = kept + 1;
    start = end + 1;
  }
  return parts;
}

/** The cheap ways are exact for what `move`, `removeAll` and `replaceAll` do, also among equal values. */
function bestMatching<T>(removed: readonly T[], added: readonly T[]): Matching {
  const candidates =
    removed.length === added.length
      ? [0, 1, -1].map((shift) => matchShifted(removed, added, shift))
      : [matchSubsequence(removed, added)];
  const counts = candidates.map(keptCount);
  if (Math.max(...counts) < Math.min(removed.length, added.length) - 1) {
    candidates.push(matchByValue(removed, added));
    counts.push(keptCount(candidates.at(-1) as Matching));
  }
  return candidates[counts.indexOf(Math.max(...counts))] as Matching;
}

function keptCount(matching: Matching): number {
  return matching.reduce((count, offset) => (offset === NEW ? count : count + 1), 0);
}

function matchShifted<T>(removed: readonly T[], added: readonly T[], shift: number): Matching {
  return new Int32Array(added.length).map((_, at) =>
    at + shift in removed && Object.is(removed[at + shift], added[at]) ? at + shift : NEW,
  );
}

/** Finds the shorter list in the longer one, as far as it goes. */
function matchSubsequence<T>(removed: readonly T[], added: readonly T[]): Matching {
  const matching = new Int32Array(added.length).fill(NEW);
  for (let from = 0, to = 0; from < removed.length && to < added.length;) {
    if (Object.is(removed[from], added[to])) matching[to++] = from++;
    else if (removed.length > added.length) from++;
    else to++;
  }
  return matching;
}

/** Pairs equal values in turn, and keeps the longest rising run of the pairs. */
function matchByValue<T>(removed: readonly T[], added: readonly T[]): Matching {
  const offsets = added.map(indexClaimer(removed));
  /** Where the run of each length ends that has the lowest end. */
  const ends: number[] = [];
  const before = new Int32Array(added.length);
  offsets.forEach((offset, at) => {
    if (offset === undefined) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((offsets[ends[middle] as number] as number) < offset) low = middle + 1;
      else high = middle;
    }
    before[at] = ends[low - 1] ?? NEW;
    ends[low] = at;
  });
  const matching = new Int32Array(added.length).fill(NEW);
  for (let at = ends.at(-1) ?? NEW; at !== NEW; at = before[at] as number) {
    matching[at] = offsets[at] as number;
  }
  return matching;
}
