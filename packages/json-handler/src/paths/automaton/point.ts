import type { JsonLocation, Position } from '../../errors/location.js';
import type { JsonPathKeys } from '../format.js';
import type { NodeKind, NodeTest } from '../filter/nodes.js';
import type { Slice } from '../syntax/syntax.js';
import type { Trail } from '../trail.js';

/** The value that begins now. It can be asked only during a visit. */
export interface ValuePlace {
  /** How many containers lie around it. */
  readonly depth: number;
  readonly kind: NodeKind;
  /** It can be asked only by one who has said that it needs paths. */
  trail(): Trail;
  /** Its path for a message, which is slower to find and may have long names cut. */
  shownKeys(): JsonPathKeys;
  /** Where its first byte is, if the driver reads text. */
  position(): Position | undefined;
  /** Where it is, for an error in the input. */
  locate(): JsonLocation | undefined;
}

/** Is told of each value at some point, which need not be built for that. */
export interface PointVisitor {
  visit(place: ValuePlace): void;
}

let pointCount = 0;

/** How far one path has come, or several that begin alike. A value can be at many points at once. */
export class PathPoint {
  readonly id = pointCount++;
  /** The points that a value is at whenever it is at this one. */
  readonly companions: PathPoint[] = [];

  /** The points of the value's children. A negative index counts from the end. */
  readonly anyChild: PathPoint[] = [];
  byName: Map<string, PathPoint[]> | undefined = undefined;
  byIndex: Map<number, PathPoint[]> | undefined = undefined;
  readonly bySlice: { readonly slice: Slice; readonly point: PathPoint }[] = [];
  /** The most elements that an index or a bound counts back from the end. */
  lookBack = 0;
  /** From this index on, no index or slice takes an element. */
  elementsThatMatter = 0;

  /** A value that passes the test goes on to the point, and any other goes nowhere. */
  guard: { readonly test: NodeTest; readonly point: PathPoint } | undefined = undefined;
  /** The path that ends here, and its place among those that were given. */
  match: { readonly selector: string; readonly order: number } | undefined = undefined;
  isBuilt = false;
  visitor: PointVisitor | undefined = undefined;
  /** What the maker of the paths wants to find again at the values here. */
  note: object | undefined = undefined;

  get leadsOn(): boolean {
    return this.anyChild.length + this.bySlice.length > 0 || !!(this.byName ?? this.byIndex);
  }
}

/** Makes the point at the end of a path. */
export function matchPoint(selector: string, order: number, isBuilt: boolean): PathPoint {
  const point = new PathPoint();
  point.match = { selector, order };
  point.isBuilt = isBuilt;
  return point;
}

/** Makes a point whose values are shown to a visitor. */
export function visitedPoint(visitor: PointVisitor): PathPoint {
  const point = new PathPoint();
  point.visitor = visitor;
  return point;
}

/** Adds all the points that a value is at when it comes to these. */
export function addCompanions(points: PathPoint[]): PathPoint[] {
  // The loop goes on into what it adds. It ends, because no point is its own companion at any remove.
  for (let index = 0; index < points.length; index++) {
    for (const companion of (points[index] as PathPoint).companions) points.push(companion);
  }
  return points;
}

/** The points that every child of a value is at. */
export function pointsOfAnyChild(parents: readonly PathPoint[]): PathPoint[] {
  const points: PathPoint[] = [];
  for (const { anyChild } of parents) for (const point of anyChild) points.push(point);
  return addCompanions(points);
}

/** Whether some points lead to a filter or a negative index. */
export function canLookAhead(points: readonly PathPoint[]): boolean {
  const reached = new Set(points);
  const add = (point: PathPoint) => reached.add(point);
  reached.forEach(({ companions, anyChild, byName, byIndex, bySlice }) => {
    companions.concat(anyChild).forEach(add);
    byName?.forEach((named) => named.forEach(add));
    byIndex?.forEach((indexed) => indexed.forEach(add));
    bySlice.forEach(({ point }) => add(point));
  });
  return Array.from(reached).some(({ guard, lookBack }) => guard ?? lookBack > 0);
}
