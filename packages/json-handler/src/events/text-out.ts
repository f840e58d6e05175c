// What the writers of values and the copier of tokens must agree on.

/** Text is handed on in pieces of about this length. */
export const PIECE_LENGTH = 0x4000;

// eslint-disable-next-line no-control-regex -- These are the characters that need escapes.
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

export function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Half a surrogate pair can only stand in a string, where it needs an escape. */
export function escapeHalfPairs(text: string): string {
  return text.replace(/\p{Cs}/gu, (half) => quote(half).slice(1, -1));
}
