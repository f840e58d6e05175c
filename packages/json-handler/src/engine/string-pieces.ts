import { Char } from '../lexer/core/characters.js';
import { Bytes, Expect, Fault, Mode, Register, Token } from '../lexer/core/layout.js';
import type { Tape } from './tape.js';

/** Whether the window ends, or the lexer has stopped, inside a string that is a value. */
export function isInStringValue({ workspace: { words } }: Tape): boolean {
  return words[Register.Mode] === Mode.String && words[Register.Expect] === Expect.Separator;
}

/** Reads a string that spans windows without holding it, so `needsCutValue` can say no. */
export class StringPieces {
  /** Whether `cut` has given the start of a string whose token has not come yet. */
  isOpen = false;
  /** The first half of a pair, whose escapes a window has parted. */
  #held = '';

  /** What the window has of the string that it ends in, if `isInStringValue`. */
  cut(tape: Tape): string {
    const { words, bytes } = tape.workspace;
    const fault = words[Register.Fault];
    const start = this.isOpen ? Bytes.Window : tape.cutStart + 1;
    let end = tape.cursor;
    if (fault === Fault.BadEscape) end = bytes.lastIndexOf(Char.Backslash, end - 1);
    else if (fault === Fault.StringTooLong) end = start;
    const text = this.#held + tape.unescape(start, end, words[Register.Head] as number);
    const endsInHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.#held = endsInHalf ? text.slice(-1) : '';
    this.isOpen = true;
    return endsInHalf ? text.slice(0, -1) : text;
  }

  /** The end of the open string, whose token is the window's first. */
  rest(tape: Tape, token: number): string {
    const { words } = tape.workspace;
    const head = words[token] as number;
    const end = (words[token + 1] as number) - 1;
    const text = this.#held + tape.unescape(head >> Token.StartShift, end, head);
    this.#held = '';
    this.isOpen = false;
    return text;
  }
}
