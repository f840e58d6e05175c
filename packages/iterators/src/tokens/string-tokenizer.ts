import { checkOptionalBoolean, checkString } from '#internal/arguments';
import { NoSuchElementError } from '../base/errors.js';

/**
 * Splits a text at any of a set of characters, without empty tokens. With `returnDelimiters`, each
 * delimiter is a token too. Characters are code points.
 *
 * @example
 * ```ts
 * const tokenizer = new StringTokenizer('a,,b', ',');
 * tokenizer.countTokens(); // => 2
 * tokenizer.nextToken(); // => 'a'
 * ```
 */
export class StringTokenizer {
  readonly #text: string;
  readonly #delimiters: ReadonlySet<number | undefined>;
  readonly #returnDelimiters: boolean;
  /** Where the next token starts, or the text's length. */
  #position: number;

  constructor(text: string, delimiters = ' \t\n\r\f', returnDelimiters = false) {
    checkString('StringTokenizer', 'text', text);
    checkString('StringTokenizer', 'delimiters', delimiters);
    checkOptionalBoolean('StringTokenizer', 'returnDelimiters', returnDelimiters);
    this.#text = text;
    this.#delimiters = new Set(Array.from(delimiters, (character) => character.codePointAt(0)));
    this.#returnDelimiters = returnDelimiters;
    this.#position = this.#tokenStart(0);
  }

  /** Whether a token is left. */
  hasMoreTokens(): boolean {
    return this.#position < this.#text.length;
  }

  /**
   * Returns the next token.
   *
   * @throws NoSuchElementError when none is left.
   */
  nextToken(): string {
    if (!this.hasMoreTokens()) throw new NoSuchElementError('nextToken: no token is left');
    const start = this.#position;
    const end = this.#tokenEnd(start);
    this.#position = this.#tokenStart(end);
    return this.#text.slice(start, end);
  }

  /** Counts the tokens that are left, in O(n), without passing them. */
  countTokens(): number {
    let count = 0;
    for (let at = this.#position; at < this.#text.length; count++) {
      at = this.#tokenStart(this.#tokenEnd(at));
    }
    return count;
  }

  #tokenStart(from: number): number {
    return this.#returnDelimiters ? from : this.#skip(from, true);
  }

  #tokenEnd(start: number): number {
    return this.#isDelimiter(start) ? this.#after(start) : this.#skip(start, false);
  }

  #skip(from: number, delimiters: boolean): number {
    let at = from;
    while (at < this.#text.length && this.#isDelimiter(at) === delimiters) at = this.#after(at);
    return at;
  }

  #isDelimiter(at: number): boolean {
    return this.#delimiters.has(this.#text.codePointAt(at));
  }

  #after(at: number): number {
    return at + ((this.#text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
  }
}
