import type { AsyncInput, Closing, Failure } from '#internal/async';
import type { SourcesAhead } from './sources-ahead.js';

/** A source whose value is looked after if it arrives while the writer waits for its own reader. */
export class WatchedInput {
  readonly #input: AsyncInput<unknown>;
  #hasAnswer = false;
  #kept: { readonly value: unknown } | Failure | undefined = undefined;

  constructor(
    open: (onAnswer: () => void) => AsyncInput<unknown>,
    wakeWriter: () => void,
    ahead: SourcesAhead,
  ) {
    this.#input = open(() => {
      this.#hasAnswer = true;
      // A writer that has a reader takes the answer at once, which saves the search.
      wakeWriter();
      this.#keepUntaken(ahead);
    });
  }

  /** Does what `AsyncInput.pull` does. */
  pull(): unknown {
    const kept = this.#kept;
    this.#hasAnswer = false;
    if (kept === undefined) return this.#input.pull();
    this.#kept = undefined;
    if ('error' in kept) throw kept.error;
    return kept.value;
  }

  close(hasFailed: boolean): Closing {
    return this.#input.close(hasFailed);
  }

  #keepUntaken(ahead: SourcesAhead): void {
    if (!this.#hasAnswer) return;
    try {
      const value = this.pull();
      this.#kept = { value };
      ahead.watch(value);
    } catch (error) {
      this.#kept = { error };
    }
  }
}
