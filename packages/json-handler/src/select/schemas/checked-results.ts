// The iterators of matches. Each gets its path, and is checked by the schema, only when it is asked for.
import { AGAIN, isMarker, type Step } from '#internal/async';
import { closeAndThrow } from '#internal/sync';
import { AsyncResults } from '../../results/async-results.js';
import { SyncResults } from '../../results/sync-results.js';
import { finishMatch } from '../match.js';
import { type SchemaCheck, Skipped } from './schema-check.js';

export class CheckedAsyncResults extends AsyncResults<unknown> {
  readonly #check: SchemaCheck | undefined;

  constructor(
    check: SchemaCheck | undefined,
    ...rest: ConstructorParameters<typeof AsyncResults<unknown>>
  ) {
    super(...rest);
    this.#check = check;
  }

  protected override compute(): Step<unknown> {
    const step = super.compute();
    if (isMarker(step)) return step;
    const match = finishMatch(step);
    const check = this.#check;
    if (check === undefined) return match;
    return this.after(check.validate(match), (answer) => {
      const result = check.conclude(match, answer);
      return result instanceof Skipped ? this.after(result.promise, () => AGAIN) : result;
    });
  }
}

export class CheckedSyncResults extends SyncResults<unknown> {
  readonly #check: SchemaCheck;

  constructor(check: SchemaCheck, ...rest: ConstructorParameters<typeof SyncResults<unknown>>) {
    super(...rest);
    this.#check = check;
  }

  override next(): IteratorResult<unknown, undefined> {
    for (;;) {
      const step = super.next();
      if (step.done) return step;
      try {
        const value = this.#check.applyNow(finishMatch(step.value), 'Use select');
        if (!(value instanceof Skipped)) return { value, done: false };
      } catch (error) {
        return closeAndThrow({ close: () => this.return() }, error);
      }
    }
  }
}
