import { type PathState, rootStateOf } from './automaton.js';
import { compileFilter } from '../filter/filter.js';
import type { NodeTest } from '../filter/nodes.js';
import { parsePaths } from '../syntax/parse-path.js';
import { PathPoint } from './point.js';
import type { Segment, Selector } from '../syntax/syntax.js';
import { noteWork } from '../../work.js';

/** Compiles one path or several, and returns the state of a document's root. */
export function compilePaths(caller: string, paths: unknown): PathState {
  const tree = new PathTree();
  parsePaths(caller, paths).forEach(({ text, segments }, order) => {
    tree.pointAt(segments).match ??= { selector: text, order };
  });
  return rootStateOf(tree.root);
}

/** Makes a point that leads to `point` for the values that pass a test. */
export function guarded(test: NodeTest, point: PathPoint): PathPoint {
  const guard = new PathPoint();
  guard.guard = { test, point };
  return guard;
}

/** Joins paths where they begin alike, so that a step costs the same however many there are. */
export class PathTree {
  readonly root = new PathPoint();
  readonly #points = new Map<string, PathPoint>();

  /** The point that some segments lead to. */
  pointAt(segments: readonly Segment[]): PathPoint {
    noteWork('compile a path');
    return segments.reduce((point, segment) => this.pointAfter(point, segment), this.root);
  }

  pointAfter(from: PathPoint, segment: Segment): PathPoint {
    return this.#once(from, segment.text, (point) => {
      const parent = this.parentFor(from, segment);
      for (const selector of segment.selectors) connect(parent, selector, point);
    });
  }

  /** The point of the values whose children a segment takes. */
  parentFor(from: PathPoint, { descends }: Segment): PathPoint {
    return descends ? this.#descent(from) : from;
  }

  /** The point of the members that have some name. */
  memberOf(parent: PathPoint, name: string): PathPoint {
    return this.#once(parent, `:${name}`, (point) =>
      connect(parent, { type: 'name', name }, point),
    );
  }

  /** The point of a value and of everything inside it. */
  #descent(from: PathPoint): PathPoint {
    return this.#once(from, '..', (point) => {
      from.companions.push(point);
      point.anyChild.push(point);
    });
  }

  #once(from: PathPoint, text: string, attach: (point: PathPoint) => void): PathPoint {
    const key = `${from.id}${text}`;
    let point = this.#points.get(key);
    if (point === undefined) {
      this.#points.set(key, (point = new PathPoint()));
      attach(point);
    }
    return point;
  }
}

function connect(parent: PathPoint, selector: Selector, point: PathPoint): void {
  switch (selector.type) {
    case 'name':
      return addTo((parent.byName ??= new Map<string, PathPoint[]>()), selector.name, point);
    case 'index': {
      const { index } = selector;
      noteBounds(parent, index, index < 0 ? Infinity : index + 1);
      return addTo((parent.byIndex ??= new Map<number, PathPoint[]>()), index, point);
    }
    case 'slice':
      noteBounds(parent, selector.slice.start, selector.slice.end);
      parent.bySlice.push({ slice: selector.slice, point });
      return;
    case 'wildcard':
      parent.anyChild.push(point);
      return;
    case 'filter':
      parent.anyChild.push(guarded(compileFilter(selector.condition), point));
  }
}

function noteBounds(parent: PathPoint, start: number, end: number): void {
  parent.lookBack = Math.max(parent.lookBack, -start, -end);
  parent.elementsThatMatter = Math.max(parent.elementsThatMatter, end < 0 ? Infinity : end);
}

function addTo<Key>(points: Map<Key, PathPoint[]>, key: Key, point: PathPoint): void {
  const others = points.get(key);
  if (others) others.push(point);
  else points.set(key, [point]);
}

const MOST_KEPT = 16;

/** Compiling a path takes longer than reading a short message, so a caller keeps a few results. */
export function kept<T>(results: Map<string, T>, key: string, compile: () => T): T {
  let result = results.get(key);
  if (result === undefined) {
    if (results.size === MOST_KEPT) results.clear();
    results.set(key, (result = compile()));
  }
  return result;
}
