import { Char, Quad } from './characters.js';
import { Expect, Fault, Mode, Register, Token } from './layout.js';
import { byteAt, type Int, setWord, wordAt } from './machine.js';
import { beginToken, failAt, finishToken, waitAt, noteWide } from './tokens.js';

/** Passes as many of up to four `letters` as are there. */
function skipLetters(at: Int, letters: Int): Int {
  for (; letters !== 0 && byteAt(at) === (letters & 0xff); letters >>= 8) at++;
  return at;
}

/** Tells a `true`, `false` or `null` that the window cuts from one that is misspelled. */
export function stopInWord(start: Int, at: Int, letters: Int): boolean {
  const end = skipLetters(at, letters);
  return end === wordAt(Register.End) ? waitAt(start) : failAt(end, Fault.BadWord);
}

export function beginsNonFinite(byte: Int): boolean {
  if (wordAt(Register.AllowsNonFinite) === 0) return false;
  return byte === Char.CapitalN || byte === Char.CapitalI;
}

/** Reads `NaN` or `Infinity`. After a minus, the token has begun already. */
export function readNonFinite(start: Int): boolean {
  const isNan = byteAt(start) === Char.CapitalN;
  let end = skipLetters(start, isNan ? Quad.Nan : Quad.Infi);
  if (end === start + 4) end = skipLetters(end, Quad.Nity);
  const length = isNan ? 3 : 8;
  if (end !== start + length) {
    return end === wordAt(Register.End) ? waitAt(start) : failAt(end, Fault.BadNonFinite);
  }
  if (wordAt(Register.Mode) !== Mode.Number) beginToken(Mode.Number, Token.Decimal, start);
  setWord(Register.Expect, Expect.Separator);
  noteWide(Token.Decimal);
  const continued = wordAt(Register.Head) & Token.Continued;
  return finishToken(continued | Token.Decimal | Token.Wide | Token.NonFinite, end);
}
