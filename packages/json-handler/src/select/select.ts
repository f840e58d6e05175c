import type { ClosableAsyncIterator } from '#internal/async';
import { chunksOfInput, type JsonInput, type JsonSource } from '../decoding/chunks.js';
import { AsyncResults, streamSettingsFrom } from '../results/async-results.js';
import { ChunkPipeline } from '../results/chunk-pipeline.js';
import { notingSource } from '../results/source-notes.js';
import { SyncResults } from '../results/sync-results.js';
import {
  PARSE_OPTIONS,
  type ParseOptions,
  type ReplyOptions,
  settingsFrom,
  type StreamOptions,
} from '../options.js';
import { CheckedAsyncResults, CheckedSyncResults } from './schemas/checked-results.js';
import { connectorOf } from './connector.js';
import type { JsonMatch, JsonMatchLocation, JsonPaths } from './match.js';
import { QUERY_OPTIONS, queryFrom, type QueryOptions } from './query.js';
import { MatchDetail } from './selection.js';

/** An iterator that closes its source on `return()`, on `break` and with `using`. */
export interface ClosableIterator<T> extends IteratorObject<T, undefined> {
  /** Ends the iterator and closes its source. */
  return(): IteratorResult<T, undefined>;
  [Symbol.iterator](): ClosableIterator<T>;
}

const SELECT_OPTIONS = /* @__PURE__ */ ['fenced'].concat(QUERY_OPTIONS);

function selectAsync(
  caller: string,
  source: JsonSource,
  paths: JsonPaths,
  tellsPaths: boolean,
  options: (StreamOptions & ReplyOptions & QueryOptions) | undefined,
): ClosableAsyncIterator<unknown> {
  const settings = streamSettingsFrom(caller, options, SELECT_OPTIONS, source);
  const query = queryFrom(caller, paths, tellsPaths, options);
  const connect = connectorOf(query, settings);
  if (query.detail === MatchDetail.None) return new AsyncResults(caller, source, options, connect);
  if (query.check) query.check.onInvalid = notingSource(source, query.check.onInvalid);
  return new CheckedAsyncResults(query.check, caller, source, options, connect);
}

/**
 * Streams the values that a JSONPath selects, in the order of the text, and checks all the rest
 * without building it. It reads ahead by one chunk, of which it parses 64 kB at a time. `T` comes
 * from a `schema` or from `fields`, and is otherwise taken on trust.
 *
 * @throws JsonPathError at the call; any other JsonError after the values before it.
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
  options?: StreamOptions & ReplyOptions & QueryOptions<T>,
): ClosableAsyncIterator<T> {
  return selectAsync('select', source, paths, false, options) as ClosableAsyncIterator<T>;
}

/**
 * Like {@link select}, but tells with each value where it stands, in the document and in the text.
 *
 * @throws JsonPathError at the call; any other JsonError after the matches before it.
 * @example
 * ```ts
 * const { value: match } = await selectMatches('[1,\n 2]', '$[1]', { locations: true }).next();
 * match?.location; // => { offset: 5, line: 2, column: 2, document: 0 }
 * ```
 */
export function selectMatches<T = unknown>(
  source: JsonSource,
  paths: JsonPaths,
  options: StreamOptions & ReplyOptions & QueryOptions<T> & { readonly locations: true },
): ClosableAsyncIterator<JsonMatch<T> & { location: JsonMatchLocation }>;
/**
 * Like {@link select}, but tells with each value where it stands and which path matched.
 *
 * @throws JsonPathError at the call; any other JsonError after the matches before it.
 * @example
 * ```ts
 * const { value: match } = await selectMatches('{"a": [{"id": 7}]}', '$..id').next();
 * match; // => { value: 7, path: ['a', 0, 'id'], selector: '$..id' }
 * ```
 */
export function selectMatches<T = unknown>(
  source: JsonSource,
  paths: JsonPaths,
  options?: StreamOptions & ReplyOptions & QueryOptions<T>,
): ClosableAsyncIterator<JsonMatch<T>>;
export function selectMatches(
  source: JsonSource,
  paths: JsonPaths,
  options?: StreamOptions & ReplyOptions & QueryOptions,
): ClosableAsyncIterator<unknown> {
  return selectAsync('selectMatches', source, paths, true, options);
}

/**
 * Like {@link select}, for input that is at hand, and without a promise for each value.
 *
 * @throws JsonPathError at the call; any other JsonError after the values before it; TypeError if
 * the `schema` answers with a promise.
 * @example
 * ```ts
 * [...selectSync('{"n": 1}\n{"n": 2}\n', '$.n', { documents: 'lines' })]; // => [1, 2]
 * ```
 */
export function selectSync<T = unknown>(
  input: JsonInput,
  paths: JsonPaths,
  options?: ParseOptions & ReplyOptions & QueryOptions<T>,
): ClosableIterator<T> {
  const settings = settingsFrom('selectSync', options, [...PARSE_OPTIONS, ...SELECT_OPTIONS]);
  const query = queryFrom('selectSync', paths, false, options);
  const chunks = chunksOfInput('selectSync', input);
  const pipeline = new ChunkPipeline('selectSync', connectorOf(query, settings));
  const results = query.check
    ? new CheckedSyncResults(query.check, chunks, pipeline)
    : new SyncResults(chunks, pipeline);
  return results as unknown as ClosableIterator<T>;
}
