import { Char, isDigit, Quad } from './characters.js';
import { beginComment, readBlockComment, readLineComment } from './comments.js';
import { followGrammar } from './grammar.js';
import { Bytes, Container, Documents, Expect, Fault, Mode, Register, Token } from './layout.js';
import { byteAt, type Int, prepareScans, quadAt, setWord, skipBlanks, wordAt } from './machine.js';
import { readNumber } from './numbers.js';
import { readString } from './strings.js';
import { appendToken, failAt, goOnAt, waitAt } from './tokens.js';
import { beginsNonFinite, readNonFinite, stopInWord } from './words.js';

/** Checks the window and writes its tokens on the tape, up to its end or the first fault. */
export function scan(): void {
  // In JSON Lines a line feed is no blank: it ends the document.
  prepareScans(Bytes.Window, wordAt(Register.End), wordAt(Register.Documents) !== Documents.Lines);
  let goesOn = true;
  while (goesOn) {
    const mode = wordAt(Register.Mode);
    if (mode === Mode.String) goesOn = readString();
    else if (mode === Mode.Number) goesOn = readNumber();
    else if (mode === Mode.LineComment) goesOn = readLineComment();
    else if (mode === Mode.BlockComment) goesOn = readBlockComment();
    else if (wordAt(Register.Expect) >= Expect.Document) goesOn = readBetweenDocuments();
    else goesOn = readDocument();
  }
}

function readDocument(): boolean {
  followGrammar();
  if (wordAt(Register.Mode) !== Mode.Structure) return true;
  const at = wordAt(Register.Cursor);
  const expect = wordAt(Register.Expect);
  const container = wordAt(wordAt(Register.StackTop)) & Container.Mask;
  if (expect === Expect.Separator && container === Container.Document) {
    appendToken(Token.EndDocument, at, at);
    setWord(Register.HasEndedDocument, 1);
    const takesMore = wordAt(Register.Documents) === Documents.Many;
    setWord(Register.Expect, takesMore ? Expect.Document : Expect.Nothing);
    return true;
  }
  if (expect >= Expect.Value && expect <= Expect.NextElement) {
    const byte = byteAt(at);
    if ((byte | Char.LowerCase) === Char.OpenBrace) return failAt(at, Fault.TooDeep);
    if (byte === Char.T) return stopInWord(at, at, Quad.True);
    if (byte === Char.N) return stopInWord(at, at, Quad.Null);
    if (byte === Char.F) return stopInWord(at, at + 1, Quad.Alse);
    if (beginsNonFinite(byte)) return readNonFinite(at);
  }
  return readNonToken(at);
}

function readBetweenDocuments(): boolean {
  const at = skipBlanks(wordAt(Register.Cursor));
  const byte = byteAt(at);
  if (byte === Char.LineFeed) {
    setWord(Register.Expect, Expect.Document);
    return goOnAt(at + 1);
  }
  if (wordAt(Register.Expect) === Expect.Nothing) return readNonToken(at);
  if (beginsValue(byte)) {
    setWord(Register.LatestDocument, wordAt(Register.TapeEnd));
    appendToken(Token.BeginDocument, at, at);
    setWord(Register.Expect, Expect.Value);
    return goOnAt(at);
  }
  if (wordAt(Register.Documents) === Documents.One) return readNonToken(at);
  if (byte === Char.RecordSeparator) return goOnAt(at + 1);
  return (quadAt(at) & 0xffffff) === Quad.ByteOrderMark ? goOnAt(at + 3) : readNonToken(at);
}

function beginsValue(byte: Int): boolean {
  return (
    (byte | Char.LowerCase) === Char.OpenBrace ||
    byte === Char.Quote ||
    byte === Char.Minus ||
    isDigit(byte) ||
    byte === Char.T ||
    byte === Char.F ||
    byte === Char.N ||
    beginsNonFinite(byte)
  );
}

function readNonToken(at: Int): boolean {
  if (at === wordAt(Register.End)) return waitAt(at);
  if (byteAt(at) === Char.Slash && wordAt(Register.IsJsonc) !== 0) return beginComment(at);
  return failAt(at, Fault.Unexpected);
}
