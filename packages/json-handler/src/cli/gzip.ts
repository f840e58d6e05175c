import { createGunzip } from 'node:zlib';

const SIGNATURE = Buffer.of(0x1f, 0x8b);

/** Passes the chunks on, unpacked if they are gzip. */
export async function* unpacked(source: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    let start = Buffer.alloc(0);
    while (start.length < SIGNATURE.length) {
      const next = await source.next();
      if (next.done) break;
      start = Buffer.concat([start, next.value]);
    }
    const chunks = (async function* () {
      yield start;
      yield* source;
    })();
    yield* SIGNATURE.equals(start.subarray(0, SIGNATURE.length)) ? gunzipped(chunks) : chunks;
  } finally {
    await source.return(undefined);
  }
}

/** Unlike `pipeline`, this gives all that a file has before the place where it is cut short. */
async function* gunzipped(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const gunzip = createGunzip({ chunkSize: 0x10000 });
  let wake = (): void => undefined;
  let isBusy = false;
  gunzip.on('readable', () => wake()).on('error', () => wake());

  function done(): void {
    isBusy = false;
    wake();
  }

  async function* outputUntilDone(): AsyncGenerator<Uint8Array> {
    for (;;) {
      const output = gunzip.read() as Buffer | null;
      if (output) yield output;
      else if (gunzip.errored) throw gunzip.errored;
      else if (isBusy) await new Promise<void>((resolve) => (wake = resolve));
      else return;
    }
  }

  try {
    let isPastEnd = false;
    for await (const chunk of chunks) {
      const usedBefore = gunzip.bytesWritten;
      if (!isPastEnd) {
        isBusy = true;
        gunzip.write(chunk, done);
        yield* outputUntilDone();
      }
      // zlib takes a zero after a member for padding, and would drop all that follows in silence.
      const unused = chunk.subarray(gunzip.bytesWritten - usedBefore);
      isPastEnd ||= unused.length > 0;
      if (unused.some((byte) => byte !== 0)) {
        throw Object.assign(new Error('other data follows its end'), { code: 'Z_DATA_ERROR' });
      }
    }
    if (isPastEnd) return;
    isBusy = true;
    gunzip.once('end', done).end();
    yield* outputUntilDone();
  } finally {
    gunzip.destroy();
  }
}
