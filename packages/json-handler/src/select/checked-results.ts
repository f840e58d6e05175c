// The iterators of a query with a schema. Each match is checked only when it is asked for.
import { AGAIN, isMarker, type Step } from '#internal/async';
import { closeAndThrow } from '#internal/sync';
import { AsyncResults } from '../results/async-results.js';
import { SyncResults } from '../results/sync-results.js';
import type { JsonMatch } from './match.js';
import { type SchemaCheck, Skipped } from './schema-check.js';

export class CheckedAsyncResults extends AsyncResults<unknown> {
  readonly #check: SchemaCheck;

  constructor(check: SchemaCheck, ...rest: ConstructorParameters<typeof AsyncResults<unknown>>) {
    super(...rest);
    this.#check = check;
  }

  protected override compute(): Step<unknown> {
    const step = super.compute();
    if (isMarker(step)) return step;
    const match = step as JsonMatch;
    return this.after(this.#check.validate(match), (answer) => {
      const result = this.#check.conclude(match, answer);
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
        const value = this.#check.applyNow(step.value as JsonMatch, 'Use select');
        if (!(value instanceof Skipped)) return { value, done: false };
      } catch (error) {
        return closeAndThrow({ close: () => this.return() }, error);
      }
    }
  }
}
