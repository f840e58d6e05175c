import type { Pattern } from './pattern.js';

export const enum NodeKind {
  String,
  Number,
  True,
  False,
  Null,
  Array,
  Object,
}

/** Stands for the node of a value that is not there. */
export const NO_NODE = -1;

/** A name or a string in a filter. */
export interface StringLiteral {
  readonly text: string;
  /** Its UTF-8, which is made by the first reader that compares bytes. */
  bytes: Uint8Array | undefined;
}

/** A number in a filter. */
export interface NumberLiteral {
  readonly text: string;
  readonly rounded: number;
  /** Whether it has so few digits that no other such number is rounded to the same double. */
  readonly isShort: boolean;
}

/**
 * Values that a filter can look at though they are not built. Each has a number, its node, and these
 * rise in the order of the text. Of a repeated name, just the value counts that would be built.
 */
export interface JsonNodes {
  /** An error in the input can leave a value unfinished, and no filter passes such a one. */
  isWhole(node: number): boolean;
  kindOf(node: number): NodeKind;
  /** The value of a name, or `NO_NODE`, as for what is no object. */
  member(node: number, name: StringLiteral): number;
  /** A negative index counts from the end. */
  element(node: number, index: number): number;
  /** The number of an array's elements. */
  lengthOf(array: number): number;
  /** The elements of an array, or the values of an object. A scalar has none. */
  children(node: number): number[];
  entries(object: number): Map<string, number>;
  /** The value of a string, or the text of a number. */
  textOf(node: number): string;
  isString(node: number, literal: StringLiteral): boolean;
  /** These two are negative if the node comes first, and `NaN` if neither does and they differ. */
  compareString(string: number, literal: StringLiteral): number;
  compareNumber(number: number, literal: NumberLiteral): number;
  matches(string: number, pattern: Pattern): boolean;
  /** Where a step of a query keeps what it found from each node, for as long as the nodes stay the same. */
  answersOf(step: object): Map<number, number>;
}

/** Says whether a value passes a filter. */
export type NodeTest = (nodes: JsonNodes, node: number) => boolean;

export function stringLiteral(text: string): StringLiteral {
  return { text, bytes: undefined };
}

export function numberLiteral(text: string): NumberLiteral {
  return { text, rounded: Number(text), isShort: /^[-.\d]{1,15}$/.test(text) };
}
