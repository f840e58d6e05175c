// Paths that a value's keys alone decide. They need neither the filters nor the automaton, which
// would make a browser's bundle a third larger.
import { checkString } from '#internal/arguments';
import { PathScanner } from '../paths/syntax/path-scanner.js';
import { NEXT_SEGMENT, readSegments } from '../paths/syntax/segment-parser.js';
import { isInSlice, keyOf, type Segment, type Selector } from '../paths/syntax/syntax.js';

export type Key = string | number;

/** What is left of a path at some value. A path that ends there is `null`. */
export type PathRest = { readonly segment: Segment; readonly next: PathRest } | null;

function segmentsOf(
  caller: string,
  text: string,
  allows: (segment: Segment) => boolean,
  refusal: string,
) {
  checkString(caller, 'path', text);
  const scanner = new PathScanner(`${caller}: the path`, text);
  if (!scanner.skip('$')) throw scanner.expected("$, as in '$.items[*]'");
  const segments = readSegments(scanner, () => {
    throw scanner.unsupported(refusal);
  });
  scanner.finish(NEXT_SEGMENT);
  if (!segments.every(allows)) throw scanner.unsupported(refusal);
  return segments;
}

/** Reads a path that leads to one value at most. */
export function parseKeys(caller: string, text: string): Key[] {
  const isSingle = (segment: Segment) => keyOf(segment) !== undefined;
  return segmentsOf(caller, text, isSingle, 'more than single names and indexes').map(
    keyOf,
  ) as Key[];
}

/** Reads the option `whole`. */
export function parseWhole(caller: string, paths: unknown): PathRest[] {
  const refusal = 'a filter or a negative index, which cannot be decided when a value begins';
  const isForward = ({ selectors }: Segment) => !selectors.some(countsFromEnd);
  return Array.from(Array.isArray(paths) ? paths : [paths], (text: string) =>
    segmentsOf(caller, text, isForward, refusal).reduceRight<PathRest>(
      (next, segment) => ({ segment, next }),
      null,
    ),
  );
}

function countsFromEnd(selector: Selector): boolean {
  if (selector.type === 'slice') return selector.slice.start < 0 || selector.slice.end < 0;
  return selector.type === 'index' && selector.index < 0;
}

/** What is left of some paths at the child with this key. */
export function restsAt(rests: readonly PathRest[], key: Key): readonly PathRest[] {
  if (rests.length === 0) return rests;
  const found = new Set<PathRest>();
  for (const rest of rests) {
    if (rest?.segment.descends) found.add(rest);
    if (rest?.segment.selectors.some((selector) => takes(selector, key))) found.add(rest.next);
  }
  return [...found];
}

function takes(selector: Selector, key: Key): boolean {
  if (selector.type === 'name') return selector.name === key;
  if (selector.type === 'index') return selector.index === key;
  if (selector.type !== 'slice') return true;
  return typeof key === 'number' && isInSlice(selector.slice, key, Infinity);
}
