import { checkOptions, hasMethod, mustBe, show } from '#internal/arguments';
import {
  isStandardSchema,
  refusePromisedAnswer,
  showIssues,
  type SchemaIssue,
} from '#internal/schema';
import { checkSynchronous } from '../failures/checks.js';
import type { OwnerOptionsWithSchemas, SourceOptions } from '../interfaces/callbacks.js';

/** The option `validate` or `invariant`, ready for use. It throws to refuse what it is shown. */
export type OwnerRule<T> = (caller: string, subject: T) => void;

type RuleName = 'validate' | 'invariant';

/** Checks the names of an owner's options, and returns those that concern it as a source. */
export function toSourceOptions<T>(
  caller: string,
  options?: OwnerOptionsWithSchemas<T>,
): SourceOptions<T> {
  checkOptions(caller, options, ['equals', 'validate', 'invariant']);
  return { equals: options?.equals };
}

export function toRule<T>(
  owner: string,
  name: RuleName,
  option: unknown,
): OwnerRule<T> | undefined {
  if (option === undefined) return undefined;
  if (isStandardSchema(option)) {
    const standard = option['~standard'];
    return (caller, subject) => {
      const result = standard.validate(subject);
      if (hasMethod(result, 'then')) {
        const problem = `${name} must be synchronous, but the schema is async or threw`;
        throw refusePromisedAnswer(result as PromiseLike<unknown>, `${caller}: ${problem}`);
      }
      const { issues } = result as Awaited<typeof result>;
      if (issues) throw refusal(caller, name, subject, issues);
    };
  }
  if (typeof option !== 'function') {
    const rule = typeof option === 'object' ? 'a function or a Standard Schema' : 'a function';
    throw new TypeError(mustBe(owner, name, rule, option));
  }
  const judge = option as (subject: T) => unknown;
  return (caller, subject) => {
    const verdict = judge(subject);
    if (verdict !== undefined) checkVerdict(caller, name, subject, verdict);
  };
}

// Ignoring these results would let everything past a rule that answers and does not throw.
function checkVerdict(caller: string, name: RuleName, subject: unknown, verdict: unknown): void {
  if (verdict === false) throw refusal(caller, name, subject);
  checkSynchronous(caller, name, verdict);
  const issues = verdict === subject ? undefined : issuesOfSafeParse(verdict);
  if (issues) throw refusal(caller, name, subject, issues);
}

/** Valibot has the issues on its result, and Zod on the result's error. */
function issuesOfSafeParse(verdict: unknown): SchemaIssue[] | undefined {
  const result = verdict as { success?: unknown; issues?: unknown; error?: { issues?: unknown } };
  if (verdict === null || result.success !== false) return undefined;
  const issues = result.issues ?? result.error?.issues;
  return Array.isArray(issues) ? issues.map(toIssue) : undefined;
}

function toIssue(issue: unknown): SchemaIssue {
  const isIssue = typeof (issue as Partial<SchemaIssue> | null)?.message === 'string';
  return isIssue ? (issue as SchemaIssue) : { message: show(issue) };
}

function refusal(
  caller: string,
  name: RuleName,
  subject: unknown,
  issues?: readonly SchemaIssue[],
) {
  const message = `${caller}: ${name} refused ${name === 'validate' ? show(subject) : 'the values'}`;
  if (issues === undefined) return new TypeError(message);
  return new TypeError(`${message}: ${showIssues(issues)}`, { cause: issues });
}
