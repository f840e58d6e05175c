import type { Origin, Utf8Sink } from '../decoding/sink.js';
import { advanceOver, type Position, START } from '../tape/position.js';
import type { WindowReader } from '../input/window-reader.js';
import { JsonSyntaxError, type JsonSyntaxErrorCode } from '../errors/errors.js';
import { Char } from '../lexer/core/characters.js';

const BACKTICK = 0x60;
const TILDE = 0x7e;
const SHORTEST_FENCE = 3;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** Where the input has got to. */
const enum Part {
  /** Nothing but blanks has come. */
  Start,
  /** The input began with a bracket, so it is all JSON. */
  Unfenced,
  /** In the blanks or the fence marks that begin a line of prose. */
  LineStart,
  RestOfLine,
  /** In the name of the language, after the opening marks. */
  OpeningLine,
  Code,
  AfterCode,
}

function isBlank(byte: number): boolean {
  return byte === Char.Space || byte === Char.Tab || byte === Char.Return || byte === Char.LineFeed;
}

/** Passes on what stands in the first code fence of some Markdown, or all if it begins as JSON. */
export class CodeFence implements Utf8Sink {
  readonly #openReader: (start: Position) => WindowReader;
  #reader: WindowReader;
  #part = Part.Start;
  /** How far the input has been skipped. */
  #position = START;
  #bytesAtStart = 0;
  /** The character that the fence is made of, and how many of it have just come in a row. */
  #mark = BACKTICK;
  #marks = 0;

  constructor(openReader: (start: Position) => WindowReader) {
    this.#openReader = openReader;
    this.#reader = openReader(START);
  }

  get isDoomed(): boolean {
    return this.#reader.isDoomed;
  }

  read(bytes: Uint8Array, origin: Origin): void {
    let at = 0;
    if (this.#part === Part.Start) this.#readStart(bytes, origin);
    if (this.#part === Part.Unfenced) return this.#reader.read(bytes, origin);
    if (this.#part < Part.Code) {
      while (at < bytes.length && this.#part !== Part.Start && this.#part < Part.Code) {
        this.#skip(bytes[at++] as number);
      }
      const skipped = this.#part === Part.Start ? bytes : bytes.subarray(0, at);
      this.#position = advanceOver(this.#position, skipped, origin);
      if (this.#part === Part.Code) this.#reader = this.#openReader(this.#position);
    }
    if (this.#part === Part.Code) this.#readCode(at === 0 ? bytes : bytes.subarray(at), origin);
  }

  readDirectly(text: string): boolean {
    return this.#reader.readDirectly(text);
  }

  refuse(code: JsonSyntaxErrorCode, problem: string): void {
    if (this.#part === Part.Unfenced || this.#part === Part.Code)
      this.#reader.refuse(code, problem);
  }

  end(): void {
    if (this.#part === Part.AfterCode) return;
    if (this.#part <= Part.Unfenced || this.#part === Part.Code) return this.#reader.end();
    const problem = "The input neither begins with '{' or '[', nor has anything in a code fence";
    throw new JsonSyntaxError('empty', problem, { ...this.#position, path: '$' });
  }

  /** The reader gets the blanks, so that its positions are right if no fence is needed. */
  #readStart(bytes: Uint8Array, origin: Origin): void {
    const first = bytes.find(
      (byte) => byte !== BYTE_ORDER_MARK[this.#bytesAtStart++] && !isBlank(byte),
    );
    if (first === undefined) this.#reader.read(bytes, origin);
    else this.#part = (first | Char.LowerCase) === Char.OpenBrace ? Part.Unfenced : Part.LineStart;
  }

  #skip(byte: number): void {
    const isOpening = this.#part === Part.OpeningLine;
    const hasFence = isOpening || (this.#part === Part.LineStart && this.#marks >= SHORTEST_FENCE);
    if (byte === Char.LineFeed) {
      this.#part = hasFence ? Part.Code : Part.LineStart;
      this.#marks = 0;
    } else if (isOpening) {
      // A line with more backticks has inline code.
      if (byte === BACKTICK && this.#mark === BACKTICK) this.#part = Part.RestOfLine;
    } else if (this.#part === Part.LineStart) {
      if (this.#marks === 0 && (byte === BACKTICK || byte === TILDE)) this.#mark = byte;
      if (byte === this.#mark) this.#marks++;
      else if (hasFence) this.#part = Part.OpeningLine;
      else if (this.#marks > 0 || !(isBlank(byte) || BYTE_ORDER_MARK.includes(byte))) {
        this.#part = Part.RestOfLine;
      }
    }
  }

  /** No mark can stand between tokens, so the closing fence need not begin a line. */
  #readCode(borrowed: Uint8Array, origin: Origin): void {
    const reader = this.#reader;
    if (this.#marks === 0 && !borrowed.includes(this.#mark)) return reader.read(borrowed, origin);
    const bytes = Uint8Array.from(borrowed);
    let start = 0;
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] !== this.#mark) {
        if (this.#marks > 0) reader.read(new Uint8Array(this.#marks).fill(this.#mark), origin);
        this.#marks = 0;
        continue;
      }
      reader.read(bytes.subarray(start, at), origin);
      start = reader.isInText ? at : at + 1;
      if (start > at && ++this.#marks === SHORTEST_FENCE) {
        this.#part = Part.AfterCode;
        return reader.end();
      }
    }
    reader.read(bytes.subarray(start), origin);
  }
}
