import type { RowList } from '../rows/row-list.js';

const LEAST_GAP = 2 ** -24;
/** A gap of this share of a label is still several of its last digits. */
const LEAST_SHARE = 2 ** -48;

/**
 * Gives the rows from `start` to `end` keys between those of their neighbours. Where there is no room,
 * it spreads a stretch of twice the width, and asks more room of a wider one. That makes it amortised
 * O(log n) a row. A neighbour without a key yet becomes part of the stretch.
 */
export function labelRun(list: RowList<unknown>, start: number, end: number): void {
  const labelAt = (index: number) => list.at(index).key as number | undefined;
  if (labelAt(end - 1) !== undefined) return;
  for (;;) {
    while (end < list.size && labelAt(end) === undefined) end++;
    const width = end - start;
    const above = end < list.size ? labelAt(end) : undefined;
    const below = (start > 0 ? labelAt(start - 1) : undefined) ?? (above ?? 0) - width - 1;
    const gap = above === undefined ? 1 : (above - below) / (width + 1);
    const least = Math.max(LEAST_GAP, Math.abs(below) * LEAST_SHARE);
    if (gap >= Math.min(0.5, least * width)) {
      for (let at = 0; at < width; at++) list.at(start + at).key = below + gap * (at + 1);
      return;
    }
    start = Math.max(0, start - width);
    end = Math.min(list.size, end + width);
  }
}
