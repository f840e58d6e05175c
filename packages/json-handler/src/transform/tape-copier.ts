import { decodeText, tryDecodingUtf16 } from '../decoding/text.js';
import type { Tape } from '../engine/tape.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Token } from '../lexer/core/layout.js';
import type { Workspace } from '../lexer/workspace.js';
import { quote } from '../stringify/text-buffer.js';
import { copyEscaped, putCodeUnit } from './escapes.js';

/** The copy is made in this region. Past its capacity, it still has room for a window's bytes. */
const START: number = Bytes.MatchBatch;
const CAPACITY = 0x14000;
/** A longer text is not turned into bytes and back. */
const LONGEST_TEXT = 256;

/** What was written last, which decides what must come before the next token. */
const enum Written {
  Nothing,
  OpeningBracket,
  Name,
  Value,
}

const HALF_PAIRS = /\p{Cs}/gu;

/**
 * Writes ranges of tokens as `TextWriter` would write their events, but straight from their bytes.
 * It supplies the commas itself, so members are left out just by not being copied.
 */
export class TapeCopier {
  hasDocument = false;
  /** A name that is written only if its value is. */
  heldName: string | undefined = undefined;
  readonly #indent: string;
  readonly #endsWithNewline: boolean;
  readonly #write: (text: string) => void;
  #workspace!: Workspace;
  #out = START;
  #written = Written.Nothing;
  #depth = 0;

  constructor(indent: string, isSeveral: boolean, write: (text: string) => void) {
    this.#indent = indent;
    this.#endsWithNewline = isSeveral;
    this.#write = write;
  }

  get isAfterName(): boolean {
    return this.heldName !== undefined || this.#written === Written.Name;
  }

  /** Begins a window. `flush` must end it. */
  show(tape: Tape): void {
    this.#workspace = tape.workspace;
  }

  /** Copies the tokens from `first` to before `end`, none of which began in an earlier window. */
  copy(first: number, end: number): void {
    if (first === end) return;
    if (this.heldName !== undefined) this.#writeHeldName();
    while (first < end) {
      first = this.#indent === '' ? this.#copyCompact(first, end) : this.#copyIndented(first, end);
      if (this.#out - START > CAPACITY) this.flush();
    }
  }

  /** Writes what must come before a value that `addText` will give. */
  beginValue(): void {
    if (this.heldName !== undefined) this.#writeHeldName();
    this.#writeLead();
    this.#written = Written.Value;
  }

  addText(text: string): void {
    if (text.length > LONGEST_TEXT) {
      this.flush();
      return this.#write(text);
    }
    const { bytes } = this.#workspace;
    let out = this.#out;
    for (let at = 0; at < text.length; at++) out = putCodeUnit(bytes, out, text.charCodeAt(at));
    this.#out = out;
    if (out - START > CAPACITY) this.flush();
  }

  flush(): void {
    const { bytes, lexer } = this.#workspace;
    const end = this.#out;
    if (end === START) return;
    this.#out = START;
    const copy = bytes.subarray(START, end);
    if (lexer.skipAscii(START, end) === end) return this.#write(decodeText(copy));
    const text = tryDecodingUtf16(bytes.subarray(Bytes.Utf16, lexer.convertToUtf16(START, end)));
    // Half a surrogate pair can only stand in a string, where it needs an escape.
    this.#write(text ?? decodeText(copy).replace(HALF_PAIRS, (half) => quote(half).slice(1, -1)));
  }

  /** Tokens that stand in the input as they must in the output are copied as one run. */
  #copyCompact(token: number, end: number): number {
    const { bytes, words, lexer } = this.#workspace;
    let out = this.#out;
    let written = this.#written;
    let runStart = 0;
    let runEnd = 0;
    for (; token < end; token += Token.Size) {
      const head = words[token] as number;
      const kind = head & Token.KindMask;
      const start = head >> Token.StartShift;
      const hasSeparator = written >= Written.Name && kind <= Token.BeginObject;
      if (
        start !== runEnd + Number(hasSeparator) ||
        head & Token.Escaped ||
        kind > Token.EndObject
      ) {
        out = lexer.copyBytes(out, runStart, runEnd);
        runStart = runEnd = 0;
        if (out - START > CAPACITY) break;
        if (hasSeparator) bytes[out++] = written === Written.Name ? Char.Colon : Char.Comma;
        if (kind > Token.EndObject) {
          out = this.#passDocumentBorder(out, written);
          written = Written.Nothing;
          continue;
        }
        if (head & Token.Escaped && kind <= Token.String) {
          out = copyEscaped(this.#workspace, out, start, words[token + 1] as number);
          written = kind === Token.Name ? Written.Name : Written.Value;
          continue;
        }
        runStart = start;
      }
      const opens = kind === Token.BeginArray || kind === Token.BeginObject;
      runEnd = opens ? start + 1 : (words[token + 1] as number);
      written = opens ? Written.OpeningBracket : kind === Token.Name ? Written.Name : Written.Value;
    }
    this.#out = lexer.copyBytes(out, runStart, runEnd);
    this.#written = written;
    return token;
  }

  #copyIndented(token: number, end: number): number {
    const { bytes, words, lexer } = this.#workspace;
    for (; token < end && this.#out - START <= CAPACITY; token += Token.Size) {
      const head = words[token] as number;
      const kind = head & Token.KindMask;
      const start = head >> Token.StartShift;
      if (kind > Token.EndObject) {
        this.#out = this.#passDocumentBorder(this.#out, this.#written);
        this.#written = Written.Nothing;
      } else if (kind >= Token.EndArray) {
        this.#depth--;
        if (this.#written === Written.Value) this.#breakLine();
        bytes[this.#out++] = bytes[start] as number;
        this.#written = Written.Value;
      } else {
        this.#writeLead();
        if (kind >= Token.BeginArray) {
          this.#depth++;
          bytes[this.#out++] = bytes[start] as number;
          this.#written = Written.OpeningBracket;
        } else {
          const stop = words[token + 1] as number;
          this.#out =
            head & Token.Escaped && kind <= Token.String
              ? copyEscaped(this.#workspace, this.#out, start, stop)
              : lexer.copyBytes(this.#out, start, stop);
          this.#written = kind === Token.Name ? Written.Name : Written.Value;
        }
      }
    }
    return token;
  }

  #passDocumentBorder(out: number, written: Written): number {
    if (written !== Written.Value) return out;
    this.hasDocument = true;
    if (this.#endsWithNewline) this.#workspace.bytes[out++] = Char.LineFeed;
    return out;
  }

  #writeHeldName(): void {
    const name = this.heldName as string;
    this.heldName = undefined;
    this.#writeLead();
    this.addText(quote(name));
    this.#written = Written.Name;
  }

  #writeLead(): void {
    const { bytes } = this.#workspace;
    const written = this.#written;
    if (written === Written.Nothing) return;
    if (written >= Written.Name) {
      bytes[this.#out++] = written === Written.Name ? Char.Colon : Char.Comma;
    }
    if (this.#indent === '') return;
    if (written === Written.Name) bytes[this.#out++] = Char.Space;
    else this.#breakLine();
  }

  #breakLine(): void {
    const indent = this.#indent;
    const depth = this.#depth;
    if (depth * indent.length > LONGEST_TEXT) return this.addText('\n' + indent.repeat(depth));
    const { bytes } = this.#workspace;
    let out = this.#out;
    bytes[out++] = Char.LineFeed;
    for (let level = 0; level < depth; level++) {
      for (let at = 0; at < indent.length; at++) bytes[out++] = indent.charCodeAt(at);
    }
    this.#out = out;
  }
}
