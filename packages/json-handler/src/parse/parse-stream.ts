import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import type { JsonSource } from '../decoding/chunks.js';
import { inputToHandler } from '../engine/open-input.js';
import type { StreamOptions } from '../options.js';
import { AsyncResults, streamSettingsFrom } from '../engine/async-results.js';

/**
 * Drives a handler from a stream or any other source, in constant memory, and gives its result. An
 * error or an abort closes the source.
 *
 * @throws JsonSyntaxError or JsonLimitError, as a rejection, after the events of all that came before.
 * @example
 * ```ts
 * await parseStream(new Response('{"ok": true}'), new ValueJsonHandler()); // => { ok: true }
 * ```
 */
export function parseStream<R>(
  source: JsonSource,
  handler: JsonHandler<R>,
  options?: StreamOptions,
): Promise<R> {
  checkHandler('parseStream', handler);
  const settings = streamSettingsFrom('parseStream', options);
  const connect = () => inputToHandler(handler, settings);
  // Nothing is ever delivered, so the first step reads to the end.
  return new AsyncResults('parseStream', source, options, connect)
    .next()
    .then(() => handler.getResult());
}
