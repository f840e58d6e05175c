// Writes tokens as compact JSON, at `Register.CopyEnd`.
import { Char } from '../characters.js';
import { copyEscaped } from './escapes.js';
import { Bytes, Kinds, Register, Token } from '../layout.js';
import { copyBytes, type Int, setByte, setTwoWords, wordAt } from '../machine.js';
import { after, kindAt } from '../tokens.js';

/** 1 or 0. */
export function isAmong(kinds: Int, kind: Int): Int {
  return (kinds >> kind) & 1;
}

/** Copies the window's part of a name or a scalar, and returns the address after the copy. */
export function copyScalar(token: Int, out: Int): Int {
  const start = wordAt(token) >> Token.StartShift;
  if (kindAt(token) > Token.String || (wordAt(token) & Token.Escaped) === 0) {
    return copyBytes(out, start, wordAt(token + 1));
  }
  return copyEscaped(out, start, wordAt(token + 1));
}

/**
 * Copies tokens after one of the kind `previous`, up to `end` or a document's border, or until the copy
 * has passed `Bytes.FullCopy`. Returns the next token.
 */
export function copyTokens(token: Int, end: Int, out: Int, previous: Int): Int {
  while (token < end && out <= Bytes.FullCopy && kindAt(token) <= Token.EndObject) {
    let kind = kindAt(token);
    setByte(out, previous === Token.Name ? Char.Colon : Char.Comma);
    out += separatorsBetween(previous, kind);
    if (!isVerbatim(token)) {
      out = copyScalar(token, out);
      previous = kind;
      token += Token.Size;
      continue;
    }
    // Tokens that stand in the input as they must in the output are copied as one run.
    const start = wordAt(token) >> Token.StartShift;
    let at = start;
    let stop: Int;
    do {
      // A token that opens a container has no stop of its own.
      stop = wordAt(token + 1);
      stop += (at + 1 - stop) & -isAmong(Kinds.Opening, kind);
      previous = kind;
      token += Token.Size;
      kind = kindAt(token);
      at = stop + separatorsBetween(previous, kind);
    } while (token < end && wordAt(token) >> Token.StartShift === at && isVerbatim(token));
    out = copyBytes(out, start, stop);
  }
  setTwoWords(Register.CopyEnd, out, previous);
  return token;
}

/**
 * Writes a row of fields as an object, and returns the address after it. The text before the n-th field
 * lies between the addresses in the words `labels + n` and `labels + n + 1`. The copy must have room for
 * those and a window.
 */
export function copyRow(row: Int, width: Int, labels: Int, start: Int): Int {
  let out = start;
  for (let field = 0; field < width; field++) {
    const token = wordAt(row + field);
    if (token === 0) continue;
    out = copyBytes(out, wordAt(labels + field), wordAt(labels + field + 1));
    if (kindAt(token) < Token.BeginArray) out = copyScalar(token, out);
    else {
      copyTokens(token, after(token), out, Token.EndDocument);
      out = wordAt(Register.CopyEnd);
    }
  }
  if (out === start) out++;
  setByte(start, Char.OpenBrace);
  setByte(out, Char.CloseBrace);
  return out + 1;
}

function separatorsBetween(previous: Int, kind: Int): Int {
  return isAmong(Kinds.BeforeSeparator, previous) & isAmong(Kinds.AfterSeparator, kind);
}

function isVerbatim(token: Int): boolean {
  return (wordAt(token) & (Token.KindMask | Token.Escaped)) <= Token.EndObject;
}
