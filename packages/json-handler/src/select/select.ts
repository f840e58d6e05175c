import type { ClosableAsyncIterator } from '#internal/async';
import { chunksOfInput, type JsonInput, type JsonSource } from '../decoding/chunks.js';
import { compilePaths } from '../paths/automaton.js';
import { inputTo } from '../engine/open-input.js';
import { type ParseOptions, type Settings, settingsFrom, type StreamOptions } from '../options.js';
import type { JsonMatch, JsonPaths } from './match.js';
import { TapeSelector } from './tape-selector.js';
import { AsyncResults, streamSettingsFrom } from '../engine/async-results.js';
import { ChunkPipeline } from '../engine/chunk-pipeline.js';
import { SyncResults } from '../engine/sync-results.js';

/** An iterator that closes its source on `return()`, on `break` and with `using`. */
export interface ClosableIterator<T> extends IteratorObject<T, undefined> {
  /** Ends the iterator and closes its source. */
  return(): IteratorResult<T, undefined>;
  [Symbol.iterator](): ClosableIterator<T>;
}

function selection(caller: string, paths: JsonPaths, settings: Settings, tellsPaths: boolean) {
  const root = compilePaths(caller, paths);
  return (deliver: (found: never[]) => void) =>
    inputTo(
      new TapeSelector(root, settings, tellsPaths, deliver as (found: unknown[]) => void),
      settings,
    );
}

/**
 * Streams the values that a JSONPath selects, in the order of the text, and checks all the rest
 * without building it. It reads ahead by one chunk, of which it parses 64 kB at a time. `T` is taken
 * on trust.
 *
 * @throws JsonPathError at the call; JsonSyntaxError or JsonLimitError after the values before it.
 * @example
 * ```ts
 * import { createReadStream } from 'node:fs';
 *
 * let strongest = 0;
 * const file = createReadStream('quakes.json');
 * for await (const magnitude of select<number>(file, '$.features[*].properties.mag')) {
 *   strongest = Math.max(strongest, magnitude);
 * }
 * strongest; // => 6.4
 * ```
 */
export function select<T = unknown>(
  source: JsonSource,
  paths: JsonPaths,
  options?: StreamOptions,
): ClosableAsyncIterator<T> {
  const connect = selection('select', paths, streamSettingsFrom('select', options), false);
  return new AsyncResults<T>('select', source, options, connect);
}

/**
 * Like {@link select}, but tells with each value where it stands and which path matched.
 *
 * @throws JsonPathError at the call; JsonSyntaxError or JsonLimitError after the matches before it.
 * @example
 * ```ts
 * const { value: match } = await selectMatches('{"a": [{"id": 7}]}', '$..id').next();
 * match; // => { value: 7, path: ['a', 0, 'id'], selector: '$..id' }
 * ```
 */
export function selectMatches<T = unknown>(
  source: JsonSource,
  paths: JsonPaths,
  options?: StreamOptions,
): ClosableAsyncIterator<JsonMatch<T>> {
  const settings = streamSettingsFrom('selectMatches', options);
  const connect = selection('selectMatches', paths, settings, true);
  return new AsyncResults<JsonMatch<T>>('selectMatches', source, options, connect);
}

/**
 * Like {@link select}, for input that is at hand, and without a promise for each value.
 *
 * @throws JsonPathError at the call; JsonSyntaxError or JsonLimitError after the values before it.
 * @example
 * ```ts
 * [...selectSync('{"n": 1}\n{"n": 2}\n', '$.n', { documents: 'lines' })]; // => [1, 2]
 * ```
 */
export function selectSync<T = unknown>(
  input: JsonInput,
  paths: JsonPaths,
  options?: ParseOptions,
): ClosableIterator<T> {
  const connect = selection('selectSync', paths, settingsFrom('selectSync', options), false);
  const chunks = chunksOfInput('selectSync', input);
  return new SyncResults(
    chunks,
    new ChunkPipeline<T>('selectSync', connect),
  ) as unknown as ClosableIterator<T>;
}
