// Turns a filter into a function that tests a node. No source text is generated for it.
import {
  type Constant,
  holds,
  isKind,
  MIRRORED,
  orderAgainst,
  orderOfConstants,
  orderOfNodes,
} from './comparison.js';
import { type JsonNodes, NO_NODE, NodeKind, type NodeTest, numberLiteral } from './nodes.js';
import { readPattern } from '../syntax/pattern-syntax.js';
import { Pattern } from './pattern.js';
import {
  compileSingular,
  compileSubquery,
  countOf,
  onlyNodeOf,
  type NodeFinder,
} from './subquery.js';
import {
  type ComparisonOperator,
  type Condition,
  isSingular,
  type Operand,
} from '../syntax/syntax.js';

/** One side of a comparison: a node of the data, a number that is counted there, or a constant. */
type ComparedSide =
  | { readonly find: NodeFinder }
  | { readonly count: (nodes: JsonNodes, node: number) => number | undefined }
  | { readonly constant: Constant | undefined };

export function compileFilter(condition: Condition): NodeTest {
  switch (condition.type) {
    case 'or':
    case 'and': {
      const parts = condition.parts.map(compileFilter);
      const decisive = condition.type === 'or';
      return (nodes, node) => {
        for (const part of parts) if (part(nodes, node) === decisive) return decisive;
        return !decisive;
      };
    }
    case 'not': {
      const part = compileFilter(condition.part);
      return (nodes, node) => !part(nodes, node);
    }
    case 'exists': {
      if (isSingular(condition.segments)) {
        const find = compileSingular(condition.segments);
        return (nodes, node) => find(nodes, node) !== NO_NODE;
      }
      const query = compileSubquery(condition.segments, compileFilter);
      return (nodes, node) => query(nodes, node) !== 0;
    }
    case 'comparison':
      return compileComparison(sideOf(condition.left), condition.operator, sideOf(condition.right));
    default:
      return compileMatch(
        sideOf(condition.subject),
        condition.pattern,
        condition.type === 'search',
      );
  }
}

function sideOf(operand: Operand): ComparedSide {
  switch (operand.type) {
    case 'string':
      return { constant: operand.text };
    case 'number':
      return { constant: numberLiteral(operand.text) };
    case 'word':
      return { constant: operand.value };
    case 'length':
      return lengthOf(sideOf(operand.subject));
    case 'count': {
      const query = compileSubquery(operand.segments, compileFilter);
      return { count: (nodes, node) => countOf(query(nodes, node)) };
    }
    case 'value': {
      if (isSingular(operand.segments)) return { find: compileSingular(operand.segments) };
      const query = compileSubquery(operand.segments, compileFilter);
      return { find: (nodes, node) => onlyNodeOf(query(nodes, node)) };
    }
  }
}

function lengthOf(subject: ComparedSide): ComparedSide {
  if ('find' in subject) {
    return { count: (nodes, node) => lengthOfNode(nodes, subject.find(nodes, node)) };
  }
  const text = 'constant' in subject ? subject.constant : undefined;
  return { constant: constantOf(typeof text === 'string' ? countCodePoints(text) : undefined) };
}

function lengthOfNode(nodes: JsonNodes, node: number): number | undefined {
  if (isKind(nodes, node, NodeKind.Array)) return nodes.lengthOf(node);
  if (isKind(nodes, node, NodeKind.Object)) return nodes.entries(node).size;
  return isKind(nodes, node, NodeKind.String) ? countCodePoints(nodes.textOf(node)) : undefined;
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1)
    count++;
  return count;
}

function constantOf(count: number | undefined): Constant | undefined {
  return count === undefined ? undefined : numberLiteral(String(count));
}

function compileComparison(
  left: ComparedSide,
  operator: ComparisonOperator,
  right: ComparedSide,
): NodeTest {
  if ('find' in right) {
    if (!('find' in left)) return compileComparison(right, MIRRORED[operator], left);
    return (nodes, node) =>
      holds(operator, orderOfNodes(nodes, left.find(nodes, node), right.find(nodes, node)));
  }
  const valueOf = (side: typeof right, nodes: JsonNodes, node: number) =>
    'count' in side ? constantOf(side.count(nodes, node)) : side.constant;
  if (!('find' in left)) {
    return (nodes, node) =>
      holds(operator, orderOfConstants(valueOf(left, nodes, node), valueOf(right, nodes, node)));
  }
  const { find } = left;
  if ('count' in right) {
    return (nodes, node) =>
      holds(operator, orderAgainst(valueOf(right, nodes, node), true)(nodes, find(nodes, node)));
  }
  const order = orderAgainst(right.constant, operator !== '==' && operator !== '!=');
  return (nodes, node) => holds(operator, order(nodes, find(nodes, node)));
}

/** As RFC 9535 has it, what is no string or no valid pattern matches nothing. */
function compileMatch(subject: ComparedSide, source: Operand, searches: boolean): NodeTest {
  const syntax = source.type === 'string' ? readPattern(source.text) : 'invalid';
  if (typeof syntax === 'string' || 'count' in subject) return () => false;
  const pattern = new Pattern(syntax, searches);
  if ('constant' in subject) {
    const answer = typeof subject.constant === 'string' && pattern.test(subject.constant);
    return () => answer;
  }
  return (nodes, node) => {
    const found = subject.find(nodes, node);
    return isKind(nodes, found, NodeKind.String) && nodes.matches(found, pattern);
  };
}
