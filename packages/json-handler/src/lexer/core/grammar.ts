import { Char, isDigit, Quad } from './characters.js';
import { Container, Documents, Expect, Limit, Mode, Register, Token } from './layout.js';
import {
  byteAt,
  type Int,
  quadAt,
  setWord,
  skipBlanks,
  skipDigits,
  skipPlainText,
  wordAt,
} from './machine.js';
import { beginNumber } from './numbers.js';
import { beginToken, writeToken } from './tokens.js';

/** In JSON Lines a line feed is not a blank: it ends the document. */
export function extraBlank(): Int {
  return wordAt(Register.Documents) === Documents.Lines ? Char.Space : Char.LineFeed;
}

/**
 * The grammar of a JSON value. One turn of the loop reads a name, a colon, a value and a separator,
 * entering wherever the last call left off.
 *
 * Nearly all time is spent here, so the state stays in local variables and only whole, ordinary
 * tokens are read. At any other string or number it changes the mode, and at anything else it just
 * returns, and `scan` looks into it.
 */
export function followGrammar(): void {
  const alsoBlank = extraBlank();
  let at = wordAt(Register.Cursor);
  let expect = wordAt(Register.Expect);
  let token = wordAt(Register.TapeEnd);
  let top = wordAt(Register.StackTop);
  let container = wordAt(top) & Container.Mask;

  for (;;) {
    if (expect <= Expect.NextName) {
      if (byteAt(at) <= Char.Space) at = skipBlanks(at, alsoBlank);
      if (byteAt(at) === Char.Quote) {
        expect = Expect.Colon;
        const end = skipPlainText(at + 1);
        if (!endsPlainString(at, end)) {
          beginToken(Mode.String, Token.Name, at++);
          break;
        }
        token = writeToken(token, Token.Name, at, end + 1);
        at = end + 1;
      } else if (byteAt(at) === Char.CloseBrace && mayClose(expect)) expect = Expect.Separator;
      else break;
    }

    if (expect === Expect.Colon) {
      if (byteAt(at) !== Char.Colon) {
        at = skipBlanks(at, alsoBlank);
        if (byteAt(at) !== Char.Colon) break;
      }
      at++;
      expect = Expect.Value;
    }

    if (expect !== Expect.Separator) {
      let byte = byteAt(at);
      if (byte <= Char.Space) {
        at = skipBlanks(at, alsoBlank);
        byte = byteAt(at);
      }
      let kind: Int = Token.String;
      // eslint-disable-next-line no-useless-assignment -- AssemblyScript insists
      let end = at;
      if (byte === Char.Quote) {
        end = skipPlainText(at + 1);
        if (!endsPlainString(at, end++)) {
          expect = Expect.Separator;
          beginToken(Mode.String, Token.String, at++);
          break;
        }
      } else if (isDigit(byte) || byte === Char.Minus) {
        const digits = byte === Char.Minus ? at + 1 : at;
        end = skipDigits(digits);
        let isPlain = end > digits && (byteAt(digits) !== Char.Zero || end === digits + 1);
        kind = Token.Integer;
        if (byteAt(end) === Char.Dot) {
          kind = Token.Decimal;
          end = skipDigits(end + 1);
          if (byteAt(end - 1) === Char.Dot) isPlain = false;
        } else if (end - digits > Limit.ExactDigits) {
          kind = Token.Integer | Token.Wide;
          setWord(Register.HasWideNumber, 1);
        }
        if (!isPlain || !endsPlainNumber(at, end) || container === Container.Document) {
          expect = Expect.Separator;
          beginNumber(at);
          break;
        }
      } else if ((byte | Char.LowerCase) === Char.OpenBrace) {
        if (top >= wordAt(Register.StackLimit)) break;
        const isObject = byte === Char.OpenBrace;
        container = isObject ? Container.Object : Container.Array;
        expect = isObject ? Expect.FirstName : Expect.FirstElement;
        setWord(++top, (token << 2) | container);
        token = writeToken(token, isObject ? Token.BeginObject : Token.BeginArray, at++, 0);
        continue;
      } else if (quadAt(at) === Quad.Null || quadAt(at) === Quad.True) {
        kind = byte === Char.N ? Token.Null : Token.True;
        end = at + 4;
      } else if (byte === Char.F && quadAt(at + 1) === Quad.Alse) {
        kind = Token.False;
        end = at + 5;
      } else if (byte === Char.CloseBracket && mayClose(expect)) {
        expect = Expect.Separator;
        continue;
      } else break;
      token = writeToken(token, kind, at, end);
      at = end;
      expect = Expect.Separator;
    }

    if (container === Container.Document) break;
    const inObject = container === Container.Object;
    if (byteAt(at) <= Char.Space) at = skipBlanks(at, alsoBlank);
    if (byteAt(at) === Char.Comma) {
      at++;
      expect = inObject ? Expect.NextName : Expect.NextElement;
    } else if (byteAt(at) === (inObject ? Char.CloseBrace : Char.CloseBracket)) {
      token = writeToken(token, inObject ? Token.EndObject : Token.EndArray, at, at + 1);
      at++;
      setWord((wordAt(top) >> 2) + 1, token);
      container = wordAt(--top) & Container.Mask;
    } else break;
  }

  setWord(Register.Cursor, at);
  setWord(Register.Expect, expect);
  setWord(Register.TapeEnd, token);
  setWord(Register.StackTop, top);
}

function endsPlainString(start: Int, end: Int): boolean {
  return byteAt(end) === Char.Quote && end - start <= wordAt(Register.MaxStringLength);
}

function endsPlainNumber(start: Int, end: Int): boolean {
  return (
    (byteAt(end) | Char.LowerCase) !== Char.E &&
    end < wordAt(Register.End) &&
    end - start <= Limit.NarrowLength &&
    end - start <= wordAt(Register.MaxNumberLength)
  );
}

/** A container may close when it is empty, and in JSONC also after a comma. */
function mayClose(expect: Int): boolean {
  if (expect === Expect.FirstName || expect === Expect.FirstElement) return true;
  return expect !== Expect.Value && wordAt(Register.IsJsonc) !== 0;
}
