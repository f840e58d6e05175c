import { checkNumber, mustBe } from '#internal/arguments';
import { offerHooks, type ParserContext } from '../events/hooks.js';
import { IdleJsonHandler } from '../events/idle.js';
import { doubleText, longText } from '../events/numbers.js';
import { checkBooleanValue, checkLongValue, checkNumberText } from '../events/value-checks.js';

/** How JSON text is laid out. */
export interface LayoutOptions {
  /** How many spaces, or which blanks, indent each level; ten at most. Without it, one line. */
  readonly indent?: number | string | undefined;
}

/** Text is handed on in pieces of about this length. */
const PIECE_LENGTH = 0x4000;

// eslint-disable-next-line no-control-regex -- they need escapes
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

export function indentFrom(caller: string, indent: unknown = ''): string {
  if (typeof indent !== 'string') {
    const isCount = (count: number) => Number.isInteger(count) && count >= 0;
    checkNumber(caller, 'indent', indent, 'a non-negative integer or a string', isCount);
    return ' '.repeat(Math.min(indent as number, 10));
  }
  if (/[^ \t\r\n]/.test(indent)) throw new RangeError(mustBe(caller, 'indent', 'blank', indent));
  return indent.slice(0, 10);
}

function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Turns events into text. */
export class TextWriter extends IdleJsonHandler<string> {
  readonly #indent: string;
  readonly #write: ((piece: string) => void) | undefined;
  #endsWithNewline: boolean;
  hasDocument = false;
  #text = '';
  /** Earlier pieces, if there is no `write` to take them. */
  readonly #kept: string[] = [];
  /** The line break and the indent of the current level. */
  #margin: string;
  /** What must come before the next name or value, unless the container closes first. */
  #lead = '';

  constructor(indent: string, isSeveral: boolean, write?: (piece: string) => void) {
    super();
    this.#indent = indent;
    this.#margin = indent && '\n';
    this.#endsWithNewline = isSeveral;
    this.#write = write;
    offerHooks(this, this);
  }

  get hasPiece(): boolean {
    return this.#text.length >= PIECE_LENGTH;
  }

  /** Otherwise the first document gets its newline only when a second begins. */
  attachParser({ settings }: ParserContext): void {
    this.#endsWithNewline ||= settings.documents !== 'one';
  }

  /** Hands on the text so far. */
  flush(): void {
    const piece = this.#text;
    if (piece === '') return;
    this.#text = '';
    // Reading a character joins the parts, which take many times the memory of the text.
    piece.charCodeAt(0);
    const write = this.#write;
    if (write) write(piece);
    else this.#kept.push(piece);
  }

  override onDocumentBegin(): void {
    if (this.hasDocument && !this.#endsWithNewline) {
      this.#endsWithNewline = true;
      this.#text += '\n';
    }
    this.hasDocument = true;
  }

  override onDocumentEnd(): void {
    if (this.#endsWithNewline) this.#text += '\n';
  }

  override onArrayBegin(): void {
    this.#open('[');
  }

  override onArrayEnd(): void {
    this.#close(']');
  }

  override onObjectBegin(): void {
    this.#open('{');
  }

  override onObjectEnd(): void {
    this.#close('}');
  }

  override onName(name: string): void {
    this.checkStringValue(name);
    this.#add(quote(name) + (this.#indent ? ': ' : ':'));
  }

  override onNext(): void {
    this.#lead = ',' + this.#margin;
  }

  override onNull(): void {
    this.#add('null');
  }

  override onBoolean(value: boolean): void {
    checkBooleanValue(value);
    this.#add(value ? 'true' : 'false');
  }

  override onString(value: string): void {
    this.checkStringValue(value);
    this.#add(quote(value));
  }

  override onLong(value: number | bigint): void {
    checkLongValue(value);
    this.#add(longText(value));
  }

  override onDouble(value: number): void {
    this.checkDoubleValue(value);
    this.#add(doubleText(value));
  }

  onNumber(text: string): void {
    checkNumberText(text);
    this.#add(text);
  }

  override getResult(): string {
    this.flush();
    return this.#kept.join('');
  }

  #add(text: string): void {
    if (this.hasPiece) this.flush();
    this.#text += this.#lead + text;
    this.#lead = '';
  }

  #open(bracket: string): void {
    this.#add(bracket);
    this.#lead = this.#margin += this.#indent;
  }

  #close(bracket: string): void {
    const isEmpty = this.#lead === this.#margin;
    if (this.#indent) this.#margin = this.#margin.slice(0, -this.#indent.length);
    this.#lead = isEmpty ? '' : this.#margin;
    this.#add(bracket);
  }
}
