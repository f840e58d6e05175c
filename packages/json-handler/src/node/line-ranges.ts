import { type FileHandle, open, stat } from 'node:fs/promises';
import { checkOptions, checkPositiveInteger } from '#internal/arguments';
import { detect } from '../decoding/detection.js';
import { nameFile } from './file-errors.js';
import { type FileRange, pathFrom } from './file-range.js';

const DEFAULT_SIZE = 16 * 2 ** 20;
const SEARCH_SIZE = 0x4000;
/** So many bytes tell an encoding. */
const SIGNATURE_SIZE = 5;
const LINE_FEED = 0x0a;
const FIRST_OF_MARK = 0xef;

/** The options of {@link lineRanges}. */
export interface LineRangesOptions {
  /** A range ends with the line that brings it to so many bytes. The default is 16 MiB. */
  readonly size?: number | undefined;
}

/**
 * Cuts a file into ranges for {@link openFile} that hold each line once. It reads only around the cuts.
 * A file that cannot be cut, being gzip or UTF-16, is one range, and an empty file has none.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option. It rejects with the
 * system's errors, and if the path is a folder or a pipe.
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 *
 * writeFileSync('ids.jsonl', '{"id":1}\n{"id":2}\n{"id":3}\n');
 * const ranges = await lineRanges('ids.jsonl', { size: 16 });
 * ranges; // => [{ file: 'ids.jsonl', start: 0, end: 18 }, { file: 'ids.jsonl', start: 18, end: 27 }]
 * ```
 */
export function lineRanges(file: string | URL, options?: LineRangesOptions): Promise<FileRange[]> {
  const path = pathFrom('lineRanges', file);
  checkOptions('lineRanges', options, ['size']);
  const { size = DEFAULT_SIZE } = options ?? {};
  checkPositiveInteger('lineRanges', 'size', size);
  return rangesOf(path, size).catch((error: unknown) => {
    throw nameFile(error, path);
  });
}

async function rangesOf(file: string, size: number): Promise<FileRange[]> {
  // To open a pipe would wait for its writer.
  if (!(await stat(file)).isFile()) throw new Error('Only a regular file can be cut into ranges');
  const handle = await open(file);
  try {
    const fileSize = (await handle.stat()).size;
    const canBeCut = isUtf8(await read(handle, 0, SIGNATURE_SIZE));
    const ranges = [];
    for (let start = 0, end; start < fileSize; start = end) {
      end = canBeCut ? await cutAfter(handle, start + size - 1, fileSize) : fileSize;
      ranges.push({ file, start, end });
    }
    return ranges;
  } finally {
    await handle.close();
  }
}

/** The first start of a line after `from` that reads as it does in the whole file. */
async function cutAfter(handle: FileHandle, from: number, fileSize: number): Promise<number> {
  for (let at = from; at < fileSize; at += SEARCH_SIZE) {
    const bytes = await read(handle, at, SEARCH_SIZE + SIGNATURE_SIZE);
    for (let cut = 0; (cut = bytes.indexOf(LINE_FEED, cut) + 1) > 0 && cut <= SEARCH_SIZE;) {
      // A reader would take a mark or zeros at the start of its range for the sign of an encoding.
      const isPlain = bytes[cut] !== FIRST_OF_MARK && isUtf8(bytes.subarray(cut));
      if (isPlain) return Math.min(at + cut, fileSize);
    }
  }
  return fileSize;
}

function isUtf8(start: Uint8Array): boolean {
  const detection = detect(start, true, undefined);
  return detection !== undefined && 'encoding' in detection && detection.encoding === 'utf-8';
}

async function read(handle: FileHandle, position: number, size: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(size), 0, size, position);
  return buffer.subarray(0, bytesRead);
}
