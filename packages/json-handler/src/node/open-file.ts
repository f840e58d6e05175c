import { statSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { ignore } from '#internal/async';
import { AMEND_ERROR, type AmendingSource } from '../results/source-notes.js';
import { nameFile, placingErrorsIn } from './file-errors.js';
import { type FileRange, rangeFrom } from './file-range.js';
import { unpacked } from './gzip.js';

const CHUNK_SIZE = 0x40000;

/**
 * Gives a file, or a range from {@link lineRanges}, as a source for any async reader. It opens the
 * file at the first read, anew for each reader, unpacks gzip, and holds two chunks of 256 kB.
 *
 * What can be unpacked is delivered before damage is reported, so a reader may meet garbled text first.
 * Each error has the path in its message and as `file`, also a reader's error about the content. From a
 * range, that gives its line and offset in the whole file; the first such error blocks while the earlier
 * lines are counted. The `location` of a match counts from the start of the range.
 *
 * @throws TypeError or RangeError for a bad argument. Reading throws the system's errors, an error with
 * the code `Z_BUF_ERROR` or `Z_DATA_ERROR` for cut or damaged gzip, and one if the file ends before the range.
 * @example
 * ```ts
 * import { size } from '@x/itertools/async';
 * import { select } from '@x/json-handler';
 *
 * await size(select(openFile('quakes.json'), '$.features[*].id')); // => 1707
 * ```
 */
export function openFile(fileOrRange: string | URL | FileRange): AsyncIterable<Uint8Array> {
  const range = rangeFrom('openFile', fileOrRange);
  const source: AsyncIterable<Uint8Array> & AmendingSource = {
    [Symbol.asyncIterator]: () => contentOf(range),
    [AMEND_ERROR]: placingErrorsIn(range),
  };
  return source;
}

async function* contentOf(range: FileRange): AsyncGenerator<Uint8Array> {
  // A pipe can be read only once.
  const reread = () =>
    statSync(range.file, { throwIfNoEntry: false })?.isFile() ? bytesOf(range) : undefined;
  try {
    yield* range.start === 0 ? unpacked(bytesOf(range), reread) : bytesOf(range);
  } catch (error) {
    throw nameFile(error, range.file);
  }
}

async function* bytesOf({ file, start, end }: FileRange): AsyncGenerator<Uint8Array> {
  const handle = await open(file);
  try {
    // A pipe has no positions, and a read ahead in one might never return.
    const isRegular = (await handle.stat()).isFile();
    const readAt = (at: number) => read(handle, start > 0 ? at : null, end - at);
    let ahead: Promise<Uint8Array> | undefined;
    for (let at = start; at < end;) {
      const chunk = await (ahead ?? readAt(at));
      if (chunk.length === 0) {
        if (end === Infinity) return;
        throw new Error(`The file ends before offset ${end}, where the range does`);
      }
      at += chunk.length;
      ahead = isRegular && at < end ? readAt(at) : undefined;
      ahead?.catch(ignore);
      yield chunk;
    }
  } finally {
    await handle.close();
  }
}

/** Each chunk is new, since a reader may keep it. */
async function read(handle: FileHandle, position: number | null, most: number) {
  const buffer = Buffer.allocUnsafeSlow(Math.min(CHUNK_SIZE, most));
  const { bytesRead } = await handle.read(buffer, 0, buffer.length, position);
  return bytesRead === buffer.length ? buffer : Buffer.from(buffer.subarray(0, bytesRead));
}
