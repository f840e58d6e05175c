// The bytes of a file or of standard input.
import { closeSync, fstatSync, openSync, read, readSync } from 'node:fs';
import { promisify } from 'node:util';

const CHUNK_SIZE = 0x100000;

/** Standard input. Its descriptor tells whether it comes from a file. */
export type StandardInput = AsyncIterable<Uint8Array> & {
  readonly fd?: number;
  readonly isTTY?: boolean;
};

/** Gets how many bytes were read, and how many there are, or 0 if nobody knows. */
export type ProgressListener = (bytesRead: number, size: number) => void;

/** Each chunk is valid until the next is asked for. */
export async function* chunksOf(
  file: string | undefined,
  stdin: StandardInput,
  onProgress: ProgressListener,
): AsyncGenerator<Uint8Array> {
  const descriptor = file === undefined ? stdin.fd : openSync(file, 'r');
  try {
    const stats = descriptor === undefined ? undefined : fstatSync(descriptor);
    const isStream = file === undefined && !stats?.isFile() && !stats?.isDirectory();
    const chunks = isStream ? stdin : readInPlace(descriptor as number, !stats?.isFile());
    let bytesRead = 0;
    for await (const chunk of chunks) {
      yield chunk;
      onProgress((bytesRead += chunk.length), stats?.isFile() ? stats.size : 0);
    }
  } finally {
    if (file !== undefined) closeSync(descriptor as number);
  }
}

/** One buffer serves all reads, which leaves the garbage collector nothing to fall behind with. */
async function* readInPlace(descriptor: number, mayWait: boolean): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  for (;;) {
    // Another thread costs time, and is needed only so that output goes on while a pipe is silent.
    const length = mayWait
      ? (await promisify(read)(descriptor, buffer, 0, CHUNK_SIZE, null)).bytesRead
      : readSync(descriptor, buffer);
    if (length === 0) return;
    yield buffer.subarray(0, length);
  }
}
