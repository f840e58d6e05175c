import { type PathState, rootStateOf } from '../../paths/automaton/automaton.js';
import { guarded, PathTree } from '../../paths/automaton/path-tree.js';
import { matchPoint, PathPoint } from '../../paths/automaton/point.js';
import { compileFilter } from '../../paths/filter/filter.js';
import type { Segment } from '../../paths/syntax/syntax.js';
import { Presence } from '../../select/presence.js';
import type { Cell, RowQuery } from './query.js';
import { Sightings } from './sightings.js';

/** The note of a value that is a cell, or lies on the way to one. */
export interface CellStep {
  /** How far below the match it lies. */
  readonly depth: number;
  /** The cells that it is the value of, and those that lie inside it. */
  readonly own: number[];
  readonly inner: number[];
}

/** A query as an automaton, in which the cells are further paths that go on from the match. */
export class RowPaths {
  readonly query: RowQuery;
  readonly sightings: Sightings;
  /** The point from which the paths of the cells go on. */
  readonly #steps: PathPoint;
  readonly #presence: Presence | undefined;
  readonly #root: PathState;

  /** With `isRequired`, it finds out whether the path's leading names and indexes lead anywhere. */
  constructor(query: RowQuery, isRequired: boolean) {
    this.query = query;
    this.sightings = new Sightings(query);
    this.#steps = stepsTo(query.cells);
    this.#root = rootStateOf(this.#tree().root);
    if (isRequired) this.#presence = new Presence(this.#tree(), [query.path]);
  }

  get isFound(): boolean {
    return this.#presence?.isSatisfied ?? true;
  }

  /** @throws JsonShapeError that says where the path has ended. */
  checkFound(): void {
    this.#presence?.check();
  }

  /** The state of the next document. */
  root(): PathState {
    return this.#presence?.isSatisfied === false ? this.#presence.root : this.#root;
  }

  /** Whether a value is a match, of which nothing but its cells matters. */
  isJustMatch({ selector, visitors, notes, leadsOn, onlyLead }: PathState): boolean {
    if (selector === undefined || visitors.length > 0) return false;
    if (notes.length > (this.#steps.note ? 1 : 0)) return false;
    return !leadsOn || onlyLead === this.#steps;
  }

  #tree(): PathTree {
    const { path, where } = this.query;
    const tree = new PathTree();
    let point = tree.root;
    for (const segment of path.segments) {
      this.#watchFilters(tree.parentFor(point, segment), segment);
      point = tree.pointAfter(point, segment);
    }
    const end = matchPoint(path.text, 0, false);
    end.companions.push(this.#steps);
    const test = where && this.sightings.watching(where, compileFilter(where));
    point.companions.push(test ? guarded(test, end) : end);
    return tree;
  }

  /** Shows the sightings each candidate of the filters in a segment. */
  #watchFilters(parent: PathPoint, { selectors }: Segment): void {
    for (const selector of selectors) {
      if (selector.type !== 'filter') continue;
      const watch = this.sightings.watching(selector.condition, () => false);
      parent.anyChild.push(guarded(watch, new PathPoint()));
    }
  }
}

function stepsTo(cells: readonly Cell[]): PathPoint {
  const tree = new PathTree();
  cells.forEach(({ segments }, cell) => {
    let point = tree.root;
    segments.forEach((segment, depth) => {
      if (depth > 0) stepAt(point, depth).inner.push(cell);
      point = tree.pointAfter(point, segment);
    });
    stepAt(point, segments.length).own.push(cell);
    point.isBuilt = true;
  });
  return tree.root;
}

function stepAt(point: PathPoint, depth: number): CellStep {
  return (point.note ??= { depth, own: [], inner: [] }) as CellStep;
}
