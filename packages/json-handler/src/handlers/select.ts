import { checkFunction } from '#internal/arguments';
import { compilePaths, type PathState } from '../paths/automaton.js';
import { type MatchOptions, type Settings, settingsFrom } from '../options.js';
import { offerTapeConsumer } from '../engine/open-input.js';
import type { TapeConsumer } from '../engine/tape.js';
import { MatchCollector } from '../select/match-collector.js';
import type { JsonMatch, JsonPaths } from '../select/match.js';
import { TapeSelector } from '../select/tape-selector.js';
import { ForwardingJsonHandler } from '../events/forwarding.js';
import { withOptions } from '../events/value-builder.js';

/**
 * Calls `onMatch` with each value that one of the paths selects, as soon as it is complete. It holds
 * one match at a time, with the matches inside it.
 *
 * @throws JsonPathError if a path is malformed or cannot stream.
 * @example
 * ```ts
 * const found: JsonMatch[] = [];
 * describeValue({ a: [7] }, new SelectJsonHandler('$.a[*]', (match) => found.push(match)));
 * found; // => [{ value: 7, path: ['a', 0], selector: '$.a[*]' }]
 * ```
 */
export class SelectJsonHandler<T = unknown> extends ForwardingJsonHandler<undefined> {
  readonly #root: PathState;
  readonly #onMatch: (match: JsonMatch) => void;
  readonly #options: MatchOptions;

  constructor(paths: JsonPaths, onMatch: (match: JsonMatch<T>) => void, options?: MatchOptions) {
    const root = compilePaths('SelectJsonHandler', paths);
    checkFunction('SelectJsonHandler', 'onMatch', onMatch);
    settingsFrom('SelectJsonHandler', options, ['numbers', 'duplicateNames', 'maxMatchSize']);
    super(new MatchCollector(root, onMatch as (match: JsonMatch) => void, options));
    this.#root = root;
    this.#onMatch = onMatch as (match: JsonMatch) => void;
    this.#options = { ...options };
    offerTapeConsumer(this, (settings) => this.#tapeConsumer(settings));
  }

  /** Events can be done without, unless a subclass or a spy listens to them. */
  #tapeConsumer(settings: Settings): TapeConsumer | undefined {
    const isPlain = Object.getPrototypeOf(this) === SelectJsonHandler.prototype;
    if (!isPlain || Object.keys(this).length > 0) return undefined;
    const onMatch = this.#onMatch;
    return new TapeSelector(this.#root, withOptions(settings, this.#options), true, (found) => {
      for (const match of found) onMatch(match as JsonMatch);
    });
  }
}
