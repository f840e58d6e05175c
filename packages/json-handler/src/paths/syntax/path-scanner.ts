import { JsonPathError } from '../../errors/errors.js';
import { quoteVisibly } from '../format.js';
import { TextScanner } from './text-scanner.js';

const BLANKS = /[ \t\n\r]*/y;
// eslint-disable-next-line no-control-regex -- they are forbidden in a quoted name
const STRING_PIECE = /[^'"\\\0-\x1f\p{Cs}]+|['"]|\\[bfnrt/\\'"]|(?:\\u[\da-fA-F]{4})+/uy;
const LONGEST_SHOWN = 300;

/** Moves through the text of a path, and words what is wrong with it. */
export class PathScanner extends TextScanner {
  readonly #subject: string;
  #unsupported: JsonPathError | undefined;

  /** `subject` begins each message, as in `select: the path`. */
  constructor(subject: string, text: string) {
    super(text);
    this.#subject = subject;
  }

  skipBlanks(): void {
    this.match(BLANKS);
  }

  /** Skips a sign with the blanks around it, or just the blanks before what stands there instead. */
  skipSign(sign: string): boolean {
    this.skipBlanks();
    if (!this.skip(sign)) return false;
    this.skipBlanks();
    return true;
  }

  /** Takes a string in either kind of quotes, if one begins here. */
  string(): string | undefined {
    const quote = this.text.charAt(this.at);
    if (!this.skip("'") && !this.skip('"')) return undefined;
    let text = '';
    while (!this.skip(quote)) {
      const piece = this.match(STRING_PIECE);
      const characters = piece?.startsWith('\\') ? unescape(piece, quote) : piece;
      if (characters === undefined) throw this.expected(`a character, a known escape or ${quote}`);
      text += characters;
    }
    return text;
  }

  /** Throws unless the whole text has been read, and can be answered. */
  finish(expectation: string): void {
    if (this.at < this.text.length) throw this.expected(expectation);
    if (this.#unsupported) throw this.#unsupported;
  }

  expected(what: string, at = this.at): JsonPathError {
    return new JsonPathError(
      'invalid',
      this.#about(`is malformed at offset ${at}, expected ${what}`),
    );
  }

  unsupported(what: string): JsonPathError {
    return new JsonPathError('unsupported', this.#about(`has ${what}`));
  }

  /** This is reported only by `finish`, so that a path which is malformed too is called invalid. */
  noteUnsupported(what: string): void {
    this.#unsupported ??= this.unsupported(what);
  }

  #about(problem: string): string {
    const rest = this.text.length > LONGEST_SHOWN ? '…' : '';
    return `${this.#subject} ${quoteVisibly(this.text.slice(0, LONGEST_SHOWN))}${rest} ${problem}`;
  }
}

/** Only the string's own quote may be escaped, and surrogates must come in pairs. */
function unescape(escapes: string, quote: string): string | undefined {
  if (escapes === "\\'" || escapes === '\\"') return escapes.endsWith(quote) ? quote : undefined;
  const text = JSON.parse(`"${escapes}"`) as string;
  return /\p{Cs}/u.test(text) ? undefined : text;
}
