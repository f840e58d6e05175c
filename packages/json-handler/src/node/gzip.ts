// The frame of gzip (RFC 1952) is read here, and zlib gets only the data inside it. A `Gunzip` drops
// its last 64 kB of output when it finds a wrong checksum, or junk after a member.
import { createInflateRaw } from 'node:zlib';
import { ByteReader } from './byte-reader.js';
import { crc32 } from './crc32.js';

const SIGNATURE = Buffer.of(0x1f, 0x8b);
const DEFLATE = 8;

/** What a header has beside its fixed part. */
const enum HeaderFlag {
  Checksum = 2,
  Extra = 4,
  Name = 8,
  Comment = 16,
  Reserved = 0xe0,
}

// These have the codes of zlib's own errors.
const damaged = (problem: string) =>
  Object.assign(new Error(`The gzip data is damaged: ${problem}`), { code: 'Z_DATA_ERROR' });
const cutShort = () =>
  Object.assign(new Error('The gzip data is cut short'), { code: 'Z_BUF_ERROR' });

type Chunks = AsyncGenerator<Uint8Array>;

/**
 * Passes the chunks on, unpacked if they are gzip. All the data before a cut, a wrong checksum or junk
 * comes before the error. Of compressed data that is itself invalid, zlib withholds what it unpacked in
 * its last call, up to 64 kB. That is recovered if `reread` gives the chunks once more.
 */
export async function* unpacked(source: Chunks, reread?: () => Chunks | undefined): Chunks {
  let delivered = 0;
  let lastSound: number | undefined;
  try {
    for await (const output of contentOf(source, (offset) => (lastSound = offset))) {
      delivered += output.length;
      yield output;
    }
  } catch (error) {
    const again = lastSound === undefined ? undefined : reread?.();
    if (again) yield* after(delivered, contentOf(byteByByteFrom(lastSound as number, again)));
    throw error;
  }
}

/** Leaves zlib nothing to withhold. */
async function* byteByByteFrom(offset: number, chunks: Chunks): Chunks {
  for await (const chunk of chunks) {
    if (offset > 0) yield chunk.subarray(0, offset);
    for (let at = Math.max(offset, 0); at < chunk.length; at++) yield chunk.subarray(at, at + 1);
    offset -= chunk.length;
  }
}

async function* after(count: number, chunks: Chunks): Chunks {
  for await (const chunk of chunks) {
    if (count < chunk.length) yield chunk.subarray(Math.max(count, 0));
    count -= chunk.length;
  }
}

/** Is told, when zlib finds invalid data, the offset at which that call began. */
type OnInvalid = (offset: number) => void;

async function* contentOf(source: Chunks, onInvalid?: OnInvalid): Chunks {
  try {
    const input = new ByteReader(source);
    if (!(await isAtMember(input))) {
      yield* input.rest();
      return;
    }
    do yield* memberOf(input, onInvalid);
    while (await isAtMember(input));
    for await (const padding of input.rest()) {
      if (padding.some((byte) => byte !== 0)) throw damaged('other data follows its end');
    }
  } finally {
    await source.return(undefined);
  }
}

async function isAtMember(input: ByteReader): Promise<boolean> {
  return SIGNATURE.equals(await input.peek(SIGNATURE.length));
}

async function* memberOf(input: ByteReader, onInvalid?: OnInvalid): Chunks {
  await skipHeader(input);
  let crc = 0;
  let size = 0;
  for await (const output of inflated(input, onInvalid)) {
    crc = crc32(output, crc);
    size += output.length;
    yield output;
  }
  const trailer = await takeWhole(input, 8);
  if (trailer.readUInt32LE(0) !== crc) throw damaged('incorrect data check');
  if (trailer.readUInt32LE(4) !== size >>> 0) throw damaged('incorrect length check');
}

async function skipHeader(input: ByteReader): Promise<void> {
  let crc = 0;
  async function take(count: number): Promise<Buffer> {
    const bytes = await takeWhole(input, count);
    if (count > 0) crc = crc32(bytes, crc);
    return bytes;
  }
  const [, , method, flags = 0] = await take(10);
  if (method !== DEFLATE) throw damaged('unknown compression method');
  if (flags & HeaderFlag.Reserved) throw damaged('unknown header flags set');
  if (flags & HeaderFlag.Extra) await take((await take(2)).readUInt16LE());
  for (const text of [HeaderFlag.Name, HeaderFlag.Comment]) {
    if (flags & text) while ((await take(1))[0] !== 0);
  }
  if (
    flags & HeaderFlag.Checksum &&
    (await takeWhole(input, 2)).readUInt16LE() !== (crc & 0xffff)
  ) {
    throw damaged('header crc mismatch');
  }
}

async function takeWhole(input: ByteReader, count: number): Promise<Buffer> {
  const bytes = await input.take(count);
  if (bytes.length < count) throw cutShort();
  return bytes;
}

/** Unpacks deflated data, and leaves what follows it in the input. */
async function* inflated(input: ByteReader, onInvalid?: OnInvalid): Chunks {
  const start = input.position;
  const inflate = createInflateRaw({ chunkSize: 0x10000 });
  let wake = (): void => undefined;
  inflate.on('readable', () => wake()).on('error', () => wake());

  async function* outputOf(chunk: Uint8Array): Chunks {
    let isBusy = true as boolean;
    inflate.write(chunk, () => {
      isBusy = false;
      wake();
    });
    for (;;) {
      const output = inflate.read() as Buffer | null;
      if (output) yield output;
      else if (inflate.errored) {
        onInvalid?.(start + inflate.bytesWritten);
        throw damaged(inflate.errored.message);
      } else if (isBusy) await new Promise<void>((resolve) => (wake = resolve));
      else return;
    }
  }

  try {
    for await (const chunk of input.rest()) {
      const usedBefore = inflate.bytesWritten;
      yield* outputOf(chunk);
      const unused = chunk.subarray(inflate.bytesWritten - usedBefore);
      if (unused.length > 0) {
        input.putBack(unused);
        return;
      }
    }
    throw cutShort();
  } finally {
    inflate.destroy();
  }
}
