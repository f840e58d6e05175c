// What a JSONPath query is made of, by RFC 9535.

/** A negative bound counts from the end of the array. */
export interface Slice {
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

/** Which children of a value a segment takes. */
export type Selector =
  | { readonly type: 'name'; readonly name: string }
  | { readonly type: 'index'; readonly index: number }
  | { readonly type: 'slice'; readonly slice: Slice }
  | { readonly type: 'wildcard' }
  | { readonly type: 'filter'; readonly condition: Condition };

/** One step of a path: which children it takes, and whether also from further down (`..`). */
export interface Segment {
  /** The segment as it was written. */
  readonly text: string;
  readonly descends: boolean;
  readonly selectors: readonly Selector[];
}

export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** A part of a filter that is true or false. */
export type Condition =
  | { readonly type: 'or' | 'and'; readonly parts: readonly Condition[] }
  | { readonly type: 'not'; readonly part: Condition }
  | { readonly type: 'exists'; readonly segments: readonly Segment[] }
  | { readonly type: 'match' | 'search'; readonly subject: Operand; readonly pattern: Operand }
  | {
      readonly type: 'comparison';
      readonly operator: ComparisonOperator;
      readonly left: Operand;
      readonly right: Operand;
    };

/** A part of a filter that has one value, or none. A bare query is the same as its `value()`. */
export type Operand =
  | { readonly type: 'string' | 'number'; readonly text: string }
  | { readonly type: 'word'; readonly value: boolean | null }
  | { readonly type: 'value' | 'count'; readonly segments: readonly Segment[] }
  | { readonly type: 'length'; readonly subject: Operand };

/** The one name or index that a segment takes, if it is of that kind. */
export function keyOf({ descends, selectors }: Segment): string | number | undefined {
  const [selector] = selectors;
  if (descends || selectors.length > 1) return undefined;
  if (selector?.type === 'name') return selector.name;
  return selector?.type === 'index' ? selector.index : undefined;
}

/** Whether some segments lead to one value at most. */
export function isSingular(segments: readonly Segment[]): boolean {
  return segments.every((segment) => keyOf(segment) !== undefined);
}

/** `length` may be `Infinity` for an element that no negative bound can reach. */
export function isInSlice({ start, end, step }: Slice, index: number, length: number): boolean {
  const first = start < 0 ? Math.max(length + start, 0) : start;
  if (index < first || index >= (end < 0 ? length + end : end)) return false;
  return step === 1 || (index - first) % step === 0;
}
