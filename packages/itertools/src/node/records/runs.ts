// A run is sorted records in a file. It lies in blocks, each followed by the size of the next, or by 0.
import { ByteWriter } from './byte-writer.js';
import { BlockCursor, type RecordCursor } from './cursor.js';
import type { ScratchFile } from './scratch-file.js';

const SIZE_WORD = 4;

export interface Run {
  readonly start: number;
  readonly firstBlock: number;
  /** What a reader of the run must hold. */
  readonly largestBlock: number;
}

/** A block ends with the record that brings it to `blockSize`. One is filled while the last is written. */
export async function writeRun(
  file: ScratchFile,
  records: RecordCursor,
  blockSize: number,
): Promise<Run> {
  const run = { start: file.size + SIZE_WORD, firstBlock: 0, largestBlock: 0 };
  let [block, spare] = [new ByteWriter(2 * blockSize), new ByteWriter(2 * blockSize)];
  let writing: Promise<void> | undefined;
  for (let hasMore = true; ; [block, spare] = [spare, block]) {
    block.length = SIZE_WORD;
    while (hasMore && block.length < blockSize) {
      const step = records.advance();
      hasMore = typeof step === 'boolean' ? step : await step;
      if (hasMore) block.copy(records.block, records.start, records.end);
    }
    const size = block.length - SIZE_WORD;
    block.view.setUint32(0, size, true);
    run.firstBlock ||= size;
    run.largestBlock = Math.max(run.largestBlock, size);
    await writing;
    writing = file.append(block.bytes.subarray(0, block.length));
    if (size === 0) return writing.then(() => run);
  }
}

export function readRun(file: ScratchFile, run: Run): RecordCursor {
  const buffer = Buffer.allocUnsafeSlow(run.largestBlock + SIZE_WORD);
  let position = run.start;
  let size = run.firstBlock;
  return new BlockCursor(async () => {
    if (size === 0) return undefined;
    const block = buffer.subarray(0, size);
    await file.read(buffer.subarray(0, size + SIZE_WORD), position);
    position += size + SIZE_WORD;
    size = buffer.readUInt32LE(size);
    return block;
  });
}
