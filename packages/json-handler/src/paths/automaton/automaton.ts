import type { JsonNodes } from '../filter/nodes.js';
import {
  canLookAhead,
  PathPoint,
  pointsOfAnyChild,
  type PointVisitor,
  addCompanions,
} from './point.js';
import { isInSlice } from '../syntax/syntax.js';
import { noteWork } from '../../work.js';

/** Data can lead some paths to very many states. Past this many points in them, all are forgotten. */
const MOST_REMEMBERED = 100_000;
/** What a state costs beside its points, counted in points. */
const STATE_SIZE = 8;
/** The states of so many first elements are kept in a list, as tuples ask for them again and again. */
const FIRST_ELEMENTS = 8;
/** Up to so many names are found faster by comparing than in a map. */
const FEW_NAMES = 4;

export function rootStateOf(root: PathPoint): PathState {
  return new StateTable().stateAt(addCompanions([root]));
}

let dead: PathState | undefined;

/** The state of a value that no path reaches. */
export function deadState(): PathState {
  return (dead ??= rootStateOf(new PathPoint()));
}

/** Gives the same state for the same points, in bounded memory. */
class StateTable {
  readonly #states = new Map<string, PathState>();
  /** The states that remember where their steps lead. */
  #linked: PathState[] = [];
  #size = 0;

  stateAt(points: PathPoint[]): PathState {
    const all = points
      .sort((a, b) => a.id - b.id)
      .filter((point, index) => index === 0 || point !== points[index - 1]);
    let key = '';
    for (const { id } of all) key += `${id},`;
    let state = this.#states.get(key);
    if (state === undefined) {
      this.grow(all.length + STATE_SIZE);
      this.#states.set(key, (state = new PathState(all, this)));
    }
    return state;
  }

  /** Begins a step from a state, which leads to `points` at least. */
  forkFrom(state: PathState, points: readonly PathPoint[]): StateFork {
    this.grow(points.length + 1);
    this.#linked.push(state);
    return new StateFork(this, points, undefined);
  }

  grow(size: number): void {
    if ((this.#size += size) <= MOST_REMEMBERED) return;
    for (const state of this.#linked) state.forget();
    this.#states.clear();
    this.#linked = [];
    this.#size = 0;
  }
}

/** A step under way. It branches for each further point that the value turns out to be at. */
class StateFork {
  readonly #table: StateTable;
  readonly #points: readonly PathPoint[];
  readonly #before: StateFork | undefined;
  #branches: Map<PathPoint, StateFork> | undefined;
  #state: PathState | undefined;

  constructor(table: StateTable, points: readonly PathPoint[], before: StateFork | undefined) {
    this.#table = table;
    this.#points = points;
    this.#before = before;
  }

  get state(): PathState {
    return (this.#state ??= this.#table.stateAt(this.#allPoints()));
  }

  with(point: PathPoint): StateFork {
    let branch = this.#branches?.get(point);
    if (branch === undefined) {
      const points = addCompanions([point]);
      this.#table.grow(points.length + 1);
      branch = new StateFork(this.#table, points, this);
      (this.#branches ??= new Map()).set(point, branch);
    }
    return branch;
  }

  withAll(points: readonly PathPoint[] | undefined): StateFork {
    return points ? points.reduce<StateFork>((fork, point) => fork.with(point), this) : this;
  }

  #allPoints(): PathPoint[] {
    const points = this.#points.slice();
    for (let fork = this.#before; fork; fork = fork.#before) {
      for (const point of fork.#points) points.push(point);
    }
    return points;
  }
}

/**
 * How far all paths have come at some value. The states form a deterministic automaton, built as the
 * data asks for it, so a step costs the same at any depth, and however many names and indexes the
 * paths have. It tests each slice and each filter that is under way.
 */
export class PathState {
  /** Whether a filter must look at the value first. Until `decide`, nothing else here is final. */
  readonly isUndecided: boolean;
  /** The first path that matches the value, if any does. */
  readonly selector: string | undefined;
  /** Whether a selection builds the value, and who else wants to know of it. */
  readonly isBuilt: boolean = false;
  readonly visitors: PointVisitor[] = [];
  readonly notes: object[] = [];
  /** Whether any of the above holds. */
  readonly isOfInterest: boolean;
  /** Whether anything inside the value can be of interest. */
  readonly leadsOn: boolean = false;
  /** The point that leads there, if just one does. */
  readonly onlyLead: PathPoint | undefined = undefined;
  /** Whether neither the value nor anything inside it can. */
  readonly isDead: boolean;
  /** Whether the state of an element depends on its index. If not, it is `otherChild()`. */
  readonly hasIndexes: boolean;
  /** From this index on, all elements are dead. */
  readonly elementsThatMatter: number = 0;
  /** How many elements at the end of an array have a state that depends on its length. */
  readonly lookBack: number = 0;
  /** Made by the first selector that reads names as bytes. */
  nameFilter: object | undefined = undefined;
  /** What the maker of the paths has concluded from the `notes`. */
  plan: object | undefined = undefined;
  readonly #table: StateTable;
  readonly #points: readonly PathPoint[];
  readonly #guards: NonNullable<PathPoint['guard']>[] = [];
  readonly #indexed: PathPoint[] = [];
  #fork: StateFork | undefined;
  #other: PathState | undefined;
  #firstElements: (PathState | undefined)[] = [];
  /** The `names`, or `null` if they are many, and the states that they lead to. */
  #fewNames: string[] | null | undefined;
  #named: (PathState | undefined)[] = [];
  #looksAhead: boolean | undefined;

  constructor(points: readonly PathPoint[], table: StateTable) {
    this.#table = table;
    this.#points = points;
    let match: PathPoint['match'];
    for (const point of points) {
      if (point.guard) this.#guards.push(point.guard);
      if (point.visitor) this.visitors.push(point.visitor);
      if (point.note) this.notes.push(point.note);
      if (point.byIndex ?? point.bySlice.length > 0) this.#indexed.push(point);
      if (point.match && point.match.order < (match?.order ?? Infinity)) match = point.match;
      this.isBuilt ||= point.isBuilt;
      if (point.leadsOn) this.onlyLead = this.leadsOn ? undefined : point;
      this.leadsOn ||= point.leadsOn;
      const elements = point.anyChild.length > 0 ? Infinity : point.elementsThatMatter;
      this.elementsThatMatter = Math.max(this.elementsThatMatter, elements);
      this.lookBack = Math.max(this.lookBack, point.lookBack);
    }
    this.selector = match?.selector;
    this.hasIndexes = this.#indexed.length > 0;
    this.isUndecided = this.#guards.length > 0;
    this.isOfInterest =
      this.isUndecided || match !== undefined || this.visitors.length + this.notes.length > 0;
    this.isDead = !this.isOfInterest && !this.leadsOn;
  }

  /** Whether a filter or a negative index can be met from here on. */
  get looksAhead(): boolean {
    return (this.#looksAhead ??= canLookAhead(this.#points));
  }

  /** The names that lead elsewhere than all others, unless there are more than `most`. */
  names(most: number): string[] | undefined {
    const names: string[] = [];
    for (const { byName } of this.#points) {
      if (byName && names.length + byName.size > most) return undefined;
      byName?.forEach((_, name) => names.push(name));
    }
    return names;
  }

  /** The state of a child that no name or index singles out. */
  otherChild(): PathState {
    return this.#other ?? this.#findOther();
  }

  member(name: string): PathState {
    if (this.#fewNames === undefined) this.#fewNames = this.names(FEW_NAMES) ?? null;
    const names = this.#fewNames;
    if (names === null) return this.#findMember(name);
    for (let index = 0; index < names.length; index++) {
      if (names[index] === name) return (this.#named[index] ??= this.#findMember(name));
    }
    return this.otherChild();
  }

  /**
   * The array's `length` is needed only for the last `lookBack` elements. If an error keeps it from
   * being known, what holds for all lengths from `leastLength` on is left.
   */
  element(index: number, length = Infinity, leastLength = length): PathState {
    noteWork('step to an element');
    if (!this.hasIndexes) return this.otherChild();
    if (index >= FIRST_ELEMENTS || this.lookBack > 0)
      return this.#indexedElement(index, length, leastLength);
    return (this.#firstElements[index] ??= this.#indexedElement(index, length, length));
  }

  /** Lets the filters look at the value, and returns its final state. */
  decide(nodes: JsonNodes, node: number): PathState {
    const guards = this.#guards;
    if (guards.length === 0) return this;
    let fork = this.#step();
    if (!nodes.isWhole(node)) return fork.state;
    for (const { test, point } of guards) if (test(nodes, node)) fork = fork.with(point);
    return fork.state.decide(nodes, node);
  }

  forget(): void {
    this.#fork = this.#other = this.nameFilter = undefined;
    this.#firstElements = [];
    this.#named = [];
  }

  #findMember(name: string): PathState {
    let fork = this.#step();
    for (const { byName } of this.#points) fork = fork.withAll(byName?.get(name));
    return fork.state;
  }

  #findOther(): PathState {
    const { state } = this.#step();
    return this.#fork ? (this.#other = state) : state;
  }

  #indexedElement(index: number, length: number, leastLength: number): PathState {
    let fork = this.#step();
    for (const { byIndex, bySlice } of this.#indexed) {
      if (byIndex) fork = fork.withAll(byIndex.get(index));
      if (byIndex && length < Infinity) fork = fork.withAll(byIndex.get(index - length));
      for (const { slice, point } of bySlice) {
        if (isInSlice(slice, index, length) && isInSlice(slice, index, leastLength))
          fork = fork.with(point);
      }
    }
    return fork.state;
  }

  /** An undecided state steps to the same value without its guards, and any other to a child. */
  #step(): StateFork {
    return (this.#fork ??= this.#table.forkFrom(
      this,
      this.isUndecided
        ? this.#points.filter(({ guard }) => guard === undefined)
        : pointsOfAnyChild(this.#points),
    ));
  }
}
