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
import { describeLocation, type JsonLocation, shortenPath } from '../../errors/location.js';
import { wordsFor } from '../../errors/remedies.js';
import { JsonShapeError } from '../../errors/shape-error.js';
import type { WaitFor } from '../../options.js';
import { formatPath, type JsonPathKeys } from '../../paths/format.js';
import { isPromise } from '../../results/promises.js';
import type { JsonMatch } from '../match.js';
import { MatchDetail } from '../selection.js';

/** Stands for the result of a match that has gone to `onInvalidMatch`. */
export class Skipped {
  /** It is there if that function is async. */
  readonly promise: Promise<unknown> | undefined;

  constructor(returned: unknown) {
    this.promise = isPromise(returned) ? returned : undefined;
  }
}

export interface SchemaOptions {
  readonly schema?: StandardSchema | undefined;
  readonly onInvalidMatch?: ((error: JsonShapeError) => unknown) | undefined;
}

/** Checks both options, and returns the schema to use. */
export function schemaFrom(
  caller: string,
  options: SchemaOptions,
  otherwise?: StandardSchema,
): StandardSchema | undefined {
  const { schema = otherwise, onInvalidMatch } = options;
  checkOptionalFunction(caller, 'onInvalidMatch', onInvalidMatch);
  if (schema === undefined) {
    if (onInvalidMatch === undefined) return undefined;
    throw new TypeError(mustBe(caller, 'schema', 'given to use onInvalidMatch', schema));
  }
  if (isStandardSchema(schema)) return schema;
  throw new TypeError(mustBe(caller, 'schema', 'a Standard Schema', schema));
}

/** Turns matches with their locations into what a schema makes of them. */
export abstract class SchemaCheck {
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
      const error = this.errorOf(match, Array.from(answer.issues));
      const { onInvalid } = this;
      if (onInvalid === undefined) throw error;
      return new Skipped(onInvalid(error));
    }
    const { value } = answer;
    if (this.#detail === MatchDetail.None) return value;
    const { path, selector, location } = match;
    return this.#detail === MatchDetail.Path
      ? { value, path, selector }
      : { value, path, selector, location };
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

  protected errorOf(match: JsonMatch, issues: SchemaIssue[]): JsonShapeError {
    const location = this.locate(match, []);
    const refusesBigint = issues.some((issue) => isAboutBigint(issue, match.value));
    const advice = refusesBigint ? `\n${wordsFor('roundIntegers')}` : '';
    const keys = issues[0] ? keysOfIssue(issues[0]) : [];
    const member = keys.length > 0 ? this.locate(match, keys) : location;
    const fault = member.path !== location.path ? describeFault(member) : '';
    const problem = `A value does not fit the schema: ${showIssues(issues)}${fault}${advice}`;
    return new JsonShapeError('schema', describeLocation(problem, location), location, issues);
  }

  /** Where a member of the match's value stands in the input, or else the nearest value around it. */
  protected abstract locate(match: JsonMatch, keys: JsonPathKeys): JsonLocation;
}

function describeFault({ path, line }: JsonLocation): string {
  const inLine = line < 0 ? '' : ` in line ${line}`;
  return `. The first fault is at ${shortenPath(path)}${inLine}, inside the value`;
}

/** The path of an issue, as far as JSON can have it. */
function keysOfIssue({ path = [] }: SchemaIssue): JsonPathKeys {
  const keys: JsonPathKeys = [];
  for (const step of path) {
    const key = typeof step === 'object' ? (Object(step) as typeof step).key : step;
    if (typeof key !== 'string' && typeof key !== 'number') break;
    keys.push(key);
  }
  return keys;
}

function isAboutBigint(issue: SchemaIssue, value: unknown): boolean {
  for (const key of keysOfIssue(issue)) value = (Object(value) as Record<string, unknown>)[key];
  return typeof value === 'bigint';
}
