import { mustBe } from '#internal/arguments';
import { parsePath, type Segment, type Slice } from './syntax.js';

/** A point in one path: before a segment, or at the end. */
interface Point {
  readonly id: number;
  readonly path: string;
  readonly segment: Segment | undefined;
}

/** Branches on whether an index lies in each of a state's slices, and ends in the next state. */
interface SliceChoice {
  inside?: SliceChoice;
  outside?: SliceChoice;
  state?: PathState;
}

/** Compiles one path or several, and returns the state of a document's root. */
export function compilePaths(caller: string, paths: unknown): PathState {
  const list: unknown[] = Array.isArray(paths) ? paths : [paths];
  const points: Point[] = [];
  const starts = Array.from(list, (path) => {
    if (typeof path !== 'string') throw new TypeError(mustBe(caller, 'path', 'a string', path));
    const start = points.length;
    for (const segment of [...parsePath(caller, path), undefined]) {
      points.push({ id: points.length, path, segment });
    }
    return start;
  });
  const states = new Map<string, PathState>();
  const stateOf = (ids: number[]): PathState => {
    const key = ids.join();
    let state = states.get(key);
    if (state === undefined) {
      state = new PathState(
        ids.map((id) => points[id] as Point),
        stateOf,
      );
      states.set(key, state);
    }
    return state;
  };
  return stateOf(starts);
}

/**
 * How far all paths have come at some value. The states form a deterministic automaton, built as the
 * data asks for it, so a step costs the same at any depth, and however many names the paths have. A
 * step to an element tests each index and slice that is under way.
 */
export class PathState {
  /** The first path that matches the value, if any does. */
  readonly selector: string | undefined;
  /** Whether anything inside the value can match. */
  readonly leadsOn: boolean;
  /** Whether neither the value nor anything inside it can match. */
  readonly isDead: boolean;
  /** From this index on, all elements are dead. */
  readonly elementsThatMatter: number;
  /** The names that lead elsewhere than all others. */
  readonly names: readonly string[];
  /** Made by the first selector that reads names as bytes. */
  nameFilter: object | undefined = undefined;
  readonly #points: readonly Point[];
  readonly #stateOf: (ids: number[]) => PathState;
  readonly #slices: readonly Slice[];
  readonly #byName = new Map<string, PathState | undefined>();
  readonly #bySlices: SliceChoice = {};
  #other: PathState | undefined;

  constructor(points: readonly Point[], stateOf: (ids: number[]) => PathState) {
    const segments = points.flatMap(({ segment }) => segment ?? []);
    for (const { names } of segments) for (const name of names) this.#byName.set(name, undefined);
    this.selector = points.find(({ segment }) => segment === undefined)?.path;
    this.leadsOn = segments.length > 0;
    this.names = [...this.#byName.keys()];
    this.#slices = segments.flatMap(({ slices }) => slices);
    this.isDead = points.length === 0;
    this.elementsThatMatter = segments.some(({ descends, takesAll }) => descends || takesAll)
      ? Infinity
      : this.#slices.reduce((count, { end }) => Math.max(count, end), 0);
    this.#points = points;
    this.#stateOf = stateOf;
  }

  /** The state of a child that no name or index singles out. */
  otherChild(): PathState {
    return (this.#other ??= this.#follow(() => false));
  }

  member(name: string): PathState {
    if (!this.#byName.has(name)) return this.otherChild();
    let state = this.#byName.get(name);
    if (state === undefined) {
      state = this.#follow(({ names }) => names.includes(name));
      this.#byName.set(name, state);
    }
    return state;
  }

  element(index: number): PathState {
    return this.#slices.length === 0 ? this.otherChild() : this.#slicedElement(index);
  }

  #slicedElement(index: number): PathState {
    let choice = this.#bySlices;
    for (const slice of this.#slices) {
      choice = contains(slice, index) ? (choice.inside ??= {}) : (choice.outside ??= {});
    }
    return (choice.state ??= this.#followIndex(index));
  }

  #followIndex(index: number): PathState {
    return this.#follow(({ slices }) => slices.some((slice) => contains(slice, index)));
  }

  #follow(takesChild: (segment: Segment) => boolean): PathState {
    const ids = new Set<number>();
    for (const { id, segment } of this.#points) {
      if (segment?.descends) ids.add(id);
      if (segment && (segment.takesAll || takesChild(segment))) ids.add(id + 1);
    }
    return this.#stateOf([...ids]);
  }
}

function contains({ start, end, step }: Slice, index: number): boolean {
  return index >= start && index < end && step > 0 && (index - start) % step === 0;
}
