import { detect } from '../../decoding/detection.js';
import type { Input } from '../reading/inputs.js';
import { load } from '../runtime.js';
import { encoderFor } from './encoders.js';

const BYTE_ORDER_MARK = '\ufeff';
/** No signature is longer. */
const TELLING_BYTES = 5;

/** How a file's text is stored. */
export interface StoredForm {
  readonly isCompressed: boolean;
  readonly encoding: string;
  readonly hasMark: boolean;
}

export async function storedFormOf(
  input: Input,
  declared: string | undefined,
): Promise<StoredForm> {
  const stored = await startOf(input.storedChunks());
  const start = await startOf(input.chunks());
  const detection = detect(start, true, declared);
  return {
    isCompressed: stored.toString('hex').startsWith('1f8b'),
    // What cannot be decoded is refused when it is read.
    encoding: detection && 'encoding' in detection ? detection.encoding : 'utf-8',
    hasMark: /^(efbbbf|fffe|feff)/.test(start.toString('hex')),
  };
}

/** The bytes that store some text in that form. */
export function storedAs(
  form: StoredForm,
  pieces: AsyncIterable<string>,
): AsyncIterable<Uint8Array> {
  const encode = encoderFor(form.encoding);
  async function* encoded() {
    let needsMark = form.hasMark;
    for await (const piece of pieces) {
      yield encode(
        needsMark && !piece.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + piece : piece,
      );
      needsMark = false;
    }
  }
  if (!form.isCompressed) return encoded();
  return load('node:stream').pipeline(encoded(), load('node:zlib').createGzip(), () => undefined);
}

async function startOf(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  let start = Buffer.alloc(0);
  for await (const chunk of chunks) {
    start = Buffer.concat([start, chunk.subarray(0, TELLING_BYTES)]);
    if (start.length >= TELLING_BYTES) break;
  }
  return start;
}
