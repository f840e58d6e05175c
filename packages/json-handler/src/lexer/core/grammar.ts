import { Char, isDigit, Quad } from './characters.js';
import { Container, Documents, Expect, Mode, Register, Token } from './layout.js';
import {
  byteAt,
  countIf,
  type Int,
  quadAt,
  setWord,
  skipBlanks,
  skipPlainText,
  wordAt,
} from './machine.js';
import { beginNumber, readPlainNumber } from './numbers.js';
import { beginToken, writeToken } from './tokens.js';

/**
 * The grammar of a JSON value. One turn of the loop reads a name, a colon, a value and a separator,
 * entering wherever the last call left off.
 *
 * Nearly all time is spent here, so the state stays in local variables and only whole, ordinary
 * tokens are read. At any other string or number it changes the mode, and at anything else it just
 * returns, and `scan` looks into it.
 */
export function followGrammar(): void {
  // Where the limit is so low that one window can pass it, no string counts as ordinary.
  const closingQuote = wordAt(Register.MaxStringLength) < wordAt(Register.End) ? -1 : Char.Quote;
  let at = wordAt(Register.Cursor);
  let expect = wordAt(Register.Expect);
  let token = wordAt(Register.TapeEnd);
  let top = wordAt(Register.StackTop);
  let container = wordAt(top) & Container.Mask;

  for (;;) {
    if (expect <= Expect.Colon) {
      if (expect !== Expect.Colon) {
        if (byteAt(at) !== Char.Quote) {
          at = skipBlanks(at);
          if (byteAt(at) !== Char.Quote) {
            if (byteAt(at) !== Char.CloseBrace || !mayClose(expect)) break;
            expect = Expect.Separator;
            continue;
          }
        }
        expect = Expect.Colon;
        const end = skipPlainText(at + 1);
        if (byteAt(end) !== closingQuote) {
          beginToken(Mode.String, Token.Name, at++);
          break;
        }
        token = writeToken(token, Token.Name, at, end + 1);
        at = end + 1;
      }
      if (byteAt(at) !== Char.Colon) {
        at = skipBlanks(at);
        if (byteAt(at) !== Char.Colon) break;
      }
      at++;
      expect = Expect.Value;
    }

    if (expect !== Expect.Separator) {
      let byte = byteAt(at);
      if (byte <= Char.Space) {
        at = skipBlanks(at);
        byte = byteAt(at);
      }
      const start = at;
      if (byte === Char.Quote) {
        at = skipPlainText(start + 1);
        if (byteAt(at++) !== closingQuote) {
          expect = Expect.Separator;
          beginToken(Mode.String, Token.String, start);
          at = start + 1;
          break;
        }
        token = writeToken(token, Token.String, start, at);
      } else if (byte <= Char.Nine) {
        if (container !== Container.Document) at = readPlainNumber(token, start);
        if (at === start) {
          if (byte === Char.Minus || isDigit(byte)) {
            expect = Expect.Separator;
            beginNumber(start);
          }
          break;
        }
        token += Token.Size;
      } else if ((byte | Char.LowerCase) === Char.OpenBrace) {
        if (top >= wordAt(Register.StackLimit)) break;
        const isObject = byte === Char.OpenBrace;
        container = isObject ? Container.Object : Container.Array;
        expect = isObject ? Expect.FirstName : Expect.FirstElement;
        setWord(++top, (token << 2) | container);
        token = writeToken(token, isObject ? Token.BeginObject : Token.BeginArray, at++, 0);
        continue;
      } else if (quadAt(start) === Quad.Null) {
        token = writeToken(token, Token.Null, start, (at += 4));
      } else if (quadAt(start) === Quad.True) {
        token = writeToken(token, Token.True, start, (at += 4));
      } else if (byte === Char.F) {
        if (quadAt(start + 1) !== Quad.Alse) break;
        token = writeToken(token, Token.False, start, (at += 5));
      } else if (byte !== Char.CloseBracket || !mayClose(expect)) break;
      expect = Expect.Separator;
    }

    if (container === Container.Document) {
      if (!isBetweenRecords(at)) break;
      token = writeToken(token, Token.EndDocument, at, at);
      at += byteAt(at) === Char.LineFeed ? 1 : 2;
      setWord(Register.LatestDocument, token);
      token = writeToken(token, Token.BeginDocument, at, at);
      setWord(Register.HasEndedDocument, 1);
      expect = Expect.Value;
      continue;
    }
    const inObject = container === Container.Object;
    if (byteAt(at) === Char.Comma) {
      at++;
      expect = inObject ? Expect.NextName : Expect.NextElement;
    } else {
      if (byteAt(at) <= Char.Space) at = skipBlanks(at);
      if (byteAt(at) === (inObject ? Char.CloseBrace : Char.CloseBracket)) {
        token = writeToken(token, inObject ? Token.EndObject : Token.EndArray, at, at + 1);
        at++;
        setWord((wordAt(top) >> 2) + 1, token);
        container = wordAt(--top) & Container.Mask;
      } else if (byteAt(at) !== Char.Comma) break;
    }
  }

  setWord(Register.Cursor, at);
  setWord(Register.Expect, expect);
  setWord(Register.TapeEnd, token);
  setWord(Register.StackTop, top);
}

/** Whether a line ends here and the next begins with an object or an array, where that may be. */
function isBetweenRecords(at: Int): boolean {
  const lineFeed = at + countIf(byteAt(at) === Char.Return);
  if (byteAt(lineFeed) !== Char.LineFeed || wordAt(Register.Documents) === Documents.One)
    return false;
  return (byteAt(lineFeed + 1) | Char.LowerCase) === Char.OpenBrace;
}

/** A container may close when it is empty, and in JSONC also after a comma. */
function mayClose(expect: Int): boolean {
  if (expect === Expect.FirstName || expect === Expect.FirstElement) return true;
  return expect !== Expect.Value && wordAt(Register.IsJsonc) !== 0;
}
