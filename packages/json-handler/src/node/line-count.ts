// Only an error needs the number of the line at which a range begins, so it is counted only then.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const LINE_FEED = 0x0a;
const STRIDE = 0x100000;
const MOST_FILES = 16;

/**
 * The line feeds before each stride of the latest files. Without these, a file with a bad line in
 * every range would be read again from its start for each.
 */
const countsByFile = new Map<string, number[]>();

/** How many lines end before an offset, or -1 if the file can no longer be read. It blocks. */
export function linesBefore(file: string, offset: number): number {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return countUpTo(descriptor, offset);
  } catch {
    return -1;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function countUpTo(descriptor: number, offset: number): number {
  const buffer = Buffer.allocUnsafe(STRIDE);
  const counts = countsOf(descriptor);
  function countThrough(stride: number, size: number): number {
    const bytes = buffer.subarray(0, readSync(descriptor, buffer, 0, size, stride * STRIDE));
    let count = counts[stride] as number;
    for (let at = -1; (at = bytes.indexOf(LINE_FEED, at + 1)) >= 0;) count++;
    return count;
  }
  const last = Math.floor(offset / STRIDE);
  while (counts.length <= last) counts.push(countThrough(counts.length - 1, STRIDE));
  return countThrough(last, offset % STRIDE);
}

function countsOf(descriptor: number): number[] {
  const { dev, ino, size, ctimeNs } = fstatSync(descriptor, { bigint: true });
  const version = [dev, ino, size, ctimeNs].join();
  let counts = countsByFile.get(version);
  if (counts === undefined) {
    if (countsByFile.size === MOST_FILES) countsByFile.clear();
    countsByFile.set(version, (counts = [0]));
  }
  return counts;
}
