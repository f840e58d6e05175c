import { checkOptionalFunction, mustBe } from '#internal/arguments';
import { isPromiseLike } from '#internal/async';
import {
  isStandardSchema,
  refusePromisedAnswer,
  type SchemaIssue,
  type SchemaResult,
  showIssues,
  type StandardSchema,
} from '#internal/schema';
import { describeLocation, UNKNOWN_LOCATION } from '../errors/location.js';
import { REMEDIES } from '../errors/remedies.js';
import { JsonShapeError } from '../errors/shape-error.js';
import type { WaitFor } from '../options.js';
import { formatPath } from '../paths/format.js';
import { isPromise } from '../results/promises.js';
import type { JsonMatch } from './match.js';
import { MatchDetail } from './selection.js';

/** Stands for the result of a match that has gone to `onInvalidMatch`. */
export class Skipped {
  /** It is there if that function is async. */
  readonly promise: Promise<unknown> | undefined;

  constructor(returned: unknown) {
    this.promise = isPromise(returned) ? returned : undefined;
  }
}

interface SchemaOptions {
  readonly schema?: StandardSchema | undefined;
  readonly onInvalidMatch?: ((error: JsonShapeError) => unknown) | undefined;
}

export function schemaCheckFrom(
  caller: string,
  { schema, onInvalidMatch }: SchemaOptions,
  detail: MatchDetail,
): SchemaCheck | undefined {
  checkOptionalFunction(caller, 'onInvalidMatch', onInvalidMatch);
  if (schema === undefined) {
    if (onInvalidMatch === undefined) return undefined;
    throw new TypeError(mustBe(caller, 'schema', 'given to use onInvalidMatch', schema));
  }
  if (isStandardSchema(schema)) return new SchemaCheck(caller, schema, onInvalidMatch, detail);
  throw new TypeError(mustBe(caller, 'schema', 'a Standard Schema', schema));
}

/** Turns matches with their locations into what a schema makes of them. */
export class SchemaCheck {
  onInvalid: SchemaOptions['onInvalidMatch'];
  readonly #caller: string;
  readonly #standard: StandardSchema['~standard'];
  readonly #detail: MatchDetail;

  /** `detail` is what the results are to tell. */
  constructor(
    caller: string,
    schema: StandardSchema,
    onInvalid: SchemaOptions['onInvalidMatch'],
    detail: MatchDetail,
  ) {
    this.#caller = caller;
    this.#standard = schema['~standard'];
    this.onInvalid = onInvalid;
    this.#detail = detail;
  }

  /** Asks the schema. Its answer, once it is there, goes to `conclude`. */
  validate(match: JsonMatch): SchemaResult<unknown> | PromiseLike<SchemaResult<unknown>> {
    return this.#standard.validate(match.value);
  }

  /** Returns the result or a `Skipped`, or throws the schema's failure. */
  conclude(match: JsonMatch, answer: SchemaResult<unknown>): unknown {
    if (answer.issues) {
      const error = failureOf(match, Array.from(answer.issues));
      const { onInvalid } = this;
      if (onInvalid === undefined) throw error;
      return new Skipped(onInvalid(error));
    }
    const { value } = answer;
    if (this.#detail === MatchDetail.None) return value;
    const { path, selector } = match;
    return this.#detail === MatchDetail.Path ? { value, path, selector } : { ...match, value };
  }

  /**
   * Does both at once, for a caller that cannot wait. `remedy` names one that can. If its reader has
   * a `waitFor`, that throws what the schema threw.
   */
  applyNow(match: JsonMatch, remedy: string, waitFor?: WaitFor): unknown {
    const answer = this.validate(match);
    if (!isPromiseLike(answer)) return this.conclude(match, answer);
    waitFor?.(answer);
    const problem = `the schema is async or threw, at ${formatPath(match.path)}, and its promise cannot be awaited here`;
    throw refusePromisedAnswer(answer, `${this.#caller}: ${problem}. ${remedy}`);
  }
}

function failureOf(match: JsonMatch, issues: SchemaIssue[]): JsonShapeError {
  const { offset, line, column } = match.location ?? UNKNOWN_LOCATION;
  const location = { offset, line, column, path: formatPath(match.path) };
  const refusesBigint = issues.some((issue) => isAboutBigint(issue, match.value));
  const advice = refusesBigint ? `\n${REMEDIES.roundIntegers}` : '';
  const problem = `A value does not fit the schema: ${showIssues(issues)}${advice}`;
  return new JsonShapeError('schema', describeLocation(problem, location), location, issues);
}

function isAboutBigint({ path = [] }: SchemaIssue, value: unknown): boolean {
  for (const step of path) {
    const key = typeof step === 'object' ? step.key : step;
    value = (Object(value) as Record<PropertyKey, unknown>)[key];
  }
  return typeof value === 'bigint';
}
