import { decodeRange } from '../decoding/text.js';
import { Char } from '../lexer/core/characters.js';
import { Fault, Register } from '../lexer/core/layout.js';
import type { Tape } from './tape.js';
import { unescapeChecked } from './unescape.js';

/** The lexer checks a longer text faster than a loop does. */
const LONGEST_PLAIN_TEXT = 100;

/** Whether some text can stand inside a string as it is, with one column for each code unit. */
export function isShortAndPlain(text: string): boolean {
  if (text.length > LONGEST_PLAIN_TEXT) return false;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const isSurrogate = (unit & 0xf800) === 0xd800;
    if (unit < Char.Space || unit === Char.Quote || unit === Char.Backslash || isSurrogate)
      return false;
  }
  return true;
}

/** Reads a string that spans windows without holding it, so `needsCutValue` can say no. */
export class StringPieces {
  /** Whether `cut` has given the start of a string whose token has not come yet. */
  isOpen = false;
  /** The first half of a pair, whose escapes a window has parted. */
  #held = '';

  /** Whether a string is open, and all that has come of it was given out. */
  get isCaughtUp(): boolean {
    return this.isOpen && this.#held === '';
  }

  /** What the window has of the string that it ends in. */
  cut(tape: Tape): string {
    const { words, bytes } = tape.workspace;
    const fault = words[Register.Fault];
    const start = this.isOpen ? tape.from : tape.startOf(tape.end) + 1;
    let end = tape.stop;
    if (fault === Fault.BadEscape) end = bytes.lastIndexOf(Char.Backslash, end - 1);
    else if (fault === Fault.StringTooLong) end = start;
    const text = this.#held + partOf(tape, tape.end, start, end);
    const endsInHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.#held = endsInHalf ? text.slice(-1) : '';
    this.isOpen = true;
    return endsInHalf ? text.slice(0, -1) : text;
  }

  /** The end of the open string, whose token is the first new one. */
  rest(tape: Tape, token: number): string {
    const text = this.#held + partOf(tape, token, tape.from, tape.stopOf(token) - 1);
    this.#held = '';
    this.isOpen = false;
    return text;
  }
}

/** The value of some whole characters and escapes of a string. */
function partOf(tape: Tape, string: number, start: number, stop: number): string {
  const text = decodeRange(tape.bytes, start, stop);
  return tape.isEscaped(string) ? unescapeChecked(text) : text;
}
