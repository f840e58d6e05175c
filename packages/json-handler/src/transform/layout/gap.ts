import { Char } from '../../lexer/core/characters.js';

/** Stands for a place that there is not. */
export const NOWHERE = -1;

const enum Mode {
  Outside,
  AfterSlash,
  LineComment,
  BlockComment,
  AfterStar,
}

const FIRST_OF_BYTE_ORDER_MARK = 0xef;

export function isBlank(byte: number | undefined): boolean {
  return byte === Char.Space || byte === Char.Tab;
}

export function isLineBreak(byte: number | undefined): boolean {
  return byte === Char.LineFeed || byte === Char.Return;
}

/** Finds the comma and the lines in the checked text between two values, and reads each byte once. */
export class Gap {
  start = 0;
  comma = NOWHERE;
  /** The place after its first line break, and after its last, unless a comment spans those lines. */
  secondLine = NOWHERE;
  lastLine = NOWHERE;
  isInFirstLine = true;
  #mode = Mode.Outside;
  #end = 0;

  beginAt(start: number): void {
    this.start = this.#end = start;
    this.comma = this.secondLine = this.lastLine = NOWHERE;
    this.isInFirstLine = true;
    this.#mode = Mode.Outside;
  }

  readUpTo(bytes: Uint8Array, end: number): void {
    let mode = this.#mode;
    for (let at = this.#end; at < end; at++) {
      const byte = bytes[at] as number;
      if (byte === Char.LineFeed || byte === Char.Return) {
        mode = mode >= Mode.BlockComment ? Mode.BlockComment : Mode.Outside;
        const isSecondHalf = byte === Char.LineFeed && bytes[at - 1] === Char.Return;
        this.lastLine = mode === Mode.Outside ? at + 1 : NOWHERE;
        if (this.isInFirstLine || (isSecondHalf && this.secondLine === at)) {
          this.secondLine = this.lastLine;
        }
        this.isInFirstLine = false;
      } else if (mode !== Mode.Outside) mode = modeAfter(mode, byte);
      else if (byte === Char.Comma) this.comma = at;
      else if (byte === Char.Slash) mode = Mode.AfterSlash;
      else if (byte === FIRST_OF_BYTE_ORDER_MARK && at === this.lastLine) this.lastLine += 3;
    }
    this.#mode = mode;
    this.#end = end;
  }

  /** The text from `place` on has changed. That lies outside comments, and in the last line. */
  forgetFrom(place: number): void {
    this.#end = place;
    if (this.comma >= place) this.comma = NOWHERE;
  }

  /** The first bytes of the text are gone. */
  moveBack(count: number): void {
    const moved = (place: number) => (place < count ? NOWHERE : place - count);
    this.start = Math.max(this.start - count, 0);
    this.#end = Math.max(this.#end - count, 0);
    this.comma = moved(this.comma);
    this.secondLine = moved(this.secondLine);
    this.lastLine = moved(this.lastLine);
  }
}

function modeAfter(mode: Mode, byte: number): Mode {
  if (mode === Mode.AfterSlash) return byte === Char.Star ? Mode.BlockComment : Mode.LineComment;
  if (mode === Mode.LineComment) return mode;
  if (byte === Char.Star) return Mode.AfterStar;
  return mode === Mode.AfterStar && byte === Char.Slash ? Mode.Outside : Mode.BlockComment;
}
