import { tryDecodingUtf16 } from '../decoding/text.js';
import { doubleText } from '../events/numbers.js';
import { PIECE_LENGTH, quote } from '../events/text-out.js';
import { putLineBreak, putNumber, putQuoted, putText, Room, UNFIT } from './code-units.js';

/** Up to this many code units, calling a decoder costs more than it saves. */
const FEW_UNITS = 48;

const NO_UNITS = /* @__PURE__ */ new Uint16Array(0);

/** The array of the buffer that was emptied last, so that a short text need not allocate one. */
let spare: Uint16Array | undefined;

/** Collects text as code units, since joining many short strings takes about twice as long. */
export class TextBuffer {
  /** How many code units are filled. */
  count = 0;
  #units: Uint16Array = NO_UNITS;
  /** What comes before the code units, and its length. */
  #text = '';
  #textLength = 0;

  get length(): number {
    return this.#textLength + this.count;
  }

  /** Gives the code units, with `count` below the length of a piece. */
  open(): Uint16Array {
    if (this.count >= PIECE_LENGTH) this.#join('');
    else if (this.#units === NO_UNITS) {
      // Beyond a piece, there is room for a line break, a name and a value.
      this.#units = spare ?? new Uint16Array(PIECE_LENGTH + 4 * Room.OnePart);
      spare = undefined;
    }
    return this.#units;
  }

  toText(): string {
    this.#join('');
    if (this.#units !== NO_UNITS) spare = this.#units;
    this.#units = NO_UNITS;
    return this.#text;
  }

  /** Returns all the text, and leaves the buffer empty. */
  take(): string {
    const text = this.toText();
    this.#text = '';
    this.#textLength = 0;
    return text;
  }

  addUnit(unit: number): void {
    this.open()[this.count++] = unit;
  }

  addText(text: string): void {
    if (!this.#moveTo(putText(this.open(), this.count, text))) this.#join(text);
  }

  addQuoted(text: string): void {
    if (!this.#moveTo(putQuoted(this.open(), this.count, text))) this.addText(quote(text));
  }

  addNumber(value: number): void {
    if (!this.#moveTo(putNumber(this.open(), this.count, value))) this.addText(doubleText(value));
  }

  addLineBreak(indent: string, depth: number): void {
    const end = putLineBreak(this.open(), this.count, indent, depth);
    if (!this.#moveTo(end)) this.#join('\n' + indent.repeat(depth));
  }

  #moveTo(end: number): boolean {
    if (end === UNFIT) return false;
    this.count = end;
    return true;
  }

  #join(text: string): void {
    this.#text += textOf(this.#units, this.count) + text;
    this.#textLength = this.#text.length;
    this.count = 0;
  }
}

function textOf(units: Uint16Array, count: number): string {
  if (count === 0) return '';
  const decoded =
    count > FEW_UNITS ? tryDecodingUtf16(new Uint8Array(units.buffer, 0, count * 2)) : undefined;
  // There are never too many units to be passed as arguments.
  return decoded ?? (Reflect.apply(String.fromCharCode, null, units.subarray(0, count)) as string);
}
