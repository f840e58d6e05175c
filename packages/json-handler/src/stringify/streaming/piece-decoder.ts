import { ByteBuffer } from '../../decoding/byte-buffer.js';
import { startOfCutCharacter, tryDecodingUtf8 } from '../../decoding/text.js';

/** Makes text of pieces of text or UTF-8, which may be cut inside a character. */
export class PieceDecoder {
  readonly #cutCharacter = new ByteBuffer();

  get isInCharacter(): boolean {
    return this.#cutCharacter.length > 0;
  }

  /** Gives `undefined` for bytes that are not UTF-8, and for a character that is left unfinished. */
  decode(piece: string | Uint8Array): string | undefined {
    const held = this.#cutCharacter;
    if (typeof piece === 'string') return held.length === 0 || piece === '' ? piece : undefined;
    if (held.length > 0) held.append(piece);
    const bytes = held.length > 0 ? held.view() : piece;
    const end = startOfCutCharacter(bytes, bytes.length);
    const text = strictlyDecoded(bytes.subarray(0, end));
    held.clear();
    held.append(bytes.subarray(end));
    return text;
  }
}

function strictlyDecoded(bytes: Uint8Array): string | undefined {
  const text = tryDecodingUtf8(bytes);
  if (text !== undefined || tryDecodingUtf8(bytes.subarray(0, 0)) !== undefined) return text;
  // The runtime has no `TextDecoder`, but every one has this other strict reader of UTF-8.
  try {
    return decodeURIComponent(Array.from(bytes, percentEncoded).join(''));
  } catch {
    return undefined;
  }
}

function percentEncoded(byte: number): string {
  return `%${byte.toString(16).padStart(2, '0')}`;
}
