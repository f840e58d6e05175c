import type { JsonPathKeys } from '../paths/format.js';
import { keysOf, type Trail } from '../paths/trail.js';
import type { Note } from '../revive/note.js';

/** Where the first byte of a match is. A number is -1 where the driver reads no text. */
export interface JsonMatchLocation {
  /** From 0, in bytes, or in code units if the input is a string. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;
  /** From 0. A line that `onInvalidLine` skips is not counted. */
  readonly document: number;
}

/** A value that a path selected. */
export interface JsonMatch<T = unknown> {
  /** The value. One that lies inside another match is part of that one, not a copy. */
  value: T;
  /** The names and indexes that lead to it from the root of its document. */
  path: JsonPathKeys;
  /** The path that matched, as it was given; the first, if several did. */
  selector: string;
  /** Where it begins, if the option `locations` is set. */
  location?: JsonMatchLocation;
}

/** One JSONPath query or several. */
export type JsonPaths = string | readonly string[];

/** A match that waits to be handed out. It shares its path with the others until then. */
export type FoundMatch = Omit<JsonMatch, 'path'> & { path: Trail; note?: Note };

/** Gives a `FoundMatch` a path of its own. */
export function finishMatch(found: unknown): JsonMatch {
  const match = found as JsonMatch;
  match.path = keysOf((found as FoundMatch).path);
  return match;
}
