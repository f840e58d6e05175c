import { brandError } from '#internal/errors';
import type { SchemaIssue } from '#internal/schema';
import { JsonError } from './errors.js';
import { type JsonLocation, UNKNOWN_LOCATION } from './location.js';

/** The codes of a {@link JsonShapeError}. */
export type JsonShapeErrorCode = 'schema' | 'not-found';

/**
 * The input is JSON, but a value fails the `schema` or its function of `revive`, or a `required` path
 * is `not-found` in it. The place is that of the value. A path that is not found has only `path`, where
 * it left the data.
 *
 * @example
 * ```ts
 * [...selectSync('{"items": []}', '$.item[*]', { required: true })]; // throws JsonShapeError
 * ```
 */
export class JsonShapeError extends JsonError implements JsonLocation {
  /** @internal */
  static override readonly brand = /* @__PURE__ */ brandError(this, 'JsonShapeError');
  declare readonly code: JsonShapeErrorCode;
  declare readonly offset: number;
  declare readonly line: number;
  declare readonly column: number;
  declare readonly path: string;
  /** What the schema has found wrong. There are none for the other failures. */
  readonly issues: readonly SchemaIssue[];

  constructor(
    code: JsonShapeErrorCode,
    message: string,
    location: JsonLocation = UNKNOWN_LOCATION,
    issues: readonly SchemaIssue[] = [],
    options?: { cause?: unknown },
  ) {
    super(code, message, options);
    Object.assign(this, location);
    this.issues = issues;
  }
}
