// The bytes of a file or of standard input.
import { closeSync, fstatSync, openSync, read, readSync } from 'node:fs';
import { promisify } from 'node:util';

const CHUNK_SIZE = 0x100000;

/** Standard input. A stream leaves a buffer to the collector for each chunk, so it is the second choice. */
export interface StandardInput {
  readonly descriptor: number | undefined;
  openStream(): AsyncIterable<Uint8Array>;
}

/** A chunk is valid until the next is asked for. */
type ByteChunks = AsyncGenerator<Uint8Array>;

/** Tells `onProgress` how many bytes were read, and how many there are, or 0 if nobody knows. */
export async function* chunksOf(
  file: string | undefined,
  stdin: StandardInput,
  onProgress: (bytesRead: number, size: number) => void,
): ByteChunks {
  const descriptor = file === undefined ? stdin.descriptor : openSync(file, 'r');
  try {
    const stats = descriptor === undefined ? undefined : fstatSync(descriptor);
    const size = stats?.isFile() ? stats.size : 0;
    let chunks;
    if (descriptor === undefined) chunks = stdin.openStream();
    else if (size > 0) chunks = readFile(descriptor);
    else chunks = file === undefined ? readPipeOrStream(descriptor, stdin) : readPipe(descriptor);

    let bytesRead = 0;
    for await (const chunk of chunks) {
      yield chunk;
      onProgress((bytesRead += chunk.length), size);
    }
  } finally {
    if (file !== undefined) closeSync(descriptor as number);
  }
}

function* readFile(descriptor: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  for (let length; (length = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, length);
}

/** It waits on another thread, so that output goes on while the pipe is silent. */
async function* readPipe(descriptor: number): ByteChunks {
  const buffer = new Uint8Array(CHUNK_SIZE);
  const readInto = promisify(read);
  for (;;) {
    const { bytesRead } = await readInto(descriptor, buffer, 0, CHUNK_SIZE, null);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

async function* readPipeOrStream(descriptor: number, stdin: StandardInput): ByteChunks {
  try {
    yield* readPipe(descriptor);
  } catch (error) {
    // Another process has made the pipe non-blocking, and only a stream can wait for such a one.
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    yield* stdin.openStream();
  }
}
