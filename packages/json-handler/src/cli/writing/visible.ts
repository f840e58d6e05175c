import { quoteVisibly } from '../../paths/format.js';

/** Control characters but the tab and the line feed, and those that reorder or break a line. */
const ACTIVE = /[\0-\b\v-\x1f\x7f-\x9f\p{Bidi_Control}\u2028\u2029]/gu; // eslint-disable-line no-control-regex

/** Escapes each character that could act on a terminal. JSON text keeps its meaning. */
export function visible(text: string): string {
  return text.replace(ACTIVE, (character) => quoteVisibly(character).slice(1, -1));
}
