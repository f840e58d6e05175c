// When zlib meets invalid data, it withholds what it has unpacked in that call, up to 64 kB. So a spare
// inflater is brought to where the call began, and goes on from there a byte at a time.
import { createInflateRaw } from 'node:zlib';
import type { ByteReader } from './byte-reader.js';
import { cutShort, damaged } from './gzip-errors.js';

export type Chunks = AsyncGenerator<Uint8Array>;

/**
 * Unpacks deflated data, and leaves what follows it in the input. `again` is the whole input once more,
 * which is read only after an error. Without it, the spare inflater has to follow one chunk behind.
 */
export async function* inflated(input: ByteReader, again: Chunks | undefined): Chunks {
  const start = input.position;
  const inflater = new Inflater();
  let spare: Inflater | undefined;
  let following: Promise<void> | undefined;
  try {
    for await (const chunk of input.rest()) {
      const usedBefore = inflater.used;
      let delivered = 0;
      try {
        for await (const output of inflater.outputOf(chunk)) {
          delivered += output.length;
          yield output;
        }
      } catch (error) {
        spare ??= new Inflater();
        await following;
        if (again) {
          for await (const part of between(start, start + usedBefore, again))
            await spare.skip(part);
        }
        yield* between(delivered, Infinity, spare.slowOutputOf(chunk, inflater.used - usedBefore));
        throw error;
      }
      const unused = chunk.subarray(inflater.used - usedBefore);
      if (unused.length > 0) {
        input.putBack(unused);
        return;
      }
      if (again) continue;
      await following;
      following = (spare ??= new Inflater()).skip(Buffer.from(chunk));
    }
    throw cutShort();
  } finally {
    inflater.close();
    spare?.close();
  }
}

/** The bytes from one offset up to another. */
async function* between(start: number, end: number, chunks: Chunks): Chunks {
  let offset = 0;
  for await (const chunk of chunks) {
    const part = chunk.subarray(Math.max(start - offset, 0), end - offset);
    if (part.length > 0) yield part;
    offset += chunk.length;
    if (offset >= end) return;
  }
}

/** A raw inflate stream of zlib, which takes one chunk at a time. */
class Inflater {
  readonly #stream = createInflateRaw({ chunkSize: 0x10000 });
  #wake = (): void => undefined;

  constructor() {
    this.#stream.on('readable', () => this.#wake()).on('error', () => this.#wake());
  }

  /** The count of bytes that it has taken, in calls that did not fail. */
  get used(): number {
    return this.#stream.bytesWritten;
  }

  async *outputOf(chunk: Uint8Array): Chunks {
    const stream = this.#stream;
    let isBusy = true as boolean;
    stream.write(chunk, () => {
      isBusy = false;
      this.#wake();
    });
    for (;;) {
      const output = stream.read() as Buffer | null;
      if (output) yield output;
      else if (stream.errored) throw damaged(stream.errored.message);
      else if (isBusy) await new Promise<void>((resolve) => (this.#wake = resolve));
      else return;
    }
  }

  /** Takes the bytes from `offset` on one by one, which leaves zlib nothing to withhold. */
  async *slowOutputOf(chunk: Uint8Array, offset: number): Chunks {
    if (offset > 0) yield* this.outputOf(chunk.subarray(0, offset));
    for (let at = offset; at < chunk.length; at++) yield* this.outputOf(chunk.subarray(at, at + 1));
  }

  /** Takes a chunk that is known to be sound, and drops its output. */
  async skip(chunk: Uint8Array): Promise<void> {
    const outputs = this.outputOf(chunk);
    while (!(await outputs.next()).done);
  }

  close(): void {
    this.#stream.destroy();
  }
}
