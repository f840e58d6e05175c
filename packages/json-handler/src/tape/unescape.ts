/** Up to this length, a loop is faster than a call of `JSON.parse`. */
const SHORT_TEXT = 32;
const LETTERS = '"\\/bfnrt';
const MEANINGS = '"\\/\b\f\n\r\t';

/** The value of some whole characters and escapes of a string, which the lexer has checked. */
export function unescapeChecked(text: string): string {
  let value = '';
  let from = 0;
  for (let at; (at = text.indexOf('\\', from)) >= 0; from = at + 2) {
    const letter = LETTERS.indexOf(text.charAt(at + 1));
    if (letter < 0 || text.length > SHORT_TEXT) return JSON.parse(`"${text}"`) as string;
    value += text.slice(from, at) + MEANINGS.charAt(letter);
  }
  return value + text.slice(from);
}
