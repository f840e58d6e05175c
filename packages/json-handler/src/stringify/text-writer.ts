import { checkNumber, mustBe } from '#internal/arguments';
import { offerHooks, type ParserContext } from '../events/hooks.js';
import { IdleJsonHandler } from '../events/idle.js';
import { longText } from '../events/numbers.js';
import { checkBooleanValue, checkLongValue, checkNumberText } from '../events/value-checks.js';
import { Char } from '../lexer/core/characters.js';
import { PIECE_LENGTH, quote } from '../events/text-out.js';
import { TextBuffer } from './text-buffer.js';

/** How JSON text is laid out. */
export interface LayoutOptions {
  /** How many spaces, or which blanks, indent each level; ten at most. Without it, one line. */
  readonly indent?: number | string | undefined;
}

export function indentFrom(caller: string, indent: unknown = ''): string {
  if (typeof indent !== 'string') {
    const isCount = (count: number) => Number.isInteger(count) && count >= 0;
    checkNumber(caller, 'indent', indent, 'a non-negative integer or a string', isCount);
    return ' '.repeat(Math.min(indent as number, 10));
  }
  if (/[^ \t\r\n]/.test(indent)) throw new RangeError(mustBe(caller, 'indent', 'blank', indent));
  return indent.slice(0, 10);
}

/** What must come before the next name or value. */
const enum Lead {
  Nothing,
  /** The container has just opened, and needs no line break if it closes at once. */
  LineBreak,
  CommaAndLineBreak,
}

/** Turns events into text. Each event returns what `write` returned, if it was called. */
export class TextWriter extends IdleJsonHandler<string> {
  readonly buffer = new TextBuffer();
  readonly indent: string;
  readonly #write: ((piece: string) => void) | undefined;
  #endsWithNewline: boolean;
  #allowsNonFinite = false;
  #hasDocument = false;
  #depth = 0;
  #lead = Lead.Nothing;
  /** Inside a string that comes in pieces, this is empty or the first half of a surrogate pair. */
  #heldOfString: string | undefined = undefined;

  constructor(indent: string, isSeveral: boolean, write?: (piece: string) => void) {
    super();
    this.indent = indent;
    this.#endsWithNewline = isSeveral;
    this.#write = write;
    offerHooks(this, this);
  }

  get hasPiece(): boolean {
    return this.buffer.length >= PIECE_LENGTH;
  }

  /** Without a parser to tell, the first document gets its newline only when a second begins. */
  attachParser({ settings }: ParserContext): void {
    this.#endsWithNewline ||= settings.documents !== 'one';
    this.#allowsNonFinite = settings.allowNonFinite;
  }

  /** The next events stand inside `depth` containers, of which the last may have no member yet. */
  moveTo(depth: number, isEmpty: boolean): void {
    this.#depth = depth;
    this.#lead = isEmpty ? Lead.LineBreak : Lead.Nothing;
  }

  /** Returns the text that has not been handed on yet. */
  take(): string {
    return this.buffer.take();
  }

  /** Gives the text so far to `write`, if there is one. */
  flush(): void {
    const write = this.#write;
    if (write && this.buffer.length > 0) return write(this.take());
  }

  override onDocumentBegin(): void {
    if (this.#hasDocument && !this.#endsWithNewline) {
      this.#endsWithNewline = true;
      this.buffer.addUnit(Char.LineFeed);
    }
    this.#hasDocument = true;
  }

  override onDocumentEnd(): void {
    if (this.#endsWithNewline) this.buffer.addUnit(Char.LineFeed);
    return this.flush();
  }

  override onArrayBegin(): void {
    return this.#open(Char.OpenBracket);
  }

  override onArrayEnd(): void {
    return this.#close(Char.CloseBracket);
  }

  override onObjectBegin(): void {
    return this.#open(Char.OpenBrace);
  }

  override onObjectEnd(): void {
    return this.#close(Char.CloseBrace);
  }

  override onName(name: string): void {
    this.checkStringValue(name);
    const buffer = this.#afterLead();
    buffer.addQuoted(name);
    buffer.addUnit(Char.Colon);
    if (this.indent !== '') buffer.addUnit(Char.Space);
  }

  override onNext(): void {
    this.#lead = Lead.CommaAndLineBreak;
  }

  override onNull(): void {
    return this.addText('null');
  }

  override onBoolean(value: boolean): void {
    checkBooleanValue(value);
    return this.addText(value ? 'true' : 'false');
  }

  override onString(value: string): void {
    this.checkStringValue(value);
    this.#afterLead().addQuoted(value);
    return this.#flushIfFull();
  }

  onStringPiece(piece: string, isLast: boolean): void {
    const held = this.#heldOfString;
    if (held === undefined && isLast) return this.onString(piece);
    this.checkStringValue(piece);
    const text = (held ?? '') + piece;
    const endsInHalf = !isLast && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    const whole = endsInHalf ? text.slice(0, -1) : text;
    this.#heldOfString = isLast ? undefined : text.slice(whole.length);
    return this.addText(quote(whole).slice(held === undefined ? 0 : 1, isLast ? undefined : -1));
  }

  override onLong(value: number | bigint): void {
    if (Number.isSafeInteger(value)) return this.#addNumber(value as number);
    checkLongValue(value);
    return this.addText(longText(value));
  }

  override onDouble(value: number): void {
    if (!this.#allowsNonFinite || typeof value !== 'number') this.checkDoubleValue(value);
    return this.#addNumber(value);
  }

  onNumber(text: string): void {
    checkNumberText(text);
    return this.addText(text);
  }

  override getResult(): string {
    this.flush();
    return this.buffer.toText();
  }

  /** Writes text as it is, where a name or a value may stand. */
  addText(text: string): void {
    this.#afterLead().addText(text);
    return this.#flushIfFull();
  }

  #addNumber(value: number): void {
    this.#afterLead().addNumber(value);
    return this.#flushIfFull();
  }

  #open(bracket: Char): void {
    this.#afterLead().addUnit(bracket);
    this.moveTo(this.#depth + 1, true);
    return this.#flushIfFull();
  }

  #close(bracket: Char): void {
    const isEmpty = this.#lead === Lead.LineBreak;
    this.moveTo(Math.max(0, this.#depth - 1), false);
    if (this.indent !== '' && !isEmpty) this.buffer.addLineBreak(this.indent, this.#depth);
    this.buffer.addUnit(bracket);
    return this.#flushIfFull();
  }

  #afterLead(): TextBuffer {
    const { buffer } = this;
    if (this.#lead === Lead.Nothing) return buffer;
    if (this.#lead === Lead.CommaAndLineBreak) buffer.addUnit(Char.Comma);
    if (this.indent !== '') buffer.addLineBreak(this.indent, this.#depth);
    this.#lead = Lead.Nothing;
    return buffer;
  }

  #flushIfFull(): void {
    if (this.#write !== undefined && this.hasPiece) return this.flush();
  }
}
