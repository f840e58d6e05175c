import { UNKNOWN_LOCATION } from '../errors/location.js';
import { JsonShapeError } from '../errors/shape-error.js';
import { formatPath, type JsonPathKeys, quoteVisibly } from '../paths/format.js';
import { NodeKind } from '../paths/filter/nodes.js';
import type { ParsedPath } from '../paths/syntax/parse-path.js';
import type { PathTree } from '../paths/automaton/path-tree.js';
import { type PathPoint, type ValuePlace, visitedPoint } from '../paths/automaton/point.js';
import { keyOf, type Segment } from '../paths/syntax/syntax.js';
import { PathState, rootStateOf } from '../paths/automaton/automaton.js';

/** Sets of kinds, with a bit for each `NodeKind`. */
const enum KindSet {
  Array = 0x20,
  Object = 0x40,
  Any = -1,
}
export const KIND_NAMES = [
  'a string',
  'a number',
  'true',
  'false',
  'null',
  'an array',
  'an object',
];

const MOST_CHILDREN_SAMPLED = 100;
const MOST_NAMES_SHOWN = 12;
const LONGEST_NAME_SHOWN = 40;
const LONGEST_PATH_SHOWN = 300;

/** What was seen where some leading names and indexes lead. */
interface Sighting {
  kinds: number;
  /** Whether the latest value there is an object. */
  isAtObject: boolean;
  /** Some names of its members. They are gathered only where a path goes on by a name. */
  names: Set<string> | undefined;
}

/** The leading names and indexes of a path, with the sighting before each and one after the last. */
interface Lead {
  readonly path: ParsedPath;
  readonly keys: JsonPathKeys;
  readonly sightings: Sighting[];
  /** What must be found at its end. */
  readonly kinds: number;
}

/** Finds out whether each path's leading names and indexes lead anywhere, for the option `required`. */
export class Presence {
  readonly #sightings = new Map<PathPoint, Sighting>();
  /** The last of these is not known to be found. */
  readonly #leads: Lead[];
  readonly #count: number;
  /** The state of a document. Its extra points are of no more use once `isSatisfied`. */
  readonly root: PathState;

  constructor(tree: PathTree, paths: readonly ParsedPath[]) {
    this.#leads = paths.map((path) => this.#follow(tree, path)).reverse();
    this.#count = paths.length;
    this.root = rootStateOf(tree.root);
  }

  get isSatisfied(): boolean {
    const leads = this.#leads;
    for (let lead = leads.at(-1); lead && isFound(lead); lead = leads.at(-1)) leads.pop();
    return leads.length === 0;
  }

  /** Throws for the first path that is not found. */
  check(): void {
    if (!this.isSatisfied) throw notFound(this.#leads.at(-1) as Lead);
  }

  /** The error for the path at `index`, unless that is found. */
  errorFor(index: number): JsonShapeError | undefined {
    const lead = this.#leads[this.#count - 1 - index];
    return lead && !isFound(lead) ? notFound(lead) : undefined;
  }

  #follow(tree: PathTree, path: ParsedPath): Lead {
    let point = tree.root;
    const keys: JsonPathKeys = [];
    const sightings = [this.#sightingAt(point)];
    for (const segment of path.segments) {
      const key = keyOf(segment);
      if (key === undefined) return { path, keys, sightings, kinds: kindsFor(segment) };
      if (typeof key === 'string') sampleNames(point, this.#sightingAt(point));
      point = tree.pointAfter(point, segment);
      keys.push(key);
      sightings.push(this.#sightingAt(point));
    }
    return { path, keys, sightings, kinds: KindSet.Any };
  }

  #sightingAt(point: PathPoint): Sighting {
    const known = this.#sightings.get(point);
    if (known) return known;
    const sighting: Sighting = { kinds: 0, isAtObject: false, names: undefined };
    const visit = ({ kind }: ValuePlace) => {
      sighting.isAtObject = kind === NodeKind.Object;
      sighting.kinds |= 1 << kind;
    };
    point.companions.push(visitedPoint({ visit }));
    this.#sightings.set(point, sighting);
    return sighting;
  }
}

function sampleNames(point: PathPoint, sighting: Sighting): void {
  if (sighting.names) return;
  const names = (sighting.names = new Set<string>());
  let sampled = 0;
  const visit = (place: ValuePlace) => {
    if (!sighting.isAtObject || sampled++ >= MOST_CHILDREN_SAMPLED) return;
    if (names.size <= MOST_NAMES_SHOWN) names.add(shown(place.shownKeys().at(-1) as string));
  };
  point.anyChild.push(visitedPoint({ visit }));
}

/** The kinds of value that a segment can take anything from. */
function kindsFor({ descends, selectors }: Segment): number {
  return selectors.reduce((kinds, { type }) => {
    if (descends || type === 'wildcard' || type === 'filter') return KindSet.Array | KindSet.Object;
    return kinds | (type === 'name' ? KindSet.Object : KindSet.Array);
  }, 0);
}

function isFound({ sightings, kinds }: Lead): boolean {
  return ((sightings.at(-1) as Sighting).kinds & kinds) !== 0;
}

function notFound(lead: Lead): JsonShapeError {
  const { path, keys, sightings } = lead;
  const reached = sightings.filter(({ kinds }) => kinds !== 0).length - 1;
  const place = formatPath(keys.slice(0, Math.max(reached, 0)));
  const problem = reached < 0 ? 'the input has no document' : `${place} ${lackOf(lead, reached)}`;
  return new JsonShapeError('not-found', `${shownPath(path)}: ${problem}`, {
    ...UNKNOWN_LOCATION,
    path: place,
  });
}

export function shownPath({ text }: ParsedPath): string {
  return text.slice(0, LONGEST_PATH_SHOWN).replace(/\s+/g, ' ');
}

/** Says why the path does not go on after its first `reached` keys. */
function lackOf(lead: Lead, reached: number): string {
  const { kinds, names = [] } = lead.sightings[reached] as Sighting;
  const key = lead.keys[reached];
  const needed =
    key === undefined ? lead.kinds : typeof key === 'string' ? KindSet.Object : KindSet.Array;
  if (key === undefined || (kinds & needed) === 0) {
    return `is ${wordsFor(kinds)}, not ${wordsFor(needed)}`;
  }
  if (typeof key === 'number') return `has no element ${key}`;
  const others = Array.from(names).filter((name) => name !== shown(key));
  if (others.length > MOST_NAMES_SHOWN) others[MOST_NAMES_SHOWN] = '…';
  return `has no ${shown(key)}; ${others.length > 0 ? `it has ${others.join(', ')}` : 'it is empty'}`;
}

function wordsFor(kinds: number): string {
  return KIND_NAMES.filter((_, kind) => kinds & (1 << kind)).join(' or ');
}

function shown(name: string): string {
  const rest = name.length > LONGEST_NAME_SHOWN ? '…' : '';
  return quoteVisibly(name.slice(0, LONGEST_NAME_SHOWN) + rest);
}
