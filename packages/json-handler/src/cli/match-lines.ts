import {
  AsyncBase,
  type AsyncInput,
  type Failure,
  isDone,
  isWait,
  type Step,
} from '#internal/async';
import { DONE } from '#internal/sync';
import { DEFAULT_SETTINGS } from '../options.js';
import { isRawNumber } from '../stringify/raw-number.js';
import { TextWriter } from '../stringify/text-writer.js';
import { ValueWalker } from '../stringify/value-walker.js';

/** About what a pipe holds, so that each write wakes its reader once. */
const WRITE_LENGTH = 0xc000;

/**
 * A line for each match, in pieces. What it has goes out before a wait and before an error. Unlike
 * `stringifyStream`, it writes `NaN` and the infinities, and can leave strings as they are.
 */
export class MatchLines extends AsyncBase<string> {
  readonly #matches: AsyncInput<unknown>;
  readonly #isRaw: boolean;
  readonly #writer = new TextWriter('', true);
  readonly #walker = new ValueWalker(this.#writer, { allowsNonFinite: true });
  #remaining: number;
  #failure: Failure | undefined = undefined;

  constructor(matches: AsyncIterable<unknown>, limit: number, isRaw: boolean) {
    super();
    this.#matches = this.open(matches);
    this.#remaining = limit;
    this.#isRaw = isRaw;
    const settings = { ...DEFAULT_SETTINGS, allowNonFinite: true };
    this.#writer.attachParser({ settings, locate: () => undefined });
  }

  protected compute(): Step<string> {
    if (this.#failure) throw this.#failure.error;
    try {
      for (; this.#remaining > 0; this.#remaining--) {
        if (this.#writer.buffer.length >= WRITE_LENGTH) break;
        const match = this.#matches.pull();
        if (isWait(match) || isDone(match)) return this.#writer.take() || match;
        this.#add(match);
      }
      return this.#writer.take() || DONE;
    } catch (error) {
      this.#failure = { error };
      return this.#writer.take();
    }
  }

  #add(match: unknown): void {
    const { buffer } = this.#writer;
    if (isRawNumber(match)) buffer.addText(match.text);
    else if (typeof match !== 'string') this.#walker.walk(match);
    else if (this.#isRaw) buffer.addText(match);
    else buffer.addQuoted(match);
    this.#writer.onDocumentEnd();
  }
}
