import { checkString } from '#internal/arguments';
import { FilterParser } from './filter-parser.js';
import { quoteVisibly } from '../format.js';
import { PathScanner } from './path-scanner.js';
import { NEXT_SEGMENT } from './segment-parser.js';
import { type Condition, keyOf, type Segment } from './syntax.js';

/** A JSONPath query, as it was given and as it was understood. */
export interface ParsedPath {
  readonly text: string;
  readonly segments: readonly Segment[];
}

/** Reads one JSONPath query or several, by RFC 9535. */
export function parsePaths(caller: string, paths: unknown): ParsedPath[] {
  return Array.from(Array.isArray(paths) ? paths : [paths], (text: string) => {
    checkString(caller, 'path', text);
    const scanner = new PathScanner(`${caller}: the path`, text);
    if (!scanner.skip('$')) throw scanner.expected("$, as in '$.items[*]'");
    const segments = new FilterParser(scanner).segments();
    scanner.finish(NEXT_SEGMENT);
    return { text, segments };
  });
}

/** Reads the option `where`, which is a filter without its `[?` and `]`. */
export function parseWhere(caller: string, text: string): Condition {
  checkString(caller, 'where', text);
  const scanner = new PathScanner(`${caller}: where`, text);
  const condition = new FilterParser(scanner).condition();
  scanner.finish('an operator such as == or &&');
  return condition;
}

/** Reads the path of one of the `fields`. */
export function parseField(caller: string, name: string, text: string): Segment[] {
  const field = `the field ${quoteVisibly(name)}`;
  checkString(caller, field, text);
  const scanner = new PathScanner(`${caller}: for ${field}, the path`, text);
  if (!scanner.skip('@')) throw scanner.expected("@, as in '@.user.name'");
  const segments = new FilterParser(scanner).segments();
  const plural = segments.find((segment) => keyOf(segment) === undefined);
  if (plural) throw scanner.expected('a single name or index', text.indexOf(plural.text));
  scanner.finish(NEXT_SEGMENT);
  return segments;
}
