import { Char, isDigit, isLetterUpTo } from './characters.js';
import { After, Container, Fault, Limit, Mode, Register, Token } from './layout.js';
import { byteAt, countIf, type Int, setWord, skipDigits, wordAt } from './machine.js';
import {
  beginToken,
  failAt,
  finishToken,
  growToken,
  noteWide,
  waitAt,
  writeToken,
} from './tokens.js';
import { beginsNonFinite, readNonFinite } from './words.js';

/**
 * The fast path of `readNumber`, for a short number without an exponent. Writes
 * its token and returns its end, or returns `start`. Signs and lengths vary at random in real data,
 * so it avoids branching on them.
 */
export function readPlainNumber(token: Int, start: Int): Int {
  const digits = start + countIf(byteAt(start) === Char.Minus);
  let end = skipDigits(digits);
  const count = end - digits;
  if (count === 0) return start;
  if ((countIf(byteAt(digits) === Char.Zero) & countIf(count > 1)) !== 0) return start;
  let kind: Int = Token.Integer;
  if (byteAt(end) === Char.Dot) {
    const fraction = end + 1;
    end = skipDigits(fraction);
    if (end === fraction) return start;
    kind = Token.Decimal;
  } else if (count > Limit.ExactDigits) {
    kind = Token.Integer | Token.Wide;
    noteWide(Token.Integer);
  }
  if ((byteAt(end) | Char.LowerCase) === Char.E) return start;
  if (end === wordAt(Register.End)) return start;
  if (end - start > wordAt(Register.MaxPlainNumberLength)) return start;
  writeToken(token, kind, start, end);
  return end;
}

export function beginNumber(start: Int): void {
  beginToken(Mode.Number, Token.Integer, start);
  setWord(Register.NumberState, After.Nothing);
}

/** Reads on in a number that has an exponent, is long or wrong, or lies in more than one window. */
export function readNumber(): boolean {
  const start = wordAt(Register.Cursor);
  let state = wordAt(Register.NumberState);
  let at = start;
  for (let next = step(state, byteAt(at)); next !== After.Refused; next = step(state, byteAt(at))) {
    state = next;
    at++;
  }

  const length = growToken(at - start);
  if (length > wordAt(Register.MaxNumberLength)) return failAt(at, Fault.NumberTooLong);
  if (at === wordAt(Register.End) && (state < After.Zero || !mayEndWithInput())) {
    setWord(Register.NumberState, state);
    return waitAt(at);
  }
  if (state === After.Minus && byteAt(at) === Char.CapitalI && beginsNonFinite(Char.CapitalI)) {
    setWord(Register.NumberState, state);
    return readNonFinite(at);
  }
  if (state < After.Zero || clingsToNumber(byteAt(at))) return failAt(at, Fault.BadNumber);

  const isInteger = state <= After.IntegerDigit;
  let head =
    (wordAt(Register.Head) & Token.Continued) | (isInteger ? Token.Integer : Token.Decimal);
  const narrowLength = isInteger ? Limit.ExactDigits : Limit.NarrowLength;
  if (length > narrowLength || state === After.MoreExponentDigits) {
    head |= Token.Wide;
    noteWide(isInteger ? Token.Integer : Token.Decimal);
  }
  return finishToken(head, at);
}

/** Inside a container, a number that the end of the input touches may have lost digits. */
function mayEndWithInput(): boolean {
  return wordAt(Register.IsLastWindow) !== 0 && isRoot();
}

function isRoot(): boolean {
  return (wordAt(wordAt(Register.StackTop)) & Container.Mask) === Container.Document;
}

function step(state: Int, byte: Int): Int {
  if (isDigit(byte)) {
    if (state <= After.Minus) return byte === Char.Zero ? After.Zero : After.IntegerDigit;
    if (state === After.Dot) return After.FractionDigit;
    if (state <= After.ExponentSign) return After.OneExponentDigit;
    if (state === After.Zero) return After.Refused;
    return state === After.OneExponentDigit || state === After.TwoExponentDigits
      ? state + 1
      : state;
  }
  if (state === After.Nothing) return byte === Char.Minus ? After.Minus : After.Refused;
  if (state === After.E && (byte === Char.Plus || byte === Char.Minus)) return After.ExponentSign;
  if (state < After.Zero || state > After.FractionDigit) return After.Refused;
  if (byte === Char.Dot && state !== After.FractionDigit) return After.Dot;
  return (byte | Char.LowerCase) === Char.E ? After.E : After.Refused;
}

/** Keeps `01` and `1-2` from being two documents, and a record cut short (RFC 7464) from being one. */
function clingsToNumber(byte: Int): boolean {
  if (isDigit(byte)) return true;
  if (!isRoot()) return false;
  return (
    byte === Char.Minus ||
    byte === Char.Dot ||
    byte === Char.RecordSeparator ||
    isLetterUpTo(byte, Char.Z)
  );
}
