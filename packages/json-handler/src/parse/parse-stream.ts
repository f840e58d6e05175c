import type { JsonSource } from '../decoding/chunks.js';
import { AsyncResults, streamSettingsFrom } from '../results/async-results.js';
import type { ChunkWriter } from '../results/chunk-pipeline.js';
import { inputToEmitter, inputToHandler } from '../events/emitters/open-input.js';
import { noteSource } from '../results/source-notes.js';
import { CallQueue } from '../results/call-queue.js';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import type { StreamOptions, WaitFor } from '../options.js';
import { checkOptionalBoolean } from '#internal/arguments';
import { AwaitingEmitter } from '../events/emitters/awaiting-emitter.js';

/** How {@link parseStream} reads, and calls its handler. */
export interface ParseStreamOptions extends StreamOptions {
  /** Awaits a promise that a handler's method returns before the next event, and fails if it rejects. */
  readonly awaitHandler?: boolean | undefined;
}

/**
 * Drives a handler from a stream or any other source, in constant memory, and gives its result. An
 * error or an abort closes the source. What the handler returns is ignored, unless `awaitHandler` is set.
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
  options?: ParseStreamOptions,
): Promise<R> {
  checkHandler('parseStream', handler);
  const settings = streamSettingsFrom('parseStream', options, ['awaitHandler'], source);
  const { awaitHandler = false } = options ?? {};
  checkOptionalBoolean('parseStream', 'awaitHandler', awaitHandler);

  function connect(_deliver: unknown, waitFor: WaitFor): ChunkWriter {
    if (!awaitHandler) return inputToHandler(handler, { ...settings, waitFor });
    const calls = new CallQueue();
    const emitter = new AwaitingEmitter(handler, { ...settings, waitFor }, calls);
    return Object.assign(inputToEmitter(emitter, handler), { calls });
  }
  // Nothing is ever delivered, so the first step reads to the end.
  return new AsyncResults('parseStream', source, options, connect)
    .next()
    .then(() => handler.getResult())
    .catch((error: unknown) => {
      noteSource(source, error);
      throw error;
    });
}
