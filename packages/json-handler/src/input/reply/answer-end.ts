import { Char } from '../../lexer/core/characters.js';
import type { Settings } from '../../options.js';

const CLOSING_MARKS = 3;
/** More words than this after one of several documents are left to the reader, which refuses them. */
const MOST_WORDS = 0x4000;

const enum Within {
  Structure,
  String,
  Escape,
  Slash,
  LineComment,
  BlockComment,
  Star,
  /** After one of several bare documents. The words end the answer, unless a document follows. */
  Words,
  LineOfWords,
}

/** Finds where an answer ends, by its quotes and brackets alone. The lexer checks it. */
export class AnswerEnd {
  isFound = false;
  /** How many of the latest bytes may be no part of the answer. */
  doubtful = 0;
  readonly #mark: number;
  readonly #documents: Settings['documents'];
  #within = Within.Structure;
  #depth = 0;
  /** The bracket that has closed a bare document, until more than blanks has followed. */
  #closer = 0;

  /** `mark` is the character that the fence is made of, if there is one. */
  constructor(mark: string, documents: Settings['documents']) {
    this.#mark = mark === '' ? -1 : mark.charCodeAt(0);
    this.#documents = documents;
  }

  get isInWords(): boolean {
    return this.#within >= Within.Words;
  }

  /** Returns how many of the bytes it has needed. */
  scan(bytes: Uint8Array): number {
    let at = 0;
    while (at < bytes.length && !this.isFound) this.#within = this.#after(bytes[at++] as number);
    return at;
  }

  #after(byte: number): Within {
    const within = this.#within;
    if (this.isInWords) return this.#afterWord(byte);
    // A bad line that is skipped must leave no trace.
    if (byte === Char.LineFeed && this.#documents === 'lines') {
      this.#depth = this.doubtful = 0;
      return Within.Structure;
    }
    switch (within) {
      case Within.Structure:
        return this.#afterStructure(byte);
      case Within.String:
        if (byte === Char.Backslash) return Within.Escape;
        return byte === Char.Quote ? Within.Structure : within;
      case Within.Escape:
        return Within.String;
      case Within.Slash:
        return byte === Char.Star ? Within.BlockComment : Within.LineComment;
      case Within.LineComment:
        return byte === Char.LineFeed || byte === Char.Return ? Within.Structure : within;
      default:
        if (within === Within.Star && byte === Char.Slash) return Within.Structure;
        return byte === Char.Star ? Within.Star : Within.BlockComment;
    }
  }

  /** No mark can stand between tokens, so the closing fence need not begin a line. */
  #afterStructure(byte: number): Within {
    this.doubtful = byte === this.#mark ? this.doubtful + 1 : 0;
    this.isFound = this.doubtful === CLOSING_MARKS;
    if (this.#closer !== 0 && byte > Char.Space) {
      const beginsWords = !this.#successors().includes(String.fromCharCode(byte));
      this.#closer = 0;
      if (beginsWords) {
        this.isFound = this.#documents === 'one';
        this.doubtful = 1;
        return Within.Words;
      }
    }
    if (byte === Char.Quote) return Within.String;
    if (byte === Char.Slash) return Within.Slash;
    const brace = byte | Char.LowerCase;
    if (brace === Char.OpenBrace) this.#depth++;
    else if (brace === Char.CloseBrace && --this.#depth === 0 && this.#mark < 0)
      this.#closer = byte;
    return Within.Structure;
  }

  /** What looks like more JSON after a bare document is never dropped as words. */
  #successors(): string {
    if (this.#documents !== 'one') return '{}[],"-0123456789tfn/';
    return this.#closer === Char.CloseBracket ? '{}[],' : '{}],';
  }

  #afterWord(byte: number): Within {
    const beginsLine = this.#within === Within.LineOfWords;
    const beginsDocument = beginsLine && (byte | Char.LowerCase) === Char.OpenBrace;
    if (beginsDocument || ++this.doubtful > MOST_WORDS) return this.#afterStructure(byte);
    return byte === Char.LineFeed || (beginsLine && byte <= Char.Space)
      ? Within.LineOfWords
      : Within.Words;
  }
}
