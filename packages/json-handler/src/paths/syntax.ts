import { JsonPathError } from '../errors/errors.js';
import { quoteVisibly } from './format.js';

/** An index is a slice of one. */
export interface Slice {
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

/** One step of a path: which children it takes, and whether also from further down (`..`). */
export interface Segment {
  readonly descends: boolean;
  readonly names: string[];
  readonly slices: Slice[];
  takesAll: boolean;
}

const BLANKS = /[ \t\n\r]*/y;
const NAME = /[A-Za-z_\u0080-\ud7ff\ue000-\u{10ffff}][\w\u0080-\ud7ff\ue000-\u{10ffff}]*/uy;
const INTEGER = /0|-?[1-9]\d*/y;
// eslint-disable-next-line no-control-regex -- they are forbidden in a quoted name
const STRING_PIECE = /[^'"\\\0-\x1f\p{Cs}]+|['"]|\\[bfnrt/\\'"]|(?:\\u[\da-fA-F]{4})+/uy;

/** Reads a JSONPath query by RFC 9535. */
export function parsePath(caller: string, path: string): Segment[] {
  return new PathParser(caller, path).parse();
}

class PathParser {
  readonly #caller: string;
  readonly #path: string;
  #at = 0;
  /** Reported only at the end, so that a path which is malformed too is called invalid. */
  #unsupported: JsonPathError | undefined;

  constructor(caller: string, path: string) {
    this.#caller = caller;
    this.#path = path;
  }

  parse(): Segment[] {
    if (!this.#skip('$')) throw this.#expected("$, as in '$.items[*]'");
    const segments: Segment[] = [];
    while (this.#at < this.#path.length) {
      this.#match(BLANKS);
      segments.push(this.#segment());
    }
    if (this.#unsupported) throw this.#unsupported;
    return segments;
  }

  #segment(): Segment {
    const segment: Segment = { descends: this.#skip('..'), names: [], slices: [], takesAll: false };
    if (this.#skip('[')) {
      do {
        this.#match(BLANKS);
        this.#selector(segment);
        this.#match(BLANKS);
      } while (this.#skip(','));
      if (!this.#skip(']')) throw this.#expected(', or ]');
    } else if (!segment.descends && !this.#skip('.')) {
      throw this.#expected(". or [, and a name with other signs in brackets, as in ['a-b']");
    } else if (this.#skip('*')) segment.takesAll = true;
    else {
      const name = this.#match(NAME);
      if (name === undefined) throw this.#expected("*, or a name; write others as ['1st'] or [0]");
      segment.names.push(name);
    }
    return segment;
  }

  #selector(segment: Segment): void {
    if (this.#skip('*')) segment.takesAll = true;
    else if (this.#skip("'")) segment.names.push(this.#string("'"));
    else if (this.#skip('"')) segment.names.push(this.#string('"'));
    else if (this.#skip('?')) {
      throw this.#refusal('a filter', 'Select the candidates with [*] and filter the results');
    } else segment.slices.push(this.#slice());
  }

  #slice(): Slice {
    const start = this.#integer();
    if (!this.#skip(':')) {
      if (start === undefined) throw this.#expected('a quoted name, an index, a slice or *');
      return { start, end: start + 1, step: 1 };
    }
    const end = this.#integer() ?? Infinity;
    const step = this.#skip(':') ? this.#integer('a negative step') : undefined;
    return { start: start ?? 0, end, step: step ?? 1 };
  }

  #integer(whenNegative = 'a negative index'): number | undefined {
    this.#match(BLANKS);
    const text = this.#match(INTEGER);
    if (text === undefined) return undefined;
    const value = Number(text);
    if (!Number.isSafeInteger(value)) throw this.#expected('a safe integer');
    if (value < 0) {
      const advice = 'Select with [*], and keep the last results or reverse them yourself';
      this.#unsupported ??= this.#refusal(whenNegative, advice);
    }
    this.#match(BLANKS);
    return value;
  }

  #string(quote: string): string {
    let text = '';
    while (!this.#skip(quote)) {
      const piece = this.#match(STRING_PIECE);
      const characters = piece?.startsWith('\\') ? unescape(piece, quote) : piece;
      if (characters === undefined) throw this.#expected(`a character, a known escape or ${quote}`);
      text += characters;
    }
    return text;
  }

  #skip(text: string): boolean {
    const isThere = this.#path.startsWith(text, this.#at);
    if (isThere) this.#at += text.length;
    return isThere;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#path)?.[0];
    this.#at += text?.length ?? 0;
    return text;
  }

  #expected(what: string): JsonPathError {
    const problem = `the path ${quoteVisibly(this.#path)} is malformed at offset ${this.#at}`;
    return new JsonPathError('invalid', `${this.#caller}: ${problem}, expected ${what}`);
  }

  #refusal(what: string, advice: string): JsonPathError {
    const problem = `the path ${quoteVisibly(this.#path)} has ${what}, which cannot stream`;
    return new JsonPathError('unsupported', `${this.#caller}: ${problem}. ${advice}`);
  }
}

/** Only the string's own quote may be escaped, and surrogates must come in pairs. */
function unescape(escapes: string, quote: string): string | undefined {
  if (escapes === "\\'" || escapes === '\\"') return escapes.endsWith(quote) ? quote : undefined;
  const text = JSON.parse(`"${escapes}"`) as string;
  return /\p{Cs}/u.test(text) ? undefined : text;
}
