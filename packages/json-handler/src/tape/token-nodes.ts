import { Token } from '../lexer/core/layout.js';
import {
  type JsonNodes,
  NO_NODE,
  NodeKind,
  type NumberLiteral,
  type StringLiteral,
} from '../paths/filter/nodes.js';
import { compareNumbers, compareStrings } from '../paths/filter/ordering.js';
import type { Pattern } from '../paths/filter/pattern.js';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/** What the value is that begins with a token. */
export function nodeKindOf(head: number): NodeKind {
  const kind = head & Token.KindMask;
  // From `Decimal` on, the two lists of kinds run side by side.
  if (kind >= Token.Decimal) return kind - Token.Decimal + NodeKind.Number;
  return kind === Token.Integer ? NodeKind.Number : NodeKind.String;
}

/** The token after a value that is whole. */
export function tokenAfter(words: Int32Array, token: number): number {
  const isContainer = ((words[token] as number) & Token.KindMask) >= Token.BeginArray;
  return isContainer ? (words[token + 1] as number) : token + Token.Size;
}

/** Whole values as tokens in the layout of the tape. A value's node is its first token. */
export abstract class TokenNodes implements JsonNodes {
  protected words: Int32Array = NO_WORDS;
  protected readonly takesFirst: boolean;
  #answers: Map<object, Map<number, number[]>> | undefined;

  /** `duplicateNames` says which value of a repeated name counts. */
  constructor(duplicateNames: string) {
    this.takesFirst = duplicateNames === 'first';
  }

  abstract textOf(node: number): string;

  kindOf(node: number): NodeKind {
    return nodeKindOf(this.words[node] as number);
  }

  member(node: number, name: StringLiteral): number {
    const { words } = this;
    if (((words[node] as number) & Token.KindMask) !== Token.BeginObject) return NO_NODE;
    const end = (words[node + 1] as number) - Token.Size;
    let found = NO_NODE;
    for (let key = node + Token.Size; key < end; key = tokenAfter(words, key + Token.Size)) {
      if (!this.isString(key, name)) continue;
      found = key + Token.Size;
      if (this.takesFirst) break;
    }
    return found;
  }

  element(node: number, index: number): number {
    const { words } = this;
    if (((words[node] as number) & Token.KindMask) !== Token.BeginArray) return NO_NODE;
    const end = (words[node + 1] as number) - Token.Size;
    let before = index < 0 ? this.lengthOf(node) + index : index;
    let element = node + Token.Size;
    for (; before > 0 && element < end; before--) element = tokenAfter(words, element);
    return before === 0 && element < end ? element : NO_NODE;
  }

  lengthOf(array: number): number {
    const { words } = this;
    const end = (words[array + 1] as number) - Token.Size;
    let length = 0;
    for (let token = array + Token.Size; token < end; token = tokenAfter(words, token)) length++;
    return length;
  }

  children(node: number): number[] {
    const { words } = this;
    if (this.kindOf(node) === NodeKind.Object) return Array.from(this.entries(node).values());
    const end = tokenAfter(words, node) - Token.Size;
    const elements: number[] = [];
    for (let token = node + Token.Size; token < end; token = tokenAfter(words, token)) {
      elements.push(token);
    }
    return elements;
  }

  entries(object: number): Map<string, number> {
    const { words } = this;
    const end = (words[object + 1] as number) - Token.Size;
    const entries = new Map<string, number>();
    for (let key = object + Token.Size; key < end; key = tokenAfter(words, key + Token.Size)) {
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

  answersOf(filter: object): Map<number, number[]> {
    const all = (this.#answers ??= new Map<object, Map<number, number[]>>());
    const answers = all.get(filter) ?? new Map<number, number[]>();
    all.set(filter, answers);
    return answers;
  }

  /** From now on the nodes are these tokens. */
  protected showTokens(words: Int32Array): void {
    this.words = words;
    this.#answers = undefined;
  }
}
