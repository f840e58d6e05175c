import { Char, isDigit, isLetterUpTo } from './characters.js';
import { Fault, Register, Token } from './layout.js';
import { byteAt, countCodeUnits, type Int, setWord, skipPlainText, wordAt } from './machine.js';
import { failAt, finishToken, growToken, waitAt } from './tokens.js';

/** Reads on in a string that has escapes, is very long, or lies in more than one window. */
export function readString(): boolean {
  const start = wordAt(Register.Cursor);
  let head = wordAt(Register.Head);
  let at = skipPlainText(start);
  let escapeOverhead = 0;
  while (byteAt(at) === Char.Backslash) {
    const length = byteAt(at + 1) === Char.U ? 6 : 2;
    if (skipEscape(at) !== at + length) break;
    head |= Token.Escaped;
    escapeOverhead += length - 1;
    at = skipPlainText(at + length);
  }

  const isClosed = byteAt(at) === Char.Quote;
  const maxLength = wordAt(Register.MaxStringLength);
  // A string has no more code units than bytes, so few strings need counting.
  if (!isClosed || wordAt(Register.Length) + at - start > maxLength) {
    const length = growToken(countCodeUnits(start, at) - escapeOverhead);
    if (length > maxLength) return failAt(at, Fault.StringTooLong);
  }
  if (isClosed) return finishToken(head, at + 1);

  setWord(Register.Head, head);
  const isEscape = byteAt(at) === Char.Backslash;
  const obstacle = isEscape ? skipEscape(at) : at;
  if (obstacle === wordAt(Register.End)) return waitAt(at);
  return failAt(obstacle, isEscape ? Fault.BadEscape : Fault.ControlCharacter);
}

/** Passes as much of the escape at `start` as is right. */
function skipEscape(start: Int): Int {
  const letter = byteAt(start + 1);
  if (letter === Char.U) {
    let at = start + 2;
    while (at < start + 6 && (isDigit(byteAt(at)) || isLetterUpTo(byteAt(at), Char.F))) at++;
    return at;
  }
  const isKnown =
    letter === Char.Quote ||
    letter === Char.N ||
    letter === Char.Slash ||
    letter === Char.Backslash ||
    letter === Char.T ||
    letter === Char.R ||
    letter === Char.B ||
    letter === Char.F;
  return isKnown ? start + 2 : start + 1;
}
