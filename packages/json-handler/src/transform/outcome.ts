import { ignore } from '#internal/async';
import { InvalidJsonValueError } from '../errors/errors.js';
import type { JsonHandler } from '../events/json-handler.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { ValueWalker } from '../stringify/value-walker.js';
import { KEEP } from './rules.js';

/** Refuses what a rule's function returns by mistake. */
export function checkOutcome(outcome: unknown, path: JsonPathKeys): void {
  if (outcome !== undefined && !(outcome instanceof Promise)) return;
  // The error below tells of the mistake, and a rejection on top of it would end the process.
  outcome?.catch(ignore);
  const problem = `A rule must return a value, REMOVE or KEEP, got ${outcome ? 'a promise' : 'undefined'}`;
  throw new InvalidJsonValueError(problem, formatPath(path));
}

/** Refuses a `KEEP` inside a value, which would be left out without a word like any other symbol. */
class OutcomeWalker extends ValueWalker {
  protected override convert(source: unknown): void {
    if (source === KEEP) throw this.refusal('KEEP must be all that a rule returns, and not a part');
    super.convert(source);
  }
}

/** Gives a handler the events of the value that a rule's function has returned. */
export function describeOutcome(
  outcome: unknown,
  path: JsonPathKeys,
  handler: JsonHandler<unknown>,
  allowsNonFinite: boolean,
): void {
  new OutcomeWalker(handler, allowsNonFinite, path).walk(outcome);
}
