import {
  AsyncBase,
  type AsyncInput,
  type Failure,
  isDone,
  isWait,
  type Step,
} from '#internal/async';
import { DONE } from '#internal/sync';

/** About what a pipe holds, so that each write wakes its reader once. */
const WRITE_LENGTH = 0xc000;

/** A line for each match, in pieces. What it has goes out before a wait and before an error. */
export class MatchLines extends AsyncBase<string> {
  readonly #matches: AsyncInput<string>;
  readonly #isRaw: boolean;
  #remaining: number;
  #failure: Failure | undefined = undefined;

  constructor(matches: AsyncIterable<string>, limit: number, isRaw: boolean) {
    super();
    this.#matches = this.open(matches);
    this.#remaining = limit;
    this.#isRaw = isRaw;
  }

  protected compute(): Step<string> {
    if (this.#failure) throw this.#failure.error;
    let lines = '';
    try {
      for (; this.#remaining > 0 && lines.length < WRITE_LENGTH; this.#remaining--) {
        const match = this.#matches.pull();
        if (isWait(match) || isDone(match)) return lines || match;
        lines += `${this.#isRaw && match.startsWith('"') ? (JSON.parse(match) as string) : match}\n`;
      }
      return lines || DONE;
    } catch (error) {
      this.#failure = { error };
      return lines;
    }
  }
}
