import { encodeText } from '../../decoding/text.js';
import type { Tape } from '../../tape/tape.js';
import { Char } from '../../lexer/core/characters.js';
import { isAmong } from '../../lexer/core/tools/copy.js';
import { Bytes, Kinds, Register, Token } from '../../lexer/core/layout.js';
import { toolsOf } from '../../lexer/tools.js';
import { escapeHalfPairs, quote } from '../../events/text-out.js';
import { noteWork } from '../../work.js';
import type { Snippet } from './snippet.js';
import type { FieldPlan } from '../field-plan.js';
import { decodeBatch } from '../../tape/batches.js';

const START: number = Bytes.Copy;
/** A longer text is not turned into bytes and back. */
const LONGEST_TEXT = 256;

/**
 * Writes ranges of tokens as `TextWriter` would write their events, but straight from their bytes.
 * It supplies the commas itself, so members are left out just by not being copied.
 */
export class TapeCopier {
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
    noteWork('copy a token', (end - first) / Token.Size);
    if (first === end) return;
    if (this.heldName !== undefined) this.#writeHeldName();
    if (this.#tape.isContinued(first)) first = this.#copyContinued(first);
    while (first < end) {
      first = this.indent === '' ? this.#copyCompact(first, end) : this.#copyIndented(first, end);
      if (this.#out > Bytes.FullCopy) this.flush();
    }
  }

  /** Writes what must come before a value that `addText` will give. */
  beginValue(): void {
    if (this.heldName !== undefined) this.#writeHeldName();
    this.#writeLead();
    this.#previous = Token.Null;
  }

  /** Writes a name, in place of one that is held. */
  addName(quoted: Snippet): void {
    this.heldName = undefined;
    this.#writeLead();
    this.addSnippet(quoted);
    this.#previous = Token.Name;
  }

  /** Ends a line, after which another value can be copied as if it were the first. */
  endLine(): void {
    this.#tape.bytes[this.#out++] = Char.LineFeed;
    this.#previous = Token.EndDocument;
  }

  /** Writes the row of fields that begins at the word `row`. Little may wait for `flush`. */
  copyRow(row: number, { names, labels }: FieldPlan): void {
    this.#out = toolsOf(this.#tape.workspace).copyRow(row, names.length, labels, this.#out);
  }

  addText(text: string): void {
    if (text.length > LONGEST_TEXT) {
      this.flush();
      return this.#write(text);
    }
    const { bytes } = this.#tape.workspace;
    let out = this.#out;
    let at = 0;
    for (; at < text.length && text.charCodeAt(at) < 0x80; at++) bytes[out++] = text.charCodeAt(at);
    if (at < text.length) out += encodeText(text.slice(at), bytes.subarray(out));
    this.#out = out;
    if (out > Bytes.FullCopy) this.flush();
  }

  addSnippet({ text, words, size }: Snippet): void {
    if (words === undefined) return this.addText(text);
    const { view } = this.#tape.workspace;
    const out = this.#out;
    for (let at = 0; at < words.length; at++)
      view.setInt32(out + at * 4, words[at] as number, true);
    if ((this.#out = out + size) > Bytes.FullCopy) this.flush();
  }

  flush(): void {
    const end = this.#out;
    if (end === START) return;
    this.#out = START;
    if (this.writeBytes) this.writeBytes(this.#tape.bytes.subarray(START, end));
    else this.#write(decodeBatch(this.#tape, START, end, escapeHalfPairs));
  }

  /** What is written for the window's part of a string, but that half pairs are left as they are. */
  textOf(string: number): string {
    const tape = this.#tape;
    this.flush();
    const end = toolsOf(tape.workspace).copyScalar(string, START);
    return decodeBatch(tape, START, end);
  }

  #copyContinued(token: number): number {
    const tape = this.#tape;
    const kind = tape.kindAt(token);
    this.#writeLead();
    this.addText(kind <= Token.String ? quote(tape.stringAt(token)) : tape.textAt(token));
    this.#previous = kind;
    return token + Token.Size;
  }

  #copyCompact(token: number, end: number): number {
    const tape = this.#tape;
    if (tape.kindAt(token) > Token.EndObject) return this.#passBorder(token);
    token = toolsOf(tape.workspace).copyTokens(token, end, this.#out, this.#previous);
    this.#out = tape.words[Register.CopyEnd] as number;
    this.#previous = tape.words[Register.CopiedKind] as Token;
    return token;
  }

  #copyIndented(token: number, end: number): number {
    const tape = this.#tape;
    const { bytes, workspace } = tape;
    for (; token < end && this.#out <= Bytes.FullCopy; token += Token.Size) {
      const kind = tape.kindAt(token);
      if (kind > Token.EndObject) return this.#passBorder(token);
      if (kind <= Token.BeginObject) this.#writeLead();
      else {
        this.#depth--;
        if (!isAmong(Kinds.Opening, this.#previous)) this.#breakLine();
      }
      if (kind < Token.BeginArray) this.#out = toolsOf(workspace).copyScalar(token, this.#out);
      else bytes[this.#out++] = bytes[tape.startOf(token)] as number;
      this.#depth += isAmong(Kinds.Opening, kind);
      this.#previous = kind;
    }
    return token;
  }

  /** Takes the beginning or the end of a document, and returns the next token. */
  #passBorder(token: number): number {
    if (this.#previous < Token.BeginDocument && this.#endsWithNewline) this.endLine();
    this.#previous = Token.EndDocument;
    return token + Token.Size;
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
    if (isAmong(Kinds.BeforeSeparator, previous)) {
      bytes[this.#out++] = previous === Token.Name ? Char.Colon : Char.Comma;
    }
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
