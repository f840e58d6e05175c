import { getHeapStatistics } from 'node:v8';
import {
  AsyncBase,
  type AsyncInput,
  type Failure,
  isDone,
  isWait,
  type Step,
  WAIT,
} from '#internal/async';
import { DONE } from '#internal/pull';
import { type JsonSource, type ParseOptions, rawNumber, select } from '../index.js';
import { DEFAULT_SETTINGS } from '../options.js';
import { TextWriter } from '../stringify/text-writer.js';
import { ValueWalker } from '../stringify/value-walker.js';
import type { SelectCall } from './call.js';
import { visible } from './visible.js';

/** A built match can take this many bytes for each byte of its text. */
const MOST_GROWTH = 32;
const PIECE_LENGTH = 0x10000;

/** The lines of the matches, in pieces. What it has goes out before a wait and before an error. */
class MatchLines extends AsyncBase<string> {
  readonly #matches: AsyncInput<unknown>;
  readonly #lineOf: (match: unknown) => string;
  #remaining: number;
  #failure: Failure | undefined = undefined;

  constructor(matches: AsyncIterable<unknown>, limit: number, lineOf: (match: unknown) => string) {
    super();
    this.#matches = this.open(matches);
    this.#lineOf = lineOf;
    this.#remaining = limit;
  }

  protected compute(): Step<string> {
    if (this.#failure) throw this.#failure.error;
    let piece = '';
    try {
      while (this.#remaining > 0 && piece.length < PIECE_LENGTH) {
        const match = this.#matches.pull();
        if (isWait(match)) return piece || WAIT;
        if (isDone(match)) break;
        piece += this.#lineOf(match);
        this.#remaining--;
      }
    } catch (error) {
      this.#failure = { error };
      return piece;
    }
    return piece || DONE;
  }
}

/**
 * The output of `x-json select`.
 *
 * @throws JsonPathError at the call.
 */
export function selectText(
  source: JsonSource,
  options: ParseOptions,
  { path, where, fields, limit, isRaw }: SelectCall,
  isTerminal: boolean,
): AsyncIterable<string> {
  // A match that would fill the heap gets an error, and not a crash.
  const maxMatchSize = Math.floor(getHeapStatistics().heap_size_limit / MOST_GROWTH);
  const query = { where, fields, required: true, numbers: rawNumber, maxMatchSize };
  const matches = select(source, path, { ...options, ...query });

  const writer = new TextWriter('', true);
  writer.attachParser({
    settings: { ...DEFAULT_SETTINGS, allowNonFinite: true },
    locate: () => undefined,
  });
  const walker = new ValueWalker(writer, true);
  return new MatchLines(matches, limit, (match) => {
    if (isRaw && typeof match === 'string') return `${isTerminal ? visible(match) : match}\n`;
    walker.walk(match);
    return `${visible(writer.take())}\n`;
  });
}
