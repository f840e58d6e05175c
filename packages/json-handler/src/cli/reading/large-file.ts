import { closeSync, openSync } from 'node:fs';
import { Char } from '../../lexer/core/characters.js';
import { lineRanges } from '../../node/line-ranges.js';
import type { Input } from './inputs.js';
import { chunksIn, LARGEST_RANGE, type Range } from './range-reader.js';

export const RANGE_SIZE = 0x200000;
/** A smaller file is read before a thread has started. */
export const FEWEST_RANGES = 10;

/** An open file, cut into ranges of whole lines. The last has no end, as the file may grow. */
export interface LargeFile {
  readonly ranges: readonly Range[];
  close(): void;
}

/** There is none if the input is small, no file, compressed, not UTF-8, or begins with a huge line. */
export async function largeFileOf(input: Input, size: number): Promise<LargeFile | undefined> {
  const { file, stats } = input;
  if (file === undefined || (stats?.size ?? 0) < FEWEST_RANGES * size) return undefined;
  const descriptor = openSync(file, 'r');
  const close = () => closeSync(descriptor);
  let ranges: Range[] = [];
  try {
    // To look for the cuts in one endless line would take as long as to read it.
    if (hasLineFeed({ descriptor, start: 0, end: LARGEST_RANGE })) {
      ranges = (await lineRanges(file, { size })).map(({ start, end }, index, { length }) => ({
        descriptor,
        start,
        end: index === length - 1 ? Infinity : end,
      }));
    }
    return ranges.length > 1 ? { ranges, close } : undefined;
  } finally {
    if (ranges.length <= 1) close();
  }
}

function hasLineFeed(range: Range): boolean {
  for (const chunk of chunksIn(range)) if (chunk.includes(Char.LineFeed)) return true;
  return false;
}
