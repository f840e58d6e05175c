import { checkString } from '#internal/arguments';
import { FilterParser } from './filter-parser.js';
import { PathScanner } from './path-scanner.js';
import { NEXT_SEGMENT } from './segment-parser.js';
import { type Condition, keyOf, type Segment } from './syntax.js';

/** A JSONPath query, as it was given and as it was understood. */
export interface ParsedPath {
  readonly text: string;
  readonly segments: readonly Segment[];
}

/** Reads the one JSONPath query or several that a function was given. */
export function parsePaths(caller: string, paths: unknown): ParsedPath[] {
  return Array.from(Array.isArray(paths) ? paths : [paths], (text: string) => {
    checkString(caller, 'path', text);
    return parsePath(`${caller}: the path`, text);
  });
}

/** Reads a query, by RFC 9535. Here and below, `subject` is what a message calls the text. */
export function parsePath(subject: string, text: string): ParsedPath {
  const scanner = new PathScanner(subject, text);
  if (!scanner.skip('$')) throw scanner.expected("$, as in '$.items[*]'");
  const segments = new FilterParser(scanner).segments();
  scanner.finish(NEXT_SEGMENT);
  return { text, segments };
}

/** Reads the option `where`, which is a filter without its `[?` and `]`. */
export function parseWhere(subject: string, text: string): Condition {
  const scanner = new PathScanner(subject, text);
  const condition = new FilterParser(scanner).condition();
  scanner.finish('an operator such as == or &&');
  return condition;
}

/** Reads the path of one of the `fields`. */
export function parseField(subject: string, text: string): Segment[] {
  const scanner = new PathScanner(subject, text);
  if (!scanner.skip('@')) throw scanner.expected("@, as in '@.user.name'");
  const segments = new FilterParser(scanner).segments();
  const plural = segments.find((segment) => keyOf(segment) === undefined);
  if (plural) throw scanner.expected('a single name or index', text.indexOf(plural.text));
  scanner.finish(NEXT_SEGMENT);
  return segments;
}
