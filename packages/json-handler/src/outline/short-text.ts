/** The most code units of a string, or digits of an integer, in an example. */
export const LONGEST_EXAMPLE = 40;

/** A copy, since a slice would keep alive the whole text that it was cut from. */
export function detached(text: string): string {
  return text.split('').join('');
}

/** The text if it is short, and otherwise its start, in whole characters, and an ellipsis. */
export function shortened(text: string): string {
  if (text.length <= LONGEST_EXAMPLE) return detached(text);
  return detached(`${text.slice(0, LONGEST_EXAMPLE - 1).replace(/[\ud800-\udbff]$/, '')}…`);
}
