// Prepares the values of many tokens at once, because decoding each alone is several times slower.
//
// - Nearly every number without an exponent is computed. A wide one is left to the reader.
// - A short string is copied into one text, and will be cut from that. V8 copies such a slice.
// - The rest is copied into a batch for one call of `JSON.parse`, a repeated string only once. That
//   undoes escapes, and gives strings that do not hold on to a larger one.
import { Char } from '../characters.js';
import { computeNumber } from './doubles.js';
import { Bytes, Limit, Register, Token, Words } from '../layout.js';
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
} from '../machine.js';

/** Prepares the tokens from `first` to before `end`. */
export function prepareRange(first: Int, end: Int, numbersAsText: boolean): void {
  beginBatch();
  for (let token = first; token < end; token += Token.Size)
    prepare(token, token, first, numbersAsText);
}

/** Prepares the tokens that are listed in the words from `first` to before `end`. A 0 is passed over. */
export function prepareListed(first: Int, end: Int): void {
  beginBatch();
  for (let slot = first; slot < end; slot++) {
    if (wordAt(slot) !== 0) prepare(wordAt(slot), slot, first, false);
  }
}

function beginBatch(): void {
  setTwoWords(Register.BatchEnd, Bytes.ValueBatch, 0);
  setTwoWords(Register.ShortTextEnd, Bytes.ShortText, 0);
}

/** `place` is the token, or the word that lists it. Those from `firstPlace` on are in the same batch. */
function prepare(token: Int, place: Int, firstPlace: Int, numbersAsText: boolean): void {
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
  const isPlain = (head & (Token.KindMask | Token.Escaped)) === Token.String;
  // Listed strings are mostly those of one field, which often has few values, so twins come first.
  const isListed = place !== token;
  if (isPlain && !isListed && addToShortText(token, start + 1, end - 1)) return;
  const twin = findTwin(place, firstPlace, start, end);
  if (twin !== 0 && (wordAt(twin) & Token.Batched) !== 0) {
    setWord(token, head | Token.Batched);
    setWord(token + Words.ToValue, wordAt(twin + Words.ToValue));
    return;
  }
  if (isPlain && isListed && twin === 0 && addToShortText(token, start + 1, end - 1)) return;
  addToBatch(token, false);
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
  // It may have been in an earlier batch.
  setWord(token, wordAt(token) & ~Token.Batched);
  return true;
}

/** Returns an earlier token with the same bytes, or 0. Entries are checked, so they may be stale. */
function findTwin(place: Int, firstPlace: Int, start: Int, end: Int): Int {
  const length = end - start;
  const ends = length < 5 ? byteAt(start + 1) : quadAt(start + 1) + multiply(quadAt(end - 5), 31);
  const slot = Words.Seen + ((multiply(ends + length, 0x2c1b3c6d) >> 20) & Words.SeenMask);
  const earlier = wordAt(slot);
  setWord(slot, place);
  if ((countIf(earlier >= firstPlace) & countIf(earlier < place)) === 0) return 0;
  const twin = earlier < Words.Listed ? earlier : wordAt(earlier);
  // The closing quote is compared too, so the lengths need not be.
  return twin !== 0 && areBytesEqual(wordAt(twin) >> Token.StartShift, start, length) ? twin : 0;
}
