// The queries from `@` inside a filter.
import { type JsonNodes, NO_NODE, NodeKind, type NodeTest, stringLiteral } from './nodes.js';
import { type Condition, isInSlice, keyOf, type Segment, type Selector } from '../syntax/syntax.js';

/** Leads from a node to another, or to `NO_NODE`. */
export type NodeFinder = (nodes: JsonNodes, node: number) => number;

/** All that a filter needs of the nodes that a query selects: their count, or `~node` for just one. */
type NodeTally = number;
type NodeTallier = (nodes: JsonNodes, node: number) => NodeTally;

export function countOf(tally: NodeTally): number {
  return tally < 0 ? 1 : tally;
}

export function onlyNodeOf(tally: NodeTally): number {
  return tally < 0 ? ~tally : NO_NODE;
}

function joined(first: NodeTally, second: NodeTally): NodeTally {
  return first === 0 || second === 0 ? first + second : countOf(first) + countOf(second);
}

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

/** Compiles any query. Each of its segments looks at a node once, however many candidates lie around it. */
export function compileSubquery(
  segments: readonly Segment[],
  compile: ConditionCompiler,
): NodeTallier {
  const steps = segments.map(({ descends, selectors }) => ({
    descends,
    pickers: selectors.map((selector) => pickerOf(selector, compile)),
  }));

  /** The tally of the steps from `index` on, if it is known. */
  function known(nodes: JsonNodes, index: number, node: number): NodeTally | undefined {
    const step = steps[index];
    if (step === undefined) return ~node;
    return nodes.kindOf(node) < NodeKind.Array ? 0 : nodes.answersOf(step).get(node);
  }

  /** A tally is the sum of those of its parts, which are pairs of a step's index and a node. */
  function taskOf(nodes: JsonNodes, index: number, node: number) {
    const step = steps[index] as (typeof steps)[number];
    const parts: number[] = [];
    for (const pick of step.pickers) {
      for (const child of pick(nodes, node)) if (child !== NO_NODE) parts.push(child, index + 1);
    }
    if (step.descends) for (const child of nodes.children(node)) parts.push(child, index);
    return { step, node, parts, tally: 0 };
  }

  return (nodes, start) => {
    let tally = known(nodes, 0, start);
    if (tally !== undefined) return tally;
    const tasks = [taskOf(nodes, 0, start)];
    for (let task; (task = tasks.at(-1));) {
      task.tally = joined(task.tally, tally ?? 0);
      const index = task.parts.pop();
      if (index === undefined) {
        nodes.answersOf(task.step).set(task.node, (tally = task.tally));
        tasks.pop();
        continue;
      }
      const node = task.parts.pop() as number;
      tally = known(nodes, index, node);
      if (tally === undefined) tasks.push(taskOf(nodes, index, node));
    }
    return tally as NodeTally;
  };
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
      return (nodes, node) => nodes.children(node).filter((child) => test(nodes, child));
    }
  }
}
