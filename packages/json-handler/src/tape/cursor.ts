import { NO_BYTES } from '../decoding/byte-buffer.js';
import { Token } from '../lexer/core/layout.js';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/** Whether the lexer has prepared the values of some tokens, as the bits of those that it has left out. */
export const enum Preparation {
  Done = Token.Continued, // eslint-disable-line @typescript-eslint/prefer-literal-enum-member
  None = -1,
}

/**
 * Answers questions about tokens, so that no other code need know their bits. A token is given by
 * its place, and the next one lies `Token.Size` further on.
 */
export class TapeCursor {
  words: Int32Array = NO_WORDS;
  /** The text that the tokens stand for. */
  bytes: Uint8Array = NO_BYTES;

  kindAt(token: number): Token {
    return (this.words[token] as number) & Token.KindMask;
  }

  /** Whether the token begins an array or an object. */
  opens(token: number): boolean {
    return (this.kindAt(token) - Token.BeginArray) >>> 1 === 0;
  }

  /** The token after a value, or 0 for a container that does not end among these tokens. */
  after(value: number): number {
    const { words } = this;
    const isScalar = ((words[value] as number) & Token.KindMask) < Token.BeginArray;
    return isScalar ? value + Token.Size : (words[value + 1] as number);
  }

  /** Whether a value begins at the token, and all of it is here. */
  isWholeValue(token: number): boolean {
    const begins = this.kindAt(token) <= Token.BeginObject && !this.isContinued(token);
    return begins && this.after(token) !== 0;
  }

  /** The address of the first byte. */
  startOf(token: number): number {
    return (this.words[token] as number) >> Token.StartShift;
  }

  /** The address after the last byte of a token that opens no container. */
  stopOf(token: number): number {
    return this.words[token + 1] as number;
  }

  /** Whether it began in an earlier window, which has had its first bytes. */
  isContinued(token: number): boolean {
    return ((this.words[token] as number) & Token.Continued) !== 0;
  }

  isEscaped(string: number): boolean {
    return ((this.words[string] as number) & Token.Escaped) !== 0;
  }

  /** Whether it is a name whose bytes are all here, and have no escape. */
  isPlainName(token: number): boolean {
    const bits = Token.KindMask | Token.Escaped | Token.Continued;
    return ((this.words[token] as number) & bits) === Token.Name;
  }

  /** Whether it is a number that `JSON.parse` may spoil. */
  isWide(token: number): boolean {
    return ((this.words[token] as number) & Token.Wide) !== 0;
  }

  isNonFinite(number: number): boolean {
    return ((this.words[number] as number) & Token.NonFinite) !== 0;
  }

  /** This and the next three take a token's first word, so that a hot loop need load it only once. */
  kindIn(head: number): Token {
    return head & Token.KindMask;
  }

  isPrepared(head: number, preparation: Preparation): boolean {
    return (head & preparation) === 0;
  }

  /** Whether the lexer, in preparing the token, has put its text into the batch. */
  isBatched(head: number): boolean {
    return (head & Token.Batched) !== 0;
  }

  /** Whether it has computed the value of a number. */
  isComputed(head: number, preparation: Preparation): boolean {
    return (head & (preparation | Token.Batched | Token.Wide)) === 0;
  }

  /** Whether a string or a name has just these bytes between its quotes. */
  spells(string: number, wanted: Uint8Array): boolean {
    const { bytes } = this;
    const start = this.startOf(string) + 1;
    if (this.stopOf(string) - 1 - start !== wanted.length) return false;
    for (let at = 0; at < wanted.length; at++) if (bytes[start + at] !== wanted[at]) return false;
    return true;
  }
}
