import { JsonSyntaxError } from '../errors/errors.js';
import { advised } from '../errors/remedies.js';
import { Bytes } from '../lexer/core/layout.js';
import { joinBytes, NO_BYTES } from './byte-buffer.js';
import { CodePageDecoder } from './code-page.js';
import { detect } from './detection.js';
import { Origin, type Utf8Sink } from './sink.js';
import { encodeText, MOST_ARGUMENTS } from './text.js';

/** As many code units as surely fit into a window. */
const TEXT_PIECE = 0x5000;

/** Making a view takes longer than reading a few bytes, so those up to this length are kept. */
const LONGEST_KEPT_VIEW = 64;

let encoded: Uint8Array | undefined;
const views: Uint8Array[] = [];

/** The bytes are valid until the next call. */
function borrowBytesOf(text: string): Uint8Array {
  encoded ??= new Uint8Array(Bytes.WindowSize);
  const length = encodeText(text, encoded);
  if (length > LONGEST_KEPT_VIEW) return encoded.subarray(0, length);
  return (views[length] ??= encoded.subarray(0, length));
}

/** Turns chunks of any size and encoding into pieces of UTF-8 that fit into a window. */
export class InputDecoder {
  readonly #sink: Utf8Sink;
  readonly #declared: string | undefined;
  #encoding: string | undefined;
  #codePage: CodePageDecoder | undefined;
  /** The first bytes while the encoding is in doubt, and later the start of a character. */
  #heldBytes = NO_BYTES;
  /** The first half of a surrogate pair. */
  #heldText = '';
  #origin = Origin.Text;

  constructor(sink: Utf8Sink, encoding: string | undefined) {
    this.#sink = sink;
    this.#declared = encoding;
  }

  get isDoomed(): boolean {
    return this.#sink.isDoomed === true;
  }

  write(chunk: string | Uint8Array): void {
    if (chunk.length === 0) return;
    if (typeof chunk === 'string') {
      if (this.#encoding === undefined && this.#heldBytes.length > 0) this.#begin(NO_BYTES, true);
      if (this.#heldText === '' && this.#sink.readDirectly?.(chunk)) return;
      this.#writeText(chunk, Origin.Text);
    } else if (this.#encoding === undefined) this.#begin(chunk, false);
    else this.#writeBytes(chunk);
  }

  end(): void {
    if (this.#encoding === undefined && this.#heldBytes.length > 0) this.#begin(NO_BYTES, true);
    this.#releaseText();
    if (this.#heldBytes.length > 0) {
      this.#sink.refuse('truncated', 'The input is cut short inside a character');
    }
    this.#sink.end();
  }

  #begin(chunk: Uint8Array, isWhole: boolean): void {
    const bytes = this.#afterHeldBytes(chunk);
    const detection = detect(bytes, isWhole, this.#declared);
    if (detection === undefined) this.#heldBytes = Uint8Array.from(bytes);
    else if ('problem' in detection) {
      const location = { offset: 0, line: 1, column: 1, path: '$' };
      throw advised(JsonSyntaxError, 'encoding', detection.problem, location, detection);
    } else {
      this.#encoding = detection.encoding;
      this.#writeBytes(bytes);
    }
  }

  #afterHeldBytes(chunk: Uint8Array): Uint8Array {
    const held = this.#heldBytes;
    if (held.length === 0) return chunk;
    this.#heldBytes = NO_BYTES;
    return joinBytes(held, chunk);
  }

  #writeBytes(bytes: Uint8Array): void {
    const encoding = this.#encoding as string;
    for (let at = 0; at < bytes.length; at += Bytes.WindowSize) {
      const isWhole = bytes.length <= Bytes.WindowSize;
      const piece = isWhole ? bytes : bytes.subarray(at, at + Bytes.WindowSize);
      if (encoding === 'utf-8') {
        this.#releaseText();
        this.#sink.read(piece, Origin.Utf8);
      } else if (encoding.startsWith('utf-16')) this.#writeUtf16(piece, encoding === 'utf-16le');
      else this.#writeCodePage(piece, encoding);
    }
  }

  /** `TextDecoder` would replace half a pair, which JSON allows, or not tell where it stands. */
  #writeUtf16(piece: Uint8Array, isLittleEndian: boolean): void {
    const bytes = this.#afterHeldBytes(piece);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (bytes.length % 2 === 1) this.#heldBytes = Uint8Array.of(view.getUint8(bytes.length - 1));
    for (let at = 0; at + 1 < bytes.length;) {
      const units: number[] = [];
      for (; at + 1 < bytes.length && units.length < MOST_ARGUMENTS; at += 2) {
        units.push(view.getUint16(at, isLittleEndian));
      }
      this.#writeText(String.fromCharCode(...units), Origin.Utf16);
    }
  }

  #writeCodePage(piece: Uint8Array, encoding: string): void {
    this.#codePage ??= new CodePageDecoder(encoding, {
      text: (text) => this.#writeText(text, Origin.CodePage),
      badCharacter: () => {
        const problem = `The input is not ${encoding}, as far as this runtime knows it`;
        this.#sink.refuse('encoding', problem, 'checkEncoding');
      },
    });
    const bytes = this.#afterHeldBytes(piece);
    this.#heldBytes = Uint8Array.from(bytes.subarray(this.#codePage.write(bytes)));
  }

  #writeText(text: string, origin: Origin): void {
    this.#origin = origin;
    for (let at = 0; at < text.length; at += TEXT_PIECE) {
      const piece = this.#heldText + text.slice(at, at + TEXT_PIECE);
      const last = piece.charCodeAt(piece.length - 1);
      const endsInHalf = last >= 0xd800 && last < 0xdc00;
      this.#heldText = endsInHalf ? piece.slice(-1) : '';
      this.#encode(endsInHalf ? piece.slice(0, -1) : piece);
    }
  }

  #releaseText(): void {
    if (this.#heldText !== '') this.#encode(this.#heldText);
    this.#heldText = '';
  }

  #encode(text: string): void {
    this.#sink.read(borrowBytesOf(text), this.#origin);
  }
}
