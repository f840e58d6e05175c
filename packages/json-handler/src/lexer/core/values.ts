// Prepares the values of many tokens at once, because decoding each alone is several times slower.
//
// - Nearly every number without an exponent is computed. A wide one is left to the reader.
// - A short string is copied into one text, and will be cut from that. V8 copies such a slice.
// - The rest is copied into a batch for one call of `JSON.parse`, a repeated string only once. That
//   undoes escapes, and gives strings that do not hold on to a larger one.
import { Char } from './characters.js';
import { computeNumber } from './doubles.js';
import { Bytes, Limit, Register, Token, Words } from './layout.js';
import {
  areBytesEqual,
  byteAt,
  copyBytes,
  countCodeUnits,
  countIf,
  type Int,
  multiply,
  quadAt,
  setByte,
  setTwoWords,
  setWord,
  wordAt,
} from './machine.js';

/** Prepares the tokens from `first` to before `end`. */
export function prepareRange(first: Int, end: Int, numbersAsText: boolean): void {
  beginBatch();
  for (let token = first; token < end; token += Token.Size) prepare(token, first, numbersAsText);
}

/** Prepares the tokens that are listed in the words from `first` to before `end`. A 0 is passed over. */
export function prepareListed(first: Int, end: Int): void {
  beginBatch();
  for (let slot = first; slot < end; slot++) {
    if (wordAt(slot) !== 0) prepare(wordAt(slot), Limit.Unlimited, false);
  }
}

function beginBatch(): void {
  setTwoWords(Register.BatchEnd, Bytes.ValueBatch, 0);
  setTwoWords(Register.ShortTextEnd, Bytes.ShortText, 0);
}

/** All tokens from `preparedFrom` up to this one have been prepared for the same batch. */
function prepare(token: Int, preparedFrom: Int, numbersAsText: boolean): void {
  const head = wordAt(token);
  const kind = head & (Token.KindMask | Token.Continued);
  if (kind > Token.Decimal) return;
  const start = head >> Token.StartShift;
  const end = wordAt(token + 1);
  if (kind >= Token.Integer) {
    if (numbersAsText) addToBatch(token, true);
    else if ((head & Token.Wide) === 0 && !computeNumber(token, kind === Token.Integer, start, end))
      addToBatch(token, false);
    return;
  }
  if ((head & (Token.KindMask | Token.Escaped)) === Token.String) {
    if (addToShortText(token, start + 1, end - 1)) return;
  }
  if (!shareWithTwin(token, preparedFrom, start, end)) addToBatch(token, false);
}

function addToBatch(token: Int, needsQuotes: boolean): void {
  const head = wordAt(token);
  const index = wordAt(Register.BatchCount);
  let out = wordAt(Register.BatchEnd);
  setByte(out++, Char.Comma);
  if (needsQuotes) setByte(out++, Char.Quote);
  out = copyBytes(out, head >> Token.StartShift, wordAt(token + 1));
  if (needsQuotes) setByte(out++, Char.Quote);
  setTwoWords(Register.BatchEnd, out, index + 1);
  setWord(token, head | Token.Batched);
  setWord(token + Words.ToValue, index);
}

function addToShortText(token: Int, start: Int, end: Int): boolean {
  if (end - start > Limit.ShortString * 2) return false;
  const length = countCodeUnits(start, end);
  if (length > Limit.ShortString) return false;
  const from = wordAt(Register.ShortTextLength);
  const out = copyBytes(wordAt(Register.ShortTextEnd), start, end);
  setTwoWords(Register.ShortTextEnd, out, from + length);
  setTwoWords(token + Words.ToValue, from, from + length);
  return true;
}

/** Looks for an earlier string with the same bytes. Entries are checked, so they may be stale. */
function shareWithTwin(token: Int, preparedFrom: Int, start: Int, end: Int): boolean {
  const length = end - start;
  const ends = length < 5 ? byteAt(start + 1) : quadAt(start + 1) + multiply(quadAt(end - 5), 31);
  const slot = Words.Seen + ((multiply(ends + length, 0x2c1b3c6d) >> 20) & Words.SeenMask);
  const twin = wordAt(slot);
  if ((countIf(twin >= preparedFrom) & countIf(twin < token)) !== 0) {
    const twinHead = wordAt(twin);
    // The closing quote is compared too, so the lengths need not be.
    if ((twinHead & Token.Batched) !== 0) {
      if (areBytesEqual(twinHead >> Token.StartShift, start, length)) {
        setWord(token, wordAt(token) | Token.Batched);
        setWord(token + Words.ToValue, wordAt(twin + Words.ToValue));
        return true;
      }
    }
  }
  setWord(slot, token);
  return false;
}
