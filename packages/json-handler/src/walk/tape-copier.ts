import { decodeText, tryDecodingUtf16 } from '../decoding/text.js';
import type { Tape } from '../tape/tape.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Token } from '../lexer/core/layout.js';
import { quote } from '../events/text-out.js';
import { copyEscaped, escapeHalfPairs, putCodeUnit } from './escapes.js';

/** The copy is made in this region. Past its capacity, it still has room for a window's bytes. */
const START: number = Bytes.Copy;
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

/**
 * Writes ranges of tokens as `TextWriter` would write their events, but straight from their bytes.
 * It supplies the commas itself, so members are left out just by not being copied.
 */
export class TapeCopier {
  hasDocument = false;
  /** A name that is written only if its value is. */
  heldName: string | undefined = undefined;
  /** Takes the copy undecoded, where there is one. It may have each half of a surrogate pair apart. */
  writeBytes: ((bytes: Uint8Array) => void) | undefined = undefined;
  readonly indent: string;
  readonly #endsWithNewline: boolean;
  readonly #write: (text: string) => void;
  #tape!: Tape;
  #out = START;
  /** The kind of token that was written last, which decides what must come before the next. */
  #previous = Token.EndDocument;
  #depth = 0;

  constructor(indent: string, isSeveral: boolean, write: (text: string) => void) {
    this.indent = indent;
    this.#endsWithNewline = isSeveral;
    this.#write = write;
  }

  /** How many bytes wait for `flush`. */
  get length(): number {
    return this.#out - START;
  }

  /** 1 if a comma or a colon will come before the next value, or else 0. */
  get leadLength(): number {
    return isAmong(Kinds.BeforeSeparator, this.#previous);
  }

  /** Begins a window. `flush` must end it. */
  show(tape: Tape): void {
    this.#tape = tape;
  }

  /** Copies the tokens from `first` to before `end`. One that began in an earlier window must have been kept. */
  copy(first: number, end: number): void {
    if (first === end) return;
    if (this.heldName !== undefined) this.#writeHeldName();
    if (this.#tape.isContinued(first)) first = this.#copyContinued(first);
    while (first < end) {
      first = this.indent === '' ? this.#copyCompact(first, end) : this.#copyIndented(first, end);
      if (this.#out - START > CAPACITY) this.flush();
    }
  }

  /** Writes what must come before a value that `addText` will give. */
  beginValue(): void {
    if (this.heldName !== undefined) this.#writeHeldName();
    this.#writeLead();
    this.#previous = Token.Null;
  }

  /** Ends a line, after which another value can be copied as if it were the first. */
  endLine(): void {
    this.#tape.bytes[this.#out++] = Char.LineFeed;
    this.#previous = Token.EndDocument;
  }

  /** Writes a bracket or a comma, and some bytes of the workspace. A value can follow as it is. */
  addPunctuation(mark: Char, start = 0, stop = 0): void {
    const { bytes, lexer } = this.#tape.workspace;
    if (this.#out - START > CAPACITY) this.flush();
    bytes[this.#out++] = mark;
    if (start < stop) this.#out = lexer.copyBytes(this.#out, start, stop);
    this.#previous = Token.EndDocument;
  }

  addText(text: string): void {
    if (text.length > LONGEST_TEXT) {
      this.flush();
      return this.#write(text);
    }
    const { bytes } = this.#tape.workspace;
    let out = this.#out;
    for (let at = 0; at < text.length; at++) out = putCodeUnit(bytes, out, text.charCodeAt(at));
    this.#out = out;
    if (out - START > CAPACITY) this.flush();
  }

  flush(): void {
    const end = this.#out;
    if (end === START) return;
    this.#out = START;
    if (this.writeBytes) this.writeBytes(this.#tape.bytes.subarray(START, end));
    else this.#write(this.#decode(end, escapeHalfPairs));
  }

  /** What is written for the window's part of a string, but that half pairs are left as they are. */
  textOf(string: number): string {
    const tape = this.#tape;
    this.flush();
    const end = copyScalar(tape, string, START);
    return this.#decode(end, (text) => text);
  }

  /** `mend` gets a text that may have half a surrogate pair. */
  #decode(end: number, mend: (text: string) => string): string {
    const { bytes, lexer } = this.#tape.workspace;
    const copy = bytes.subarray(START, end);
    if (lexer.skipAscii(START, end) === end) return decodeText(copy);
    const units = bytes.subarray(Bytes.Utf16, lexer.convertToUtf16(START, end));
    return tryDecodingUtf16(units) ?? mend(decodeText(copy));
  }

  #copyContinued(token: number): number {
    const tape = this.#tape;
    const kind = tape.kindAt(token);
    this.#writeLead();
    this.addText(kind <= Token.String ? quote(tape.stringAt(token)) : tape.textAt(token));
    this.#previous = kind;
    return token + Token.Size;
  }

  /** Tokens that stand in the input as they must in the output are copied as one run. */
  #copyCompact(token: number, end: number): number {
    const tape = this.#tape;
    const { bytes, lexer } = tape.workspace;
    let out = this.#out;
    let previous = this.#previous;
    while (token < end && out - START <= CAPACITY) {
      let kind = tape.kindAt(token);
      const start = tape.startOf(token);
      bytes[out] = separatorAfter(previous);
      out += isAmong(Kinds.BeforeSeparator, previous) & isAmong(Kinds.AfterSeparator, kind);
      if (!tape.isVerbatim(token)) {
        out = this.#putOther(out, token, previous);
        previous = kind;
        token += Token.Size;
        continue;
      }
      let at = start;
      let stop: number;
      do {
        // A token that opens a container has no stop of its own.
        stop = tape.stopOf(token);
        stop += (at + 1 - stop) & -isAmong(Kinds.Opening, kind);
        previous = kind;
        token += Token.Size;
        kind = tape.kindAt(token);
        at =
          stop + (isAmong(Kinds.BeforeSeparator, previous) & isAmong(Kinds.AfterSeparator, kind));
      } while (tape.startOf(token) === at && tape.isVerbatim(token) && token < end);
      out = lexer.copyBytes(out, start, stop);
    }
    this.#out = out;
    this.#previous = previous;
    return token;
  }

  #copyIndented(token: number, end: number): number {
    const tape = this.#tape;
    const { bytes } = tape;
    for (; token < end && this.#out - START <= CAPACITY; token += Token.Size) {
      const kind = tape.kindAt(token);
      if (kind <= Token.BeginObject) this.#writeLead();
      else if (kind <= Token.EndObject) {
        this.#depth--;
        if (!isAmong(Kinds.Opening, this.#previous)) this.#breakLine();
      }
      if (kind < Token.BeginArray || kind > Token.EndObject) {
        this.#out = this.#putOther(this.#out, token, this.#previous);
      } else bytes[this.#out++] = bytes[tape.startOf(token)] as number;
      this.#depth += isAmong(Kinds.Opening, kind);
      this.#previous = kind;
    }
    return token;
  }

  /** Writes a name, a scalar or a document's border at `out`, and returns the address after it. */
  #putOther(out: number, token: number, previous: Token): number {
    const tape = this.#tape;
    if (tape.kindAt(token) < Token.BeginArray) return copyScalar(tape, token, out);
    if (previous >= Token.BeginDocument) return out;
    this.hasDocument = true;
    if (this.#endsWithNewline) tape.bytes[out++] = Char.LineFeed;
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
    const { bytes } = this.#tape.workspace;
    const previous = this.#previous;
    if (isAmong(Kinds.BeforeSeparator, previous)) bytes[this.#out++] = separatorAfter(previous);
    if (this.indent === '' || previous >= Token.BeginDocument) return;
    if (previous === Token.Name) bytes[this.#out++] = Char.Space;
    else this.#breakLine();
  }

  #breakLine(): void {
    const indent = this.indent;
    const depth = this.#depth;
    if (depth * indent.length > LONGEST_TEXT) return this.addText('\n' + indent.repeat(depth));
    const { bytes } = this.#tape.workspace;
    let out = this.#out;
    bytes[out++] = Char.LineFeed;
    for (let level = 0; level < depth; level++) {
      for (let at = 0; at < indent.length; at++) bytes[out++] = indent.charCodeAt(at);
    }
    this.#out = out;
  }
}

/** Copies the window's part of a name or a scalar, and returns the address after the copy. */
function copyScalar(tape: Tape, token: number, out: number): number {
  const start = tape.startOf(token);
  const stop = tape.stopOf(token);
  return tape.kindAt(token) <= Token.String && tape.isEscaped(token)
    ? copyEscaped(tape.bytes, out, start, stop)
    : tape.workspace.lexer.copyBytes(out, start, stop);
}
