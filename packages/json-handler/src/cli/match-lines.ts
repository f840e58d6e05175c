import {
  AsyncBase,
  type AsyncInput,
  type Failure,
  isDone,
  isWait,
  type Step,
} from '#internal/async';
import { DONE } from '#internal/pull';
import { DEFAULT_SETTINGS } from '../options.js';
import { PIECE_LENGTH } from '../stringify/text-buffer.js';
import { TextWriter } from '../stringify/text-writer.js';
import { ValueWalker } from '../stringify/value-walker.js';

/**
 * A line for each match, in pieces. What it has goes out before a wait and before an error. Unlike
 * `stringifyStream`, it writes `NaN` and the infinities, and can leave strings as they are.
 */
export class MatchLines extends AsyncBase<string> {
  readonly #matches: AsyncInput<unknown>;
  readonly #isRaw: boolean;
  readonly #writer = new TextWriter('', true);
  readonly #walker = new ValueWalker(this.#writer, true);
  /** What comes before the writer's text. */
  #text = '';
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
        if (this.#writer.hasPiece || this.#text.length >= PIECE_LENGTH) break;
        const match = this.#matches.pull();
        if (isWait(match) || isDone(match)) return this.#take() || match;
        this.#add(match);
      }
      return this.#take() || DONE;
    } catch (error) {
      this.#failure = { error };
      return this.#take();
    }
  }

  #add(match: unknown): void {
    if (this.#isRaw && typeof match === 'string') this.#text += `${this.#writer.take()}${match}\n`;
    else {
      this.#walker.walk(match);
      this.#writer.onDocumentEnd();
    }
  }

  #take(): string {
    const piece = this.#text + this.#writer.take();
    this.#text = '';
    return piece;
  }
}
