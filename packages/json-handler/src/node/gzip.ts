// The frame of gzip (RFC 1952) is read here, and zlib gets only the data inside it. A `Gunzip` drops
// its last 64 kB of output when it finds a wrong checksum, or junk after a member.
import { ByteReader } from './byte-reader.js';
import { crc32 } from './crc32.js';
import { cutShort, damaged } from './gzip-errors.js';
import { type Chunks, inflated } from './inflate.js';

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

/**
 * Passes the chunks on, unpacked if they are gzip. All the data before any damage comes before the error.
 * That takes half the work if `reread` can give the chunks once more.
 */
export async function* unpacked(source: Chunks, reread?: () => Chunks | undefined): Chunks {
  try {
    const input = new ByteReader(source);
    if (!(await isAtMember(input))) {
      yield* input.rest();
      return;
    }
    const again = reread?.();
    do yield* memberOf(input, again);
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

async function* memberOf(input: ByteReader, again: Chunks | undefined): Chunks {
  await skipHeader(input);
  let crc = 0;
  let size = 0;
  for await (const output of inflated(input, again)) {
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
