import type { RowQuery } from './query.js';
import type { Row } from './rows.js';

/** What a job has made of some rows. It is plain data, so a thread can send it. */
export interface Part {
  readonly bytes: Uint8Array;
}

/**
 * The work of a command on each match. Every thread has its own, and the command joins their parts
 * in the order of the input. The result must not depend on where one part ends and the next begins.
 */
export interface Job<P extends Part = Part> {
  readonly query: RowQuery;
  /** If not, a part is taken after each chunk, so that what a slow input brings is printed at once. */
  readonly prefersLargeParts?: boolean;
  /** About how many bytes the next part has so far. */
  size(): number;
  /** @throws BadMatch */
  add(row: Row): void;
  /** Gives what it has made since the last call. The bytes are the caller's own. */
  take(): P;
}

/** A job cannot take a match. The message goes on from "Match 7". */
export class BadMatch extends Error {}
