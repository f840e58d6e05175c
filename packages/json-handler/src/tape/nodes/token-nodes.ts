import { Limit, Token } from '../../lexer/core/layout.js';
import {
  type JsonNodes,
  NO_NODE,
  NodeKind,
  type NumberLiteral,
  type StringLiteral,
} from '../../paths/filter/nodes.js';
import { compareNumbers, compareStrings } from '../../paths/filter/ordering.js';
import type { Pattern } from '../../paths/filter/pattern.js';
import { noteWork } from '../../work.js';
import type { TapeCursor } from '../cursor.js';

/** What the value is that begins with a token. */
export function nodeKindOf(kind: Token): NodeKind {
  // From `Decimal` on, the two lists of kinds run side by side.
  if (kind >= Token.Decimal) return kind - Token.Decimal + NodeKind.Number;
  return kind === Token.Integer ? NodeKind.Number : NodeKind.String;
}

/** Whole values as tokens in the layout of the tape. A value's node is its first token. */
export abstract class TokenNodes implements JsonNodes {
  protected tokens!: TapeCursor;
  protected readonly takesFirst: boolean;
  #madeUpFrom: number = Limit.Unlimited;
  #answers: Map<object, Map<number, number>> | undefined;

  /** `duplicateNames` says which value of a repeated name counts. */
  constructor(duplicateNames: string) {
    this.takesFirst = duplicateNames === 'first';
  }

  abstract textOf(node: number): string;

  /** From now on the nodes are these tokens, of which the last may be made up. */
  show(tokens: TapeCursor, madeUpFrom: number = Limit.Unlimited): void {
    this.tokens = tokens;
    this.#madeUpFrom = madeUpFrom;
    this.#answers = undefined;
  }

  isWhole(node: number): boolean {
    return this.tokens.after(node) <= this.#madeUpFrom;
  }

  kindOf(node: number): NodeKind {
    return nodeKindOf(this.tokens.kindAt(node));
  }

  member(node: number, name: StringLiteral): number {
    const { tokens } = this;
    if (tokens.kindAt(node) !== Token.BeginObject) return NO_NODE;
    const end = tokens.after(node) - Token.Size;
    let found = NO_NODE;
    for (let key = node + Token.Size; key < end; key = tokens.after(key + Token.Size)) {
      if (!this.isString(key, name)) continue;
      found = key + Token.Size;
      if (this.takesFirst) break;
    }
    return found;
  }

  element(node: number, index: number): number {
    const { tokens } = this;
    if (tokens.kindAt(node) !== Token.BeginArray) return NO_NODE;
    const end = tokens.after(node) - Token.Size;
    let before = index < 0 ? this.lengthOf(node) + index : index;
    let element = node + Token.Size;
    for (; before > 0 && element < end; before--) element = tokens.after(element);
    return before === 0 && element < end ? element : NO_NODE;
  }

  lengthOf(array: number): number {
    const { tokens } = this;
    const end = tokens.after(array) - Token.Size;
    let length = 0;
    for (let token = array + Token.Size; token < end; token = tokens.after(token)) length++;
    return length;
  }

  children(node: number): number[] {
    noteWork('list children');
    const { tokens } = this;
    if (this.kindOf(node) === NodeKind.Object) return Array.from(this.entries(node).values());
    const end = tokens.after(node) - Token.Size;
    const elements: number[] = [];
    for (let token = node + Token.Size; token < end; token = tokens.after(token)) {
      elements.push(token);
    }
    return elements;
  }

  entries(object: number): Map<string, number> {
    const { tokens } = this;
    const end = tokens.after(object) - Token.Size;
    const entries = new Map<string, number>();
    for (let key = object + Token.Size; key < end; key = tokens.after(key + Token.Size)) {
      const name = this.textOf(key);
      if (!(this.takesFirst && entries.has(name))) entries.set(name, key + Token.Size);
    }
    return entries;
  }

  isString(node: number, literal: StringLiteral): boolean {
    return this.textOf(node) === literal.text;
  }

  compareString(string: number, literal: StringLiteral): number {
    return compareStrings(this.textOf(string), literal.text);
  }

  compareNumber(number: number, literal: NumberLiteral): number {
    return compareNumbers(this.textOf(number), literal.text);
  }

  matches(string: number, pattern: Pattern): boolean {
    return pattern.test(this.textOf(string));
  }

  answersOf(step: object): Map<number, number> {
    const all = (this.#answers ??= new Map<object, Map<number, number>>());
    const answers = all.get(step) ?? new Map<number, number>();
    all.set(step, answers);
    return answers;
  }
}
