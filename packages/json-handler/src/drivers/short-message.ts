import { decodeUtf8 } from '../input/text.js';
import { Char, isDigit } from '../lexer/core/characters.js';
import { Limit } from '../lexer/core/layout.js';

/** Text this short cannot pass any default limit. */
const LONGEST = 1000;

/**
 * Gives a short message straight to `JSON.parse`, since setting up a parser would take longer than
 * reading it. Returns `undefined` wherever the parser might say something else, errors included.
 */
export function parseShortMessage(input: unknown): unknown {
  const isText = typeof input === 'string';
  if (!(isText || input instanceof Uint8Array) || input.length > LONGEST) return undefined;
  try {
    const text = isText ? input : decodeUtf8(input);
    return mayHoldWideNumber(text) ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Looks for 16 digits in a row, or 3 after an exponent's `e`. Every third character will find them. */
function mayHoldWideNumber(text: string): boolean {
  for (let at = 2; at < text.length; at += 3) {
    if (!isDigit(text.charCodeAt(at))) continue;
    let start = at;
    while (start > 0 && isDigit(text.charCodeAt(start - 1))) start--;
    while (at < text.length && isDigit(text.charCodeAt(at))) at++;
    if (at - start < 3) continue;
    const before = start > 0 ? text.charCodeAt(start - 1) : 0;
    if (before === Char.Plus || (before | Char.LowerCase) === Char.E) {
      if (endsNumber(text, at)) return true;
    } else if (at - start > Limit.ExactDigits && before !== Char.Dot && before !== Char.Quote) {
      return true;
    }
  }
  return false;
}

/** Keeps hexadecimal ids and time zones in strings from looking like exponents. */
function endsNumber(text: string, at: number): boolean {
  return at === text.length || ',]} \t\r\n'.includes(text.charAt(at));
}
