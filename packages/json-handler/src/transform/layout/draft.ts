import { ByteBuffer } from '../../decoding/byte-buffer.js';
import { decodeRange } from '../../decoding/text.js';
import { Char, isDigit, isLetterUpTo } from '../../lexer/core/characters.js';
import { Gap, isBlank, isLineBreak, NOWHERE } from './gap.js';

/** What comes after the gap behind a removed member. */
export const enum Next {
  Member,
  Bracket,
  /** The input ends, which ends a line too. */
  Nothing,
}

/** What stands before a closing bracket. */
export interface LastGap {
  readonly text: string;
  readonly hasComma: boolean;
  readonly isAtFirstMember: boolean;
}

/**
 * The bytes that have not been handed on, and how to edit their end. That is a gap of blanks, comments
 * and a comma, then perhaps a name and its colon, and then perhaps the start of a string or a number.
 */
export class Draft {
  readonly text = new ByteBuffer();
  readonly gap = new Gap();
  /** Whether the gap follows an opening bracket. */
  isAtFirstMember = false;
  nameStart = NOWHERE;
  nameEnd = NOWHERE;
  /** Where the token begins that a window has cut. */
  cutStart = NOWHERE;
  /** Whether a member is gone, and the gap after it has not been joined to the one before. */
  hasHole = false;
  readonly #afterHole = new Gap();
  /** The byte before the first. */
  #earlierByte: number = Char.LineFeed;

  constructor() {
    this.gap.lastLine = 0;
  }

  /** Where the gap ends, as far as it has come. */
  get gapEnd(): number {
    if (this.nameStart !== NOWHERE) return this.nameStart;
    return this.cutStart === NOWHERE ? this.text.length : this.cutStart;
  }

  /** How many bytes of blanks and comments are held, before a name and after it. */
  get gapSize(): number {
    const end = this.cutStart === NOWHERE ? this.text.length : this.cutStart;
    return end - this.gap.start - (this.nameStart === NOWHERE ? 0 : this.nameEnd - this.nameStart);
  }

  /** A value or a bracket ends at `place`. */
  beginGap(place: number, isAtFirstMember = false): void {
    this.gap.beginAt(place);
    this.isAtFirstMember = isAtFirstMember;
    this.nameStart = this.cutStart = NOWHERE;
  }

  /** Takes back the start of the value that comes now. */
  dropValue(): void {
    if (this.cutStart !== NOWHERE) this.text.length = this.cutStart;
    this.cutStart = NOWHERE;
  }

  dropMember(): void {
    this.text.length = this.gapEnd;
    this.nameStart = this.cutStart = NOWHERE;
    this.hasHole = true;
    this.#afterHole.beginAt(this.text.length);
  }

  /** Takes away the comma of the member that is gone, and its line if nothing else stands there. */
  closeHole(next: Next): void {
    const { gap, text } = this;
    const after = this.#afterHole;
    const hole = after.start;
    this.hasHole = false;
    gap.readUpTo(text.bytes, hole);
    after.readUpTo(text.bytes, text.length);
    const endsInput = next === Next.Nothing && after.isInFirstLine;
    let lineEnd = endsInput ? text.length : after.secondLine;
    const hasCommaBefore = gap.comma >= gap.lastLine;
    const hasCommaAfter = after.comma !== NOWHERE && after.comma < lineEnd;
    const isAlone =
      gap.lastLine !== NOWHERE && lineEnd !== NOWHERE && !(hasCommaBefore && hasCommaAfter);
    const takesCommaBefore = isAlone && hasCommaBefore;
    if (after.comma !== NOWHERE && !takesCommaBefore) {
      this.#cut(after.comma, after.comma + 1);
      if (hasCommaAfter) lineEnd--;
    }
    if (isAlone) this.#cutInLastLine(gap.lastLine, lineEnd);
    else this.#cutBlanksAt(hole, next);
    // The last member has no comma of its own, and takes the one before it.
    if (after.comma !== NOWHERE || gap.comma === NOWHERE) return;
    this.#cut(gap.comma, gap.comma + 1);
    gap.beginAt(gap.start);
  }

  /** Between documents, returns the place before which no edit can reach. */
  endOfWholeLines(): number {
    const { gap, text } = this;
    if (this.hasHole) {
      const after = this.#afterHole;
      after.readUpTo(text.bytes, text.length);
      const mayGoOn = after.secondLine === text.length && this.#lastByte() === Char.Return;
      if (after.secondLine === NOWHERE || mayGoOn) return gap.start;
      this.closeHole(Next.Member);
    }
    gap.readUpTo(text.bytes, this.gapEnd);
    return Math.max(gap.start, gap.lastLine);
  }

  rename(quoted: Uint8Array): void {
    if (this.nameStart === NOWHERE) return;
    const { text } = this;
    const { length } = text;
    const growth = this.nameStart + quoted.length - this.nameEnd;
    if (growth > 0) text.appendRange(quoted, 0, growth);
    else text.length += growth;
    text.bytes.copyWithin(this.nameEnd + growth, this.nameEnd, length);
    text.bytes.set(quoted, this.nameStart);
    this.nameEnd += growth;
    if (this.cutStart !== NOWHERE) this.cutStart += growth;
  }

  /** Takes the gap out, to be written anew. */
  takeGap(): LastGap {
    const { gap, text, isAtFirstMember } = this;
    const { length } = text;
    gap.readUpTo(text.bytes, length);
    text.length = gap.start;
    return {
      text: decodeRange(text.bytes, gap.start, length),
      hasComma: gap.comma !== NOWHERE,
      isAtFirstMember,
    };
  }

  /** Adds text that ends with a value. */
  addValue(value: string): void {
    this.text.appendText(value);
    this.beginGap(this.text.length);
  }

  /** Keeps a document that begins with `byte` from running into the last, as `1` and `2` would. */
  separateFrom(byte: number): void {
    if (isBare(this.#lastByte()) && isBare(byte)) this.text.appendText(' ');
  }

  /** The bytes before `place` have been handed on. */
  dropBefore(place: number): void {
    this.#earlierByte = this.text.bytes[place - 1] as number;
    this.text.dropFirst(place);
    this.gap.moveBack(place);
    this.#afterHole.moveBack(place);
    if (this.nameStart !== NOWHERE) this.nameStart -= place;
    if (this.cutStart !== NOWHERE) this.cutStart -= place;
    this.nameEnd -= place;
  }

  #lastByte(): number {
    return this.text.bytes[this.text.length - 1] ?? this.#earlierByte;
  }

  /** Of the blanks on the two sides of a hole, keeps those that suit what follows. */
  #cutBlanksAt(hole: number, next: Next): void {
    const { bytes, length } = this.text;
    let start = hole;
    let end = hole;
    while (start > this.gap.start && isBlank(bytes[start - 1])) start--;
    while (end < length && isBlank(bytes[end])) end++;
    const isLastInLine = end < length ? isLineBreak(bytes[end]) : next !== Next.Member;
    if (isLastInLine && start !== this.gap.lastLine) this.#cutInLastLine(start, hole);
    else this.#cutInLastLine(hole, end);
  }

  #cutInLastLine(start: number, end: number): void {
    this.#cut(start, end);
    this.gap.forgetFrom(start);
  }

  #cut(start: number, end: number): void {
    const { text } = this;
    if (start === end) return;
    if (end < text.length) text.bytes.copyWithin(start, end, text.length);
    text.length -= end - start;
  }
}

function isBare(byte: number): boolean {
  return isDigit(byte) || isLetterUpTo(byte, Char.Z) || byte === Char.Minus;
}
