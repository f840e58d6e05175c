// The bytes of a file or of standard input.
import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { Socket } from 'node:net';

const CHUNK_SIZE = 0x100000;

/** Standard input. A stream leaves a buffer to the collector for each chunk, so it is the second choice. */
export interface StandardInput {
  readonly descriptor: number | undefined;
  openStream(): AsyncIterable<Uint8Array>;
}

/** A chunk is valid until the next is asked for. */
type ByteChunks = AsyncGenerator<Uint8Array>;

/**
 * Tells `onRead` the size of each chunk that has been dealt with. The `signal` ends the wait for a
 * silent pipe, which would keep the process alive.
 */
export async function* chunksOf(
  file: string | undefined,
  stdin: StandardInput,
  signal: AbortSignal,
  onRead: (size: number) => void,
): ByteChunks {
  const descriptor = file === undefined ? stdin.descriptor : openSync(file, 'r');
  const stats = descriptor === undefined ? undefined : fstatSync(descriptor);
  let chunks;
  if (descriptor === undefined) chunks = stdin.openStream();
  else if (stats?.isFile() || stats?.isDirectory()) chunks = readFile(descriptor);
  else if (stats?.isFIFO() || stats?.isSocket()) chunks = readPipe(descriptor, signal);
  else if (file === undefined) chunks = stdin.openStream();
  else chunks = createReadStream(file, { fd: descriptor }) as AsyncIterable<Uint8Array>;

  for await (const chunk of chunks) {
    yield chunk;
    onRead(chunk.length);
  }
}

function* readFile(descriptor: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  try {
    for (let length; (length = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** Unlike `fs.read`, a socket can give up a read. With `onread` it too fills one buffer again and again. */
async function* readPipe(descriptor: number, signal: AbortSignal): ByteChunks {
  const buffer = new Uint8Array(CHUNK_SIZE);
  let settle: (length: number) => void = () => undefined;
  const callback = (length: number): boolean => {
    settle(length);
    // This pauses the socket while the buffer is in use.
    return false;
  };
  const options = { fd: descriptor, writable: false, signal, onread: { buffer, callback } };
  const pipe = new Socket(options);
  pipe.on('error', () => undefined).on('close', () => settle(0));
  try {
    while (!pipe.destroyed) {
      const length = await new Promise<number>((resolve) => {
        settle = resolve;
        pipe.resume();
      });
      if (length > 0) yield buffer.subarray(0, length);
    }
    if (pipe.errored) throw pipe.errored;
  } finally {
    pipe.destroy();
  }
}
