import { decodeText, tryDecodingUtf16 } from '../decoding/text.js';
import type { Tape } from '../tape/tape.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Token } from '../lexer/core/layout.js';
import type { Workspace } from '../lexer/workspace.js';
import { quote } from '../stringify/text-buffer.js';
import { copyEscaped, escapeHalfPairs, putCodeUnit } from './escapes.js';

/** The copy is made in this region. Past its capacity, it still has room for a window's bytes. */
const START: number = Bytes.MatchBatch;
const CAPACITY = 0x14000;
/** A longer text is not turned into bytes and back. */
const LONGEST_TEXT = 256;

/** Sets of token kinds, a bit for each. Testing one takes no branch, which real data would mispredict. */
const enum Kinds {
  Opening = 0b1_1000_0000,
  /** Where one of the first kinds is followed by one of the second, a colon or a comma stands. */
  BeforeSeparator = 0b110_0111_1111,
  AfterSeparator = 0b1_1111_1111,
}

/** 1 or 0. */
function isAmong(kinds: Kinds, kind: Token): number {
  return (kinds >> kind) & 1;
}

function separatorAfter(kind: Token): Char {
  return kind === Token.Name ? Char.Colon : Char.Comma;
}

/** Whether a token is neither a document's border, nor has the flag of escapes and non-finite numbers. */
function isVerbatim(head: number): boolean {
  return (head & (Token.KindMask | Token.Escaped)) <= Token.EndObject;
}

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
  /** The kind of token that was written last, which decides what must come before the next. */
  #previous = Token.EndDocument;
  #depth = 0;

  constructor(indent: string, isSeveral: boolean, write: (text: string) => void) {
    this.#indent = indent;
    this.#endsWithNewline = isSeveral;
    this.#write = write;
  }

  get isAfterName(): boolean {
    return this.heldName !== undefined || this.#previous === Token.Name;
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
    this.#previous = Token.Null;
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
    const end = this.#out;
    if (end === START) return;
    this.#out = START;
    this.#write(this.#decode(end, escapeHalfPairs));
  }

  /** What is written for a part of the string with this `head`, but that half pairs are left as they are. */
  textOf(start: number, stop: number, head: number): string {
    const { bytes, lexer } = this.#workspace;
    this.flush();
    const end =
      head & Token.Escaped
        ? copyEscaped(bytes, START, start, stop)
        : lexer.copyBytes(START, start, stop);
    return this.#decode(end, (text) => text);
  }

  /** `mend` gets a text that may have half a surrogate pair. */
  #decode(end: number, mend: (text: string) => string): string {
    const { bytes, lexer } = this.#workspace;
    const copy = bytes.subarray(START, end);
    if (lexer.skipAscii(START, end) === end) return decodeText(copy);
    const units = bytes.subarray(Bytes.Utf16, lexer.convertToUtf16(START, end));
    return tryDecodingUtf16(units) ?? mend(decodeText(copy));
  }

  /** Tokens that stand in the input as they must in the output are copied as one run. */
  #copyCompact(token: number, end: number): number {
    const { bytes, words, lexer } = this.#workspace;
    let out = this.#out;
    let previous = this.#previous;
    while (token < end && out - START <= CAPACITY) {
      let head = words[token] as number;
      let kind: Token = head & Token.KindMask;
      const start = head >> Token.StartShift;
      bytes[out] = separatorAfter(previous);
      out += isAmong(Kinds.BeforeSeparator, previous) & isAmong(Kinds.AfterSeparator, kind);
      if (!isVerbatim(head)) {
        out = this.#putOther(out, token, previous);
        previous = kind;
        token += Token.Size;
        continue;
      }
      let at = start;
      let stop: number;
      do {
        // The second word of a token that opens a container is not its end.
        stop = words[token + 1] as number;
        stop += (at + 1 - stop) & -isAmong(Kinds.Opening, kind);
        previous = kind;
        token += Token.Size;
        head = words[token] as number;
        kind = head & Token.KindMask;
        at =
          stop + (isAmong(Kinds.BeforeSeparator, previous) & isAmong(Kinds.AfterSeparator, kind));
      } while (head >> Token.StartShift === at && isVerbatim(head) && token < end);
      out = lexer.copyBytes(out, start, stop);
    }
    this.#out = out;
    this.#previous = previous;
    return token;
  }

  #copyIndented(token: number, end: number): number {
    const { bytes, words, lexer } = this.#workspace;
    for (; token < end && this.#out - START <= CAPACITY; token += Token.Size) {
      const head = words[token] as number;
      const kind: Token = head & Token.KindMask;
      const start = head >> Token.StartShift;
      if (kind <= Token.BeginObject) this.#writeLead();
      else if (kind <= Token.EndObject) {
        this.#depth--;
        if (!isAmong(Kinds.Opening, this.#previous)) this.#breakLine();
      }
      if (!isVerbatim(head)) this.#out = this.#putOther(this.#out, token, this.#previous);
      else if (kind >= Token.BeginArray) bytes[this.#out++] = bytes[start] as number;
      else this.#out = lexer.copyBytes(this.#out, start, words[token + 1] as number);
      this.#depth += isAmong(Kinds.Opening, kind);
      this.#previous = kind;
    }
    return token;
  }

  /** Writes a token that is not verbatim at `out`, and returns the address after it. */
  #putOther(out: number, token: number, previous: Token): number {
    const { bytes, words, lexer } = this.#workspace;
    const head = words[token] as number;
    const kind: Token = head & Token.KindMask;
    const start = head >> Token.StartShift;
    const stop = words[token + 1] as number;
    if (kind <= Token.String) return copyEscaped(bytes, out, start, stop);
    if (kind === Token.Decimal) return lexer.copyBytes(out, start, stop);
    if (previous >= Token.BeginDocument) return out;
    this.hasDocument = true;
    if (this.#endsWithNewline) bytes[out++] = Char.LineFeed;
    return out;
  }

  #writeHeldName(): void {
    const name = this.heldName as string;
    this.heldName = undefined;
    this.#writeLead();
    this.addText(quote(name));
    this.#previous = Token.Name;
  }

  #writeLead(): void {
    const { bytes } = this.#workspace;
    const previous = this.#previous;
    if (isAmong(Kinds.BeforeSeparator, previous)) bytes[this.#out++] = separatorAfter(previous);
    if (this.#indent === '' || previous >= Token.BeginDocument) return;
    if (previous === Token.Name) bytes[this.#out++] = Char.Space;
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
