import { MOST_PATTERN_STEPS, readPattern } from './pattern-syntax.js';
import type { PathScanner } from './path-scanner.js';
import { readSegments } from './segment-parser.js';
import {
  type ComparisonOperator,
  type Condition,
  isSingular,
  type Operand,
  type Segment,
} from './syntax.js';

/** How deeply filters, parentheses and function calls may nest. It bounds all recursion over them. */
const DEEPEST = 64;

const OPERATOR = /[=!<>]=|[<>]/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const WORD = /true|false|null/y;
const CALL = /(?:length|count|value|match|search)\(/y;
const TERM =
  'a query such as @.name, a literal such as 1 or "text", or length(), count(), value(), match() or search()';

/** What can stand alone or beside an operator, before it is known which it does. */
type Term =
  | { readonly segments: Segment[] }
  | { readonly operand: Operand }
  | { readonly condition: Condition };

/** Reads filter expressions, and checks their types as RFC 9535 asks. */
export class FilterParser {
  readonly #scanner: PathScanner;
  #depth = 0;

  constructor(scanner: PathScanner) {
    this.#scanner = scanner;
  }

  segments(): Segment[] {
    return readSegments(this.#scanner, () => this.condition());
  }

  condition(): Condition {
    const conjunction = () => this.#series('and', '&&', () => this.#basic());
    return this.#nested(() => this.#series('or', '||', conjunction));
  }

  #series(type: 'or' | 'and', sign: string, readPart: () => Condition): Condition {
    const parts: Condition[] = [];
    do parts.push(readPart());
    while (this.#scanner.skipSign(sign));
    return parts.length === 1 ? (parts[0] as Condition) : { type, parts };
  }

  #basic(): Condition {
    const scanner = this.#scanner;
    const isNegated = scanner.skipSign('!');
    const part = scanner.skip('(') ? this.#group() : this.#testOrComparison(isNegated);
    return isNegated ? { type: 'not', part } : part;
  }

  #group(): Condition {
    const condition = this.condition();
    if (this.#scanner.skip(')')) return condition;
    throw this.#scanner.expected('an operator such as == or &&, or )');
  }

  #testOrComparison(isNegated: boolean): Condition {
    const scanner = this.#scanner;
    const start = scanner.at;
    const term = this.#term();
    scanner.skipBlanks();
    const operator = scanner.match(OPERATOR) as ComparisonOperator | undefined;
    if (operator === undefined) {
      if (scanner.text.startsWith('=~', scanner.at)) {
        throw scanner.expected("a comparison. In place of =~, write search(@.name, 'pattern')");
      }
      if ('operand' in term) throw scanner.expected('a comparison such as == or <');
      return 'segments' in term ? { type: 'exists', segments: term.segments } : term.condition;
    }
    if (isNegated) throw scanner.expected('parentheses around the comparison after !', start);
    const left = this.#asOperand(term, start);
    scanner.skipBlanks();
    return { type: 'comparison', operator, left, right: this.#operand() };
  }

  #operand(): Operand {
    const start = this.#scanner.at;
    return this.#asOperand(this.#term(), start);
  }

  #asOperand(term: Term, start: number): Operand {
    if ('operand' in term) return term.operand;
    if ('condition' in term) {
      throw this.#scanner.expected('a value; match() and search() are tests by themselves', start);
    }
    if (isSingular(term.segments)) return { type: 'value', segments: term.segments };
    throw this.#scanner.expected('one value, so a query of single names and indexes', start);
  }

  #term(): Term {
    const scanner = this.#scanner;
    if (scanner.skip('@')) return { segments: this.segments() };
    if (scanner.skip('$')) {
      scanner.noteUnsupported('$ inside a filter, which cannot stream. Start from @');
      return { segments: this.segments() };
    }
    const text = scanner.string();
    if (text !== undefined) return { operand: { type: 'string', text } };
    const digits = scanner.match(NUMBER);
    if (digits !== undefined) return { operand: { type: 'number', text: digits } };
    const word = scanner.match(WORD);
    if (word) return { operand: { type: 'word', value: word === 'null' ? null : word === 'true' } };
    const name = scanner.match(CALL)?.slice(0, -1);
    if (name === undefined) throw scanner.expected(TERM);
    const call = this.#nested(() => this.#arguments(name));
    if (!scanner.skipSign(')')) throw scanner.expected(`) after the arguments of ${name}()`);
    return call;
  }

  #arguments(name: string): Term {
    const scanner = this.#scanner;
    if (name === 'length') return { operand: { type: name, subject: this.#operand() } };
    if (name === 'match' || name === 'search') {
      const subject = this.#operand();
      if (!scanner.skipSign(',')) throw scanner.expected(`, and a pattern for ${name}()`);
      return { condition: { type: name, subject, pattern: this.#pattern() } };
    }
    const start = scanner.at;
    const term = this.#term();
    if (!('segments' in term)) throw scanner.expected(`a query for ${name}()`, start);
    return { operand: { type: name as 'count' | 'value', segments: term.segments } };
  }

  #pattern(): Operand {
    const pattern = this.#operand();
    if ('segments' in pattern || 'subject' in pattern) {
      this.#scanner.noteUnsupported(
        'a pattern that is no literal, and the data must not choose a regular expression',
      );
    } else if (pattern.type === 'string' && readPattern(pattern.text) === 'too-large') {
      this.#scanner.noteUnsupported(
        `a pattern of more than ${MOST_PATTERN_STEPS} steps, with its repetitions written out`,
      );
    }
    return pattern;
  }

  #nested<T>(read: () => T): T {
    if (++this.#depth > DEEPEST) {
      throw this.#scanner.unsupported(`filters, parentheses or calls more than ${DEEPEST} deep`);
    }
    this.#scanner.skipBlanks();
    const result = read();
    this.#depth--;
    return result;
  }
}
