import type { JsonPathKeys } from '../paths/format.js';

/** A value that a path selected. */
export interface JsonMatch<T = unknown> {
  /** The value. One that lies inside another match is part of that one, not a copy. */
  value: T;
  /** The names and indexes that lead to it from the root of its document. */
  path: JsonPathKeys;
  /** The path that matched, as it was given; the first, if several did. */
  selector: string;
}

/** One JSONPath query or several. */
export type JsonPaths = string | readonly string[];
