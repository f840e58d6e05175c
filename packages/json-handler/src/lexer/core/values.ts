import { Char } from './characters.js';
import { Bytes, Limit, Token, Words } from './layout.js';
import {
  areBytesEqual,
  byteAt,
  copyBytes,
  type Float,
  type Int,
  multiply,
  quadAt,
  setByte,
  setDouble,
  setWord,
  wordAt,
} from './machine.js';

/**
 * Prepares the strings and numbers of some tokens, and returns the address where the batch ends.
 *
 * Short numbers are computed here. The rest is copied into the batch, each piece after a comma and
 * a repeated string only once, so that one call of `JSON.parse` makes them all. That is several
 * times as fast as decoding each, and gives strings that are no slices of a larger one.
 */
export function prepareValues(first: Int, last: Int, numbersAsText: boolean): Int {
  let out: Int = Bytes.ValueBatch;
  let count = 0;
  for (let token = first; token < last; token += Token.Size) {
    const head = wordAt(token);
    const kind = head & Token.KindMask;
    if (kind > Token.Decimal || (head & Token.Continued) !== 0) continue;
    const start = head >> Token.StartShift;
    const end = wordAt(token + 1);
    const isString = kind <= Token.String;
    const needsQuotes = !isString && (numbersAsText || (head & Token.Wide) !== 0);
    if (!isString && !needsQuotes && computeShortNumber(token, start, end)) continue;

    setWord(token, head | Token.Batched);
    const twin = isString ? findTwin(token, first, start, end) : 0;
    if (twin !== 0) {
      setWord(token + Words.ToValue, wordAt(twin + Words.ToValue));
      continue;
    }
    setWord(token + Words.ToValue, count++);
    setByte(out++, Char.Comma);
    if (needsQuotes) setByte(out++, Char.Quote);
    out = copyBytes(out, start, end);
    if (needsQuotes) setByte(out++, Char.Quote);
  }
  return out;
}

/** Finds an earlier token with the same bytes, or 0. Entries are checked, so they may be stale. */
function findTwin(token: Int, first: Int, start: Int, end: Int): Int {
  const length = end - start;
  const ends = length < 5 ? byteAt(start + 1) : quadAt(start + 1) + multiply(quadAt(end - 5), 31);
  const slot = Words.Seen + ((multiply(ends + length, 0x2c1b3c6d) >> 20) & Words.SeenMask);
  const twin = wordAt(slot);
  if (twin >= first && twin < token && (wordAt(twin) & Token.Batched) !== 0) {
    const twinStart = wordAt(twin) >> Token.StartShift;
    if (wordAt(twin + 1) - twinStart === length && areBytesEqual(twinStart, start, length)) {
      return twin;
    }
  }
  setWord(slot, token);
  return 0;
}

/** The digits and the power of ten are exact, so the one division rounds as `Number()` does. */
function computeShortNumber(token: Int, start: Int, end: Int): boolean {
  const isNegative = byteAt(start) === Char.Minus;
  let at = isNegative ? start + 1 : start;
  if (end - at > Limit.ExactDigits) return false;
  let value: Float = 0;
  for (; at < end && byteAt(at) !== Char.Dot; at++) {
    if (byteAt(at) > Char.Nine) return false;
    value = value * 10 + (byteAt(at) - Char.Zero);
  }
  if (at < end) {
    let scale: Float = 1;
    for (at++; at < end; at++) {
      if (byteAt(at) > Char.Nine) return false;
      value = value * 10 + (byteAt(at) - Char.Zero);
      scale *= 10;
    }
    value /= scale;
  }
  setDouble(token + Words.ToValue, isNegative ? -value : value);
  return true;
}
