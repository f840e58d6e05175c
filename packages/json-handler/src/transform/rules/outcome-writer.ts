import { ignore } from '#internal/async';
import { InvalidJsonValueError } from '../../errors/errors.js';
import type { JsonHandler } from '../../events/json-handler.js';
import { formatPath, type JsonPathKeys } from '../../paths/format.js';
import { isPromise } from '../../results/promises.js';
import { SourceSearch } from '../../stringify/streaming/source-search.js';
import { walkerFor } from '../../stringify/text-walker.js';
import type { ValueWalker } from '../../stringify/value-walker.js';
import { OrderedValue } from './ordered-value.js';
import { isMadeRule } from './rules.js';

/** Refuses what a rule's function returns by mistake, before anything of it is written. */
export function checkOutcome(outcome: unknown, path: JsonPathKeys): void {
  if (isMadeRule(outcome)) {
    const problem = 'rename and setTo are rules themselves, and a function cannot return them';
    throw new InvalidJsonValueError(problem, formatPath(path));
  }
  if (outcome !== undefined && !isPromise(outcome)) return;
  abandon(outcome);
  const problem = `A rule must return a value, REMOVE or KEEP, got ${outcome ? 'a promise' : 'undefined'}`;
  throw new InvalidJsonValueError(problem, formatPath(path));
}

/** Describes to a handler the values that rules return. */
export class OutcomeWriter {
  readonly #target: JsonHandler<unknown>;
  readonly #walker: ValueWalker;

  constructor(target: JsonHandler<unknown>, allowsNonFinite: boolean | undefined) {
    this.#target = target;
    this.#walker = walkerFor(target, { allowsNonFinite, refusePromise });
  }

  write(outcome: unknown, path: JsonPathKeys): void {
    if (outcome instanceof OrderedValue) {
      return outcome.describeTo(this.#target, (name, value) => this.write(value, [...path, name]));
    }
    try {
      this.#walker.walk(outcome, path);
    } catch (error) {
      abandon(outcome);
      throw error;
    }
  }
}

function refusePromise(promise: PromiseLike<unknown>): string {
  abandon(promise);
  return 'What a rule returns must not hold a promise';
}

/** An error tells of the mistake, and a rejection on top of that would end the process. */
function abandon(outcome: unknown): void {
  const onThenable = (thenable: object) => {
    if (isPromise(thenable)) thenable.catch(ignore);
  };
  new SourceSearch({ onSource: ignore, onThenable }).search(outcome);
}
