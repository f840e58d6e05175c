import { chain } from '@x/itertools/async';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';

// Gzip starts with this byte, and JSON never does.
const GZIP_MARK = 0x1f;

/** The bytes of a file, or of standard input for `-`, unzipped if they are gzipped. */
export async function openInput(file: string): Promise<AsyncIterable<Uint8Array>> {
  const stream: AsyncIterable<Uint8Array> = file === '-' ? process.stdin : createReadStream(file);
  const chunks = stream[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return chain<[Uint8Array[]]>([]);
  const bytes = chain([first.value], chunks);
  // The callback is idle because a failure also reaches whoever reads the result.
  return first.value[0] === GZIP_MARK ? pipeline(bytes, createGunzip(), () => undefined) : bytes;
}
