// The queries from `@` inside a filter.
import { type JsonNodes, NO_NODE, NodeKind, type NodeTest, stringLiteral } from './nodes.js';
import { type Condition, isInSlice, keyOf, type Segment, type Selector } from '../syntax/syntax.js';

/** Leads from a node to another, or to `NO_NODE`. */
export type NodeFinder = (nodes: JsonNodes, node: number) => number;

/** How often a query has selected each node. Counting keeps `@..*..*` from listing every repetition. */
export type NodeCounts = Map<number, number>;

type ChildPicker = (nodes: JsonNodes, node: number) => number[];
type ConditionCompiler = (condition: Condition) => NodeTest;

/** Compiles a query of single names and indexes. */
export function compileSingular(segments: readonly Segment[]): NodeFinder {
  const keys = segments.map((segment) => {
    const key = keyOf(segment) as string | number;
    return typeof key === 'string' ? stringLiteral(key) : key;
  });
  return (nodes, node) => {
    for (let index = 0; index < keys.length && node !== NO_NODE; index++) {
      const key = keys[index] as (typeof keys)[number];
      node = typeof key === 'number' ? nodes.element(node, key) : nodes.member(node, key);
    }
    return node;
  };
}

/** Compiles any query. Each of its segments looks at a node once. */
export function compileSubquery(segments: readonly Segment[], compile: ConditionCompiler) {
  const steps = segments.map(({ descends, selectors }) => ({
    descends,
    pickers: selectors.map((selector) => pickerOf(selector, compile)),
  }));
  return (nodes: JsonNodes, start: number): NodeCounts => {
    let counts: NodeCounts = new Map<number, number>().set(start, 1);
    for (const { descends, pickers } of steps) {
      const parents = descends ? withDescendants(nodes, counts) : counts;
      const picked: NodeCounts = (counts = new Map<number, number>());
      parents.forEach((count, parent) => {
        for (const pick of pickers) {
          for (const child of pick(nodes, parent)) {
            if (child !== NO_NODE) picked.set(child, (picked.get(child) ?? 0) + count);
          }
        }
      });
    }
    return counts;
  };
}

/** The containers at and below some nodes, each counted once for every one of those around it. */
function withDescendants(nodes: JsonNodes, counts: NodeCounts): NodeCounts {
  const all: NodeCounts = new Map();
  for (const root of Array.from(counts.keys()).sort((a, b) => a - b)) {
    if (all.has(root)) continue;
    all.set(root, counts.get(root) as number);
    const pending = [root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      for (const child of nodes.children(node)) {
        if (nodes.kindOf(child) < NodeKind.Array) continue;
        all.set(child, (all.get(node) as number) + (counts.get(child) ?? 0));
        pending.push(child);
      }
    }
  }
  return all;
}

function pickerOf(selector: Selector, compile: ConditionCompiler): ChildPicker {
  switch (selector.type) {
    case 'name': {
      const name = stringLiteral(selector.name);
      return (nodes, node) => [nodes.member(node, name)];
    }
    case 'index':
      return (nodes, node) => [nodes.element(node, selector.index)];
    case 'slice':
      return (nodes, node) =>
        (nodes.kindOf(node) === NodeKind.Array ? nodes.children(node) : []).filter(
          (_, index, { length }) => isInSlice(selector.slice, index, length),
        );
    case 'wildcard':
      return (nodes, node) => nodes.children(node);
    case 'filter': {
      const test = compile(selector.condition);
      return remembering((nodes, node) =>
        nodes.children(node).filter((child) => test(nodes, child)),
      );
    }
  }
}

/** Without this, each filter under a `..` in another would multiply the time by the data's depth. */
function remembering(pick: ChildPicker): ChildPicker {
  return (nodes, node) => {
    if (nodes.kindOf(node) < NodeKind.Array) return [];
    const answers = nodes.answersOf(pick);
    const answer = answers.get(node) ?? pick(nodes, node);
    answers.set(node, answer);
    return answer;
  };
}
