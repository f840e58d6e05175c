// What a filter takes for granted about the data: that its paths are there, and have the right types.
import { NO_NODE, NodeKind, type JsonNodes } from '../../paths/filter/nodes.js';
import { compileFilter } from '../../paths/filter/filter.js';
import { compileSingular } from '../../paths/filter/subquery.js';
import { quoteVisibly } from '../../paths/format.js';
import { readPattern } from '../../paths/syntax/pattern-syntax.js';
import {
  type Condition,
  isSingular,
  type Operand,
  type Segment,
} from '../../paths/syntax/syntax.js';
import { listOf } from '../calls/call.js';

/** What a probe has met, as bits. The lower ones stand for the kinds of value that were not expected. */
export const enum Met {
  Candidate = 0x100,
  Expected = 0x200,
}

export interface Probe {
  /** Tells what it meets in one candidate. */
  readonly look: (nodes: JsonNodes, node: number) => number;
  /** What to say if it has never met what it expects. */
  readonly note: (met: number) => string | undefined;
}

/** By `NodeKind`. */
const TYPES = ['strings', 'numbers', 'booleans', 'booleans', 'null', 'arrays', 'objects'];

export function probesOf(condition: Condition): Probe[] {
  switch (condition.type) {
    case 'and':
    case 'or':
      return condition.parts.flatMap(probesOf);
    case 'not':
      return probesOf(condition.part);
    case 'exists':
      return pathProbes(condition.segments);
    case 'comparison': {
      const { left, right } = condition;
      const types = [...typeProbes(left, right), ...(isValue(left) ? [] : typeProbes(right, left))];
      return [...operandProbes(left), ...operandProbes(right), ...types];
    }
    default: {
      const { subject, pattern } = condition;
      return [
        ...operandProbes(subject),
        ...typeProbes(subject, pattern),
        ...patternProbes(pattern),
      ];
    }
  }
}

function operandProbes(operand: Operand): Probe[] {
  if (operand.type === 'length') return operandProbes(operand.subject);
  return 'segments' in operand ? pathProbes(operand.segments) : [];
}

/** A filter inside the path may well pass nothing, so the path counts up to there. */
function pathProbes(all: readonly Segment[]): Probe[] {
  const end = all.findIndex(({ selectors }) => selectors.some(({ type }) => type === 'filter'));
  const segments = end < 0 ? all : all.slice(0, end);
  const exists = compileFilter({ type: 'exists', segments });
  const inner = all
    .flatMap(({ selectors }) => selectors)
    .flatMap((selector) => (selector.type === 'filter' ? probesOf(selector.condition) : []));
  return [
    {
      look: (nodes, node) => (exists(nodes, node) ? Met.Expected : 0),
      note: () => `The filter's path ${pathOf(segments)} was in no match`,
    },
    // These have other candidates, so just the notes count that need none.
    ...inner.filter(({ look }) => look === blind),
  ];
}

function typeProbes(subject: Operand, other: Operand): Probe[] {
  // A test for null is a question about the type, and not a guess at it.
  if (!isValue(subject) || (other.type === 'word' && other.value === null)) return [];
  if (other.type === 'value' && !isValue(other)) return [];
  const find = compileSingular(subject.segments);
  const findOther = isValue(other) ? compileSingular(other.segments) : undefined;
  const fixedType =
    other.type === 'string' ? 'strings' : other.type === 'word' ? 'booleans' : 'numbers';
  const look: Probe['look'] = (nodes, node) => {
    const found = find(nodes, node);
    const otherFound = findOther?.(nodes, node);
    if (found === NO_NODE || otherFound === NO_NODE) return 0;
    const kind = nodes.kindOf(found);
    const type = otherFound === undefined ? fixedType : TYPES[nodes.kindOf(otherFound)];
    return TYPES[kind] === type ? Met.Expected : 1 << kind;
  };
  function note(met: number): string | undefined {
    const types = [...new Set(TYPES.filter((_, kind) => met & (1 << kind)))];
    if (types.length === 0 || !isValue(subject)) return undefined;
    const side = isValue(other) ? `${pathOf(other.segments)}, of another type` : fixedType;
    const fact = `The filter compares ${pathOf(subject.segments)} with ${side}`;
    const needsQuotes = other.type === 'number' && met & (1 << NodeKind.String);
    const advice = needsQuotes ? `. Write "${other.text}" to compare it as text` : '';
    return `${fact}, but it only had ${listOf(types, 'and')}${advice}`;
  }
  return [{ look, note }];
}

function patternProbes(pattern: Operand): Probe[] {
  if (pattern.type !== 'string' || typeof readPattern(pattern.text) !== 'string') return [];
  const problem = `The pattern ${quoteVisibly(pattern.text)} is no I-Regexp (RFC 9485), so it matches nothing`;
  return [
    { look: blind, note: () => `${problem}. That has no \\d, \\w, \\s or (?; write [0-9] for \\d` },
  ];
}

const blind = () => 0;

function isValue(operand: Operand): operand is Operand & { segments: readonly Segment[] } {
  return operand.type === 'value' && isSingular(operand.segments);
}

function pathOf(segments: readonly Segment[]): string {
  return `@${segments.map(({ text }) => text).join('')}`;
}
