// The comparisons of a filter. An order is negative if the left side comes first, zero if the sides
// are equal, and `NaN` otherwise.
import { type JsonNodes, NO_NODE, NodeKind, type NumberLiteral, stringLiteral } from './nodes.js';
import { compareNumbers, compareStrings } from './ordering.js';
import type { ComparisonOperator } from '../syntax/syntax.js';

/** A value that is no node: a literal, or the result of `length()` or `count()`. */
export type Constant = string | NumberLiteral | boolean | null;

export const MIRRORED = {
  '==': '==',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
} as const;

export function holds(operator: ComparisonOperator, order: number): boolean {
  if (order < 0) return operator === '<' || operator === '<=' || operator === '!=';
  if (order > 0) return operator === '>' || operator === '>=' || operator === '!=';
  if (order === 0) return operator === '==' || operator === '<=' || operator === '>=';
  return operator === '!=';
}

/** `undefined` stands for no value, which equals only itself. */
export function orderOfConstants(left: Constant | undefined, right: Constant | undefined): number {
  if (left === right) return 0;
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  if (!left || !right || typeof left !== 'object' || typeof right !== 'object') return NaN;
  return compareNumbers(left.text, right.text);
}

/** Returns what orders a node against a constant. Without `needsOrder` it only tells equality. */
export function orderAgainst(
  constant: Constant | undefined,
  needsOrder: boolean,
): (nodes: JsonNodes, node: number) => number {
  if (constant === undefined) return (_, node) => (node === NO_NODE ? 0 : NaN);
  if (typeof constant === 'string') {
    const literal = stringLiteral(constant);
    return (nodes, node) => {
      if (!isKind(nodes, node, NodeKind.String)) return NaN;
      if (needsOrder) return nodes.compareString(node, literal);
      return nodes.isString(node, literal) ? 0 : NaN;
    };
  }
  if (typeof constant === 'object' && constant !== null) {
    return (nodes, node) =>
      isKind(nodes, node, NodeKind.Number) ? nodes.compareNumber(node, constant) : NaN;
  }
  const kind = constant === null ? NodeKind.Null : constant ? NodeKind.True : NodeKind.False;
  return (nodes, node) => (isKind(nodes, node, kind) ? 0 : NaN);
}

export function isKind(nodes: JsonNodes, node: number, kind: NodeKind): boolean {
  return node !== NO_NODE && nodes.kindOf(node) === kind;
}

/** Arrays and objects are in no order, but equal if all their parts are. */
export function orderOfNodes(nodes: JsonNodes, left: number, right: number): number {
  if (left === NO_NODE || right === NO_NODE) return left === right ? 0 : NaN;
  if (nodes.kindOf(left) < NodeKind.Array) return orderOfScalars(nodes, left, right);
  const pending: [number, number][] = [[left, right]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [first, second] = pair;
    const kind = nodes.kindOf(first);
    if (!isKind(nodes, second, kind)) return NaN;
    if (kind === NodeKind.Array) {
      const [elements, others] = [nodes.children(first), nodes.children(second)];
      if (elements.length !== others.length) return NaN;
      elements.forEach((element, index) => pending.push([element, others[index] as number]));
    } else if (kind === NodeKind.Object) {
      const [entries, others] = [nodes.entries(first), nodes.entries(second)];
      if (entries.size !== others.size) return NaN;
      entries.forEach((value, name) => pending.push([value, others.get(name) ?? NO_NODE]));
    } else if (orderOfScalars(nodes, first, second) !== 0) return NaN;
  }
  return 0;
}

function orderOfScalars(nodes: JsonNodes, left: number, right: number): number {
  const kind = nodes.kindOf(left);
  if (kind !== nodes.kindOf(right)) return NaN;
  if (kind === NodeKind.String) return compareStrings(nodes.textOf(left), nodes.textOf(right));
  return kind === NodeKind.Number ? compareNumbers(nodes.textOf(left), nodes.textOf(right)) : 0;
}
