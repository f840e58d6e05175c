/** The names and indexes that lead from the root to a value. */
export type JsonPathKeys = (string | number)[];

const SHORTHAND = /^[A-Za-z_]\w*$/;
/** Control characters, and those that reorder or break the line around them. */
const INVISIBLE = /[\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Quotes user text for a message, so that it cannot act on a terminal or a log. */
export function quoteVisibly(text: string): string {
  return JSON.stringify(text).replace(
    INVISIBLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes keys as a path that selects just that value. */
export function formatPath(keys: readonly (string | number)[]): string {
  let path = '$';
  for (const key of keys) {
    if (typeof key === 'number') path += `[${key}]`;
    else path += SHORTHAND.test(key) ? `.${key}` : `['${singleQuoted(key)}']`;
  }
  return path;
}

function singleQuoted(name: string): string {
  return quoteVisibly(name)
    .slice(1, -1)
    .replace(/\\.|'/g, (piece) => (piece === '\\"' ? '"' : piece === "'" ? "\\'" : piece));
}
