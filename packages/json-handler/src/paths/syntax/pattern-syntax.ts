// The regular expressions of `match()` and `search()`, which are those of RFC 9485 (I-Regexp).
import { TextScanner } from './text-scanner.js';

/** The most characters and branches in a pattern. Matching takes at most so many steps a character. */
export const MOST_PATTERN_STEPS = 10_000;
const DEEPEST = 64;

/** A part of a pattern, with the number of steps that it has when its repetitions are written out. */
export type PatternPart = { readonly size: number } & (
  | { readonly type: 'character'; readonly accepts: RegExp }
  | { readonly type: 'start' | 'end' }
  | { readonly type: 'sequence' | 'choice'; readonly parts: readonly PatternPart[] }
  | {
      readonly type: 'repetition';
      readonly part: PatternPart;
      readonly least: number;
      readonly most: number;
    }
);

type PatternRefusal = 'invalid' | 'too-large';

const CATEGORY = /\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}/y;
const ESCAPE = /\\[(-+\-.?[-^nrt{-}]/y;
const PLAIN = /[^(-+.?[-\]{-}]/uy;
const PLAIN_IN_CLASS = /[^\-[-\]]/uy;
const QUANTIFIER = /[*+?]|\{\d+(?:,\d*)?\}/y;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export function readPattern(text: string): PatternPart | PatternRefusal {
  return new PatternParser(text).read();
}

class PatternParser extends TextScanner {
  #refusal: PatternRefusal | undefined;

  read(): PatternPart | PatternRefusal {
    const pattern = this.#choice(0);
    if (this.at < this.text.length) this.#refuse('invalid');
    return this.#refusal ?? (pattern.size <= MOST_PATTERN_STEPS ? pattern : 'too-large');
  }

  #choice(depth: number): PatternPart {
    if (depth > DEEPEST) this.#refuse('too-large');
    const branches: PatternPart[] = [];
    do {
      const parts: PatternPart[] = [];
      while (!'|)'.includes(this.text.charAt(this.at))) {
        parts.push(this.#repeated(this.#atom(depth)));
      }
      branches.push({ type: 'sequence', parts, size: sizeOf(parts) });
    } while (this.skip('|'));
    return { type: 'choice', parts: branches, size: sizeOf(branches) + branches.length };
  }

  #repeated(part: PatternPart): PatternPart {
    const quantifier = this.match(QUANTIFIER);
    if (quantifier === undefined) return part;
    const [least, most] = boundsOf(quantifier);
    if (least > most) this.#refuse('invalid');
    const copies = most === Infinity ? least + 1 : most;
    return { type: 'repetition', part, least, most, size: (part.size + 1) * copies };
  }

  #atom(depth: number): PatternPart {
    if (this.skip('(')) {
      const group = this.#choice(depth + 1);
      if (!this.skip(')')) this.#refuse('invalid');
      return group;
    }
    // The compliance suite takes these two for anchors, as the RFC's mapping to JavaScript does.
    if (this.skip('^')) return { type: 'start', size: 1 };
    if (this.skip('$')) return { type: 'end', size: 1 };
    let members: string;
    if (this.skip('.')) members = '^\\n\\r';
    else if (this.skip('[')) members = this.#classMembers();
    else members = this.match(CATEGORY) ?? escaped(this.#character(PLAIN));
    // The runtime's engine only ever tests one character, so it has nothing to backtrack over.
    return { type: 'character', accepts: new RegExp(`[${members}]`, 'u'), size: 1 };
  }

  #classMembers(): string {
    let members = this.skip('^') ? '^' : '';
    members += this.skip('-') ? '\\-' : this.#classMember();
    while (this.#refusal === undefined && !this.skip(']')) {
      if (this.skip('-]')) return `${members}\\-`;
      members += this.#classMember();
    }
    return members;
  }

  #classMember(): string {
    const category = this.match(CATEGORY);
    if (category !== undefined) return category;
    const first = this.#character(PLAIN_IN_CLASS);
    if (this.text.startsWith('-]', this.at) || !this.skip('-')) return escaped(first);
    const last = this.#character(PLAIN_IN_CLASS);
    if (last >= first) return `${escaped(first)}-${escaped(last)}`;
    this.#refuse('invalid');
    return '';
  }

  /** Returns the code point of an escape, or of a character that `plain` allows. */
  #character(plain: RegExp): number {
    const letter = this.match(ESCAPE)?.charAt(1);
    const character = letter === undefined ? this.match(plain) : (CONTROLS[letter] ?? letter);
    if (character === undefined) this.#refuse('invalid');
    return character?.codePointAt(0) ?? 0;
  }

  /** Moves to the end, where every loop stops. */
  #refuse(refusal: PatternRefusal): void {
    this.#refusal ??= refusal;
    this.at = this.text.length;
  }
}

function boundsOf(quantifier: string): [least: number, most: number] {
  if (!quantifier.startsWith('{')) {
    return [quantifier === '+' ? 1 : 0, quantifier === '?' ? 1 : Infinity];
  }
  const [least, most = least] = quantifier.slice(1, -1).split(',');
  return [Number(least), most === '' ? Infinity : Number(most)];
}

function sizeOf(parts: readonly PatternPart[]): number {
  return parts.reduce((sum, { size }) => sum + size, 0);
}

function escaped(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}
