import { EventHandler } from '../../events/calls/handler-call.js';
import type { RuleMatch } from './match-recorder.js';

/** Drops the events of a value. The first has its rule applied, and returns what must be awaited. */
export class MatchDropper extends EventHandler<undefined> {
  readonly #apply: (match: RuleMatch) => void;
  #match: RuleMatch | undefined = undefined;

  constructor(apply: (match: RuleMatch) => void) {
    super();
    this.#apply = apply;
  }

  markNextValue(match: RuleMatch): void {
    this.#match = match;
  }

  onStringPiece(): void {
    return this.onEvent();
  }

  getResult(): undefined {
    return undefined;
  }

  protected onEvent(): void {
    const match = this.#match;
    this.#match = undefined;
    if (match) return this.#apply(match);
  }
}
