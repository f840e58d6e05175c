import type { StandardSchema } from '#internal/schema';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { wrongDocumentCount } from '../errors/problems.js';
import { chunkFrom, chunksOfInput, type JsonInput } from '../decoding/chunks.js';
import type { InputDecoder } from '../decoding/decoder.js';
import { inputToHandler } from '../events/emitters/open-input.js';
import { inputOrReplyTo } from '../events/emitters/open-reply.js';
import {
  PARSE_OPTIONS,
  type ParseOptions,
  type ReplyOptions,
  type Settings,
  settingsFrom,
} from '../options.js';
import { MemberSearch } from '../revive/member-search.js';
import { type MemberFinder, Note } from '../revive/note.js';
import type { ReviveOptions } from '../revive/rules.js';
import { finishMatch } from '../select/match.js';
import type { NotedMatch } from '../select/schemas/match-check.js';
import { TapeSelector } from '../select/tape-selector.js';
import { parseShortMessage } from './short-message.js';
import { parseWholeText } from './whole-text.js';
import { Query, type QueryOptions, queryFrom } from '../select/query.js';

function readAll(caller: string, input: JsonInput, decoder: InputDecoder): void {
  for (const chunk of chunksOfInput(caller, input)) decoder.write(chunkFrom(caller, chunk));
  decoder.end();
}

/**
 * Drives a handler from JSON text, and returns its result.
 *
 * @throws JsonSyntaxError or JsonLimitError, after the events of all that came before.
 * @example
 * ```ts
 * parse('[ 1.50, "a" ]', new TextJsonHandler()); // => '[1.50,"a"]'
 * ```
 */
export function parse<R>(input: JsonInput, handler: JsonHandler<R>, options?: ParseOptions): R {
  checkHandler('parse', handler);
  readAll('parse', input, inputToHandler(handler, settingsFrom('parse', options)));
  return handler.getResult();
}

/** Finds a member by reading the input again, if that is one piece with nothing to skip. */
function rereading(input: JsonInput, settings: Settings): MemberFinder | undefined {
  const isOnePiece = typeof input === 'string' || input instanceof Uint8Array;
  if (!isOnePiece || settings.onInvalidLine) return undefined;
  return {
    find(keys) {
      const search = new MemberSearch(keys, settings);
      readAll('parseValue', input, inputOrReplyTo(search, settings));
      return search.position;
    },
  };
}

/** Builds the one document from the tape. If the query has a check, it gives a `NotedMatch`. */
function readDocument(input: JsonInput, settings: Settings, query: Query): unknown {
  const results: unknown[] = [];
  const keep = (found: unknown[]) => {
    if (results.length + found.length > 1) throw wrongDocumentCount('parseValue', 'a second');
    results.push(found[0]);
  };
  const start = () => {
    const selection = query.start(settings);
    if (selection.notes) selection.notes.documentText = rereading(input, settings);
    return selection;
  };
  const { walker } = new TapeSelector(start, settings, keep);
  readAll('parseValue', input, inputOrReplyTo(walker, settings));
  if (results.length === 0) throw wrongDocumentCount('parseValue', 'none');
  return query.check ? finishMatch(results[0]) : results[0];
}

function matchOfDocument(value: unknown, finder: MemberFinder | undefined): NotedMatch {
  const note = new Note(undefined, 0, false);
  note.finder = finder;
  return { value, path: [], selector: '$', note };
}

const VALUE_OPTIONS = /* @__PURE__ */ PARSE_OPTIONS.concat('revive', 'schema', 'fenced');

/**
 * Builds the value of one document, and returns what a Standard Schema makes of it.
 *
 * @throws JsonShapeError if the schema refuses it; TypeError if it answers with a promise; and all
 * that it throws without one.
 * @example
 * ```ts
 * const validate = (value: unknown) =>
 *   typeof value === 'string' ? { value: new URL(value) } : { issues: [{ message: 'No text' }] };
 * const schema = { '~standard': { version: 1, validate } } as const;
 * parseValue('"https://example.com/a"', { schema }).pathname; // => '/a'
 * parseValue('7', { schema }); // throws JsonShapeError
 * ```
 */
export function parseValue<T>(
  input: JsonInput,
  options: ParseOptions & ReplyOptions & ReviveOptions & { readonly schema: StandardSchema<T> },
): T;
/**
 * Builds the value of one document, like `JSON.parse`, but keeps large integers exact, takes bytes
 * and chunks too, and tells where an error is.
 *
 * @throws JsonSyntaxError or JsonLimitError; JsonHandlingError if `documents` lets a second one or
 * none through; JsonShapeError if a function of `revive` throws.
 * @example
 * ```ts
 * parseValue('{"id": 9007199254740993}'); // => { id: 9007199254740993n }
 * parseValue('[1, 2,] // two', { syntax: 'jsonc' }); // => [1, 2]
 * parseValue('{"tags": [1]}', { revive: { '$.tags': (tags: number[]) => new Set(tags) } }); // => { tags: new Set([1]) }
 * ```
 */
export function parseValue(
  input: JsonInput,
  options?: ParseOptions &
    ReplyOptions &
    ReviveOptions & { readonly schema?: StandardSchema | undefined },
): unknown;
export function parseValue(input: JsonInput, options?: ParseOptions & QueryOptions): unknown {
  const message = options === undefined ? parseShortMessage(input) : undefined;
  if (message !== undefined) return message;

  const settings = settingsFrom('parseValue', options, VALUE_OPTIONS);
  // Any other option of a query that the object inherits is not for this function.
  const { revive, schema } = options ?? {};
  const query = queryFrom('parseValue', '$', false, { revive, schema });
  const { check } = query;
  const value = check?.needsReader(settings) ? undefined : parseWholeText(input, settings);
  if (check === undefined)
    return value === undefined ? readDocument(input, settings, query) : value;
  const match =
    value === undefined
      ? (readDocument(input, settings, query) as NotedMatch)
      : matchOfDocument(value, rereading(input, settings));
  return check.applyNow(match, "Use select(source, '$')");
}
