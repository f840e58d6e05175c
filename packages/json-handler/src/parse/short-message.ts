import { integerFrom } from '../tape/wide-integers.js';
import { tryDecodingUtf8 } from '../decoding/text.js';
import { Char, isDigit } from '../lexer/core/characters.js';
import { Limit } from '../lexer/core/layout.js';
import { WideNumbers } from '../walk/building/wide-numbers.js';

/** Text this short cannot pass any default limit. */
const LONGEST = 1000;

/**
 * Gives a short message straight to `JSON.parse`, since setting up a parser would take longer than
 * reading it. Returns `undefined` wherever the parser might say something else, errors included.
 */
export function parseShortMessage(input: unknown): unknown {
  const isText = typeof input === 'string';
  if (!(isText || input instanceof Uint8Array) || input.length > LONGEST) return undefined;
  const text = isText ? input : tryDecodingUtf8(input);
  if (text === undefined) return undefined;
  try {
    const first = findWideDigits(text, 0);
    return first < 0 ? JSON.parse(text) : parseWithLongIntegers(text, first);
  } catch {
    return undefined;
  }
}

/** Takes each run of digits for an integer. If one is in a string, its stand-in does not come out. */
function parseWithLongIntegers(text: string, first: number): unknown {
  const wide = new WideNumbers();
  let replaced = '';
  let end = 0;
  for (let digits = first; digits >= 0; digits = findWideDigits(text, end)) {
    const start = text.charAt(digits - 1) === '-' ? digits - 1 : digits;
    if (!beginsNumber(text, start) || text.charCodeAt(digits) === Char.Zero) return undefined;
    replaced += text.slice(end, start);
    end = endOfDigits(text, digits);
    replaced += wide.standIn(integerFrom(text.slice(start, end)));
  }
  const built: unknown[] = [JSON.parse(replaced + text.slice(end))];
  return wide.restore(built) ? built[0] : undefined;
}

/** Finds 16 digits in a row, or 3 after an exponent's `e`, for which every third character will do. */
function findWideDigits(text: string, from: number): number {
  for (let at = from + 2; at < text.length; at += 3) {
    if (!isDigit(text.charCodeAt(at))) continue;
    let start = at;
    while (start > 0 && isDigit(text.charCodeAt(start - 1))) start--;
    at = endOfDigits(text, at);
    if (at - start < 3) continue;
    const before = start > 0 ? text.charCodeAt(start - 1) : 0;
    if (before === Char.Plus || (before | Char.LowerCase) === Char.E) {
      if (endsNumber(text, at)) return start;
    } else if (at - start > Limit.ExactDigits && before !== Char.Dot && before !== Char.Quote) {
      return start;
    }
  }
  return -1;
}

function endOfDigits(text: string, at: number): number {
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

function beginsNumber(text: string, at: number): boolean {
  return at === 0 || ':,[ \t\r\n'.includes(text.charAt(at - 1));
}

/** Keeps hexadecimal ids and time zones in strings from looking like exponents. */
function endsNumber(text: string, at: number): boolean {
  return at === text.length || ',]} \t\r\n'.includes(text.charAt(at));
}
