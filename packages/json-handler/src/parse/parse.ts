import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { wrongDocumentCount } from '../errors/problems.js';
import { chunkFrom, chunksOfInput, type JsonInput } from '../decoding/chunks.js';
import type { InputDecoder } from '../decoding/decoder.js';
import { compilePaths, type PathState } from '../paths/automaton.js';
import { inputTo, inputToHandler } from '../engine/open-input.js';
import { type ParseOptions, settingsFrom } from '../options.js';
import { TapeSelector } from '../select/tape-selector.js';
import { parseShortMessage } from './short-message.js';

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

let wholeDocument: PathState | undefined;

/**
 * Builds the value of one document, like `JSON.parse`, but keeps large integers exact, takes bytes
 * and chunks too, and tells where an error is.
 *
 * @throws JsonSyntaxError or JsonLimitError; JsonHandlingError if `documents` lets a second one or
 * none through.
 * @example
 * ```ts
 * parseValue('{"id": 9007199254740993}'); // => { id: 9007199254740993n }
 * parseValue('[1, 2,] // two', { syntax: 'jsonc' }); // => [1, 2]
 * ```
 */
export function parseValue(input: JsonInput, options?: ParseOptions): unknown {
  const message = options === undefined ? parseShortMessage(input) : undefined;
  if (message !== undefined) return message;

  const settings = settingsFrom('parseValue', options);
  const values: unknown[] = [];
  const keep = (found: unknown[]) => {
    if (values.length + found.length > 1) throw wrongDocumentCount('parseValue', 'a second');
    values.push(found[0]);
  };
  wholeDocument ??= compilePaths('parseValue', '$');
  readAll(
    'parseValue',
    input,
    inputTo(new TapeSelector(wholeDocument, settings, false, keep), settings),
  );
  if (values.length === 0) throw wrongDocumentCount('parseValue', 'none');
  return values[0];
}
