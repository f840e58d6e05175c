import type { Int } from './types.js';

export const enum Char {
  Backspace = 0x08,
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  Return = 0x0d,
  RecordSeparator = 0x1e,
  Space = 0x20,
  Quote = 0x22,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  CapitalI = 0x49,
  CapitalN = 0x4e,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  A = 0x61,
  B = 0x62,
  E = 0x65,
  F = 0x66,
  N = 0x6e,
  R = 0x72,
  T = 0x74,
  U = 0x75,
  Z = 0x7a,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  /** The bit that makes a letter lower case, and a bracket a brace. */
  LowerCase = 0x20, // eslint-disable-line @typescript-eslint/no-duplicate-enum-values -- by chance,
}

/** Runs of bytes as little-endian words. */
export const enum Quad {
  True = 0x65757274,
  Null = 0x6c6c756e,
  /** What follows the `f` of `false`. */
  Alse = 0x65736c61,
  Nan = 0x4e614e,
  Infi = 0x69666e49,
  Nity = 0x7974696e,
  ByteOrderMark = 0xbfbbef,
}

export function isDigit(byte: Int): boolean {
  return byte >= Char.Zero && byte <= Char.Nine;
}

export function isLetterUpTo(byte: Int, last: Int): boolean {
  return (byte | Char.LowerCase) >= Char.A && (byte | Char.LowerCase) <= last;
}
