import { brandError } from '#internal/errors';
import { describeLocation, type JsonLocation, UNKNOWN_LOCATION } from './location.js';

/** The codes of a {@link JsonSyntaxError}. */
export type JsonSyntaxErrorCode =
  'empty' | 'truncated' | 'malformed' | 'extra-document' | 'encoding' | 'duplicate-name';

/** The codes of a {@link JsonLimitError}. */
export type JsonLimitErrorCode =
  'max-depth' | 'max-number-length' | 'max-string-length' | 'max-match-size' | 'number-range';

/** The codes of a {@link JsonHandlingError}. */
export type JsonHandlingErrorCode =
  'call-order' | 'document-count' | 'duplicate-name' | 'closed' | 'invalid-value';

/**
 * The base of this package's errors.
 *
 * @example
 * ```ts
 * parseValue('[1,'); // throws JsonSyntaxError
 * new JsonPathError('invalid', 'No such path') instanceof JsonError; // => true
 * ```
 */
export class JsonError extends Error {
  /** @internal */
  static readonly brand = /* @__PURE__ */ brandError(this, 'JsonError');
  /** What went wrong. Unlike the message, it stays the same from version to version. */
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/**
 * The input is not JSON.
 *
 * @example
 * ```ts
 * const errors: JsonError[] = [];
 * const onInvalidLine = (error: JsonError) => errors.push(error);
 * parse('{"a":[1,?]}', new IdleJsonHandler(), { documents: 'lines', onInvalidLine });
 * const [error] = errors;
 * error instanceof JsonSyntaxError && [error.column, error.path]; // => [9, '$.a[1]']
 * ```
 */
export class JsonSyntaxError extends JsonError implements JsonLocation {
  /** @internal */
  static override readonly brand = /* @__PURE__ */ brandError(this, 'JsonSyntaxError');
  declare readonly code: JsonSyntaxErrorCode;
  declare readonly offset: number;
  declare readonly line: number;
  declare readonly column: number;
  declare readonly path: string;

  constructor(
    code: JsonSyntaxErrorCode,
    problem: string,
    location: JsonLocation = UNKNOWN_LOCATION,
    options?: { cause?: unknown },
  ) {
    super(code, describeLocation(problem, location), options);
    Object.assign(this, location);
  }
}

/**
 * The input passes a limit, which the message names.
 *
 * @example
 * ```ts
 * parseValue('[[[]]]', { maxDepth: 2 }); // throws JsonLimitError
 * ```
 */
export class JsonLimitError extends JsonError implements JsonLocation {
  /** @internal */
  static override readonly brand = /* @__PURE__ */ brandError(this, 'JsonLimitError');
  declare readonly code: JsonLimitErrorCode;
  declare readonly offset: number;
  declare readonly line: number;
  declare readonly column: number;
  declare readonly path: string;

  constructor(code: JsonLimitErrorCode, problem: string, location = UNKNOWN_LOCATION) {
    super(code, describeLocation(problem, location));
    Object.assign(this, location);
  }
}

/**
 * A path is malformed (`invalid`), or cannot be answered while streaming (`unsupported`).
 *
 * @example
 * ```ts
 * selectSync('[1, 2]', '$[::-1]'); // throws JsonPathError
 * ```
 */
export class JsonPathError extends JsonError {
  /** @internal */
  static override readonly brand = /* @__PURE__ */ brandError(this, 'JsonPathError');
  declare readonly code: 'invalid' | 'unsupported';
}

/**
 * A handler or a parser was called in a way that it cannot serve.
 *
 * @example
 * ```ts
 * new ValidatingJsonHandler(new IdleJsonHandler()).onArrayEnd(); // throws JsonHandlingError
 * ```
 */
export class JsonHandlingError extends JsonError {
  /** @internal */
  static override readonly brand = /* @__PURE__ */ brandError(this, 'JsonHandlingError');
  declare readonly code: JsonHandlingErrorCode;
}

/**
 * A value has no form in JSON.
 *
 * @example
 * ```ts
 * stringify({ ratio: NaN }); // throws InvalidJsonValueError
 * ```
 */
export class InvalidJsonValueError extends JsonHandlingError {
  /** @internal */
  static override readonly brand = /* @__PURE__ */ brandError(this, 'InvalidJsonValueError');
  /** Where the value is, such as `$.ratio`, if that is known. */
  readonly path: string | undefined;

  constructor(problem: string, path?: string) {
    super('invalid-value', path === undefined ? problem : `${problem} at ${path}`);
    this.path = path;
  }
}
