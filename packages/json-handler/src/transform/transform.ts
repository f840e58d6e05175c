import type { ClosableAsyncIterator } from '#internal/async';
import { JsonHandlingError } from '../errors/errors.js';
import { Replacement, type ReplaceRules } from './replacement.js';
import type { JsonSource } from '../decoding/chunks.js';
import { inputToHandler } from '../engine/open-input.js';
import type { StreamOptions } from '../options.js';
import { AsyncResults, streamSettingsFrom } from '../engine/async-results.js';
import type { ChunkWriter } from '../engine/chunk-pipeline.js';
import { streamIndentFrom } from '../stringify/stringify-stream.js';
import { type LayoutOptions, TextWriter } from '../stringify/text-writer.js';

/** How {@link transform} reads and writes. */
export interface TransformOptions extends StreamOptions, LayoutOptions {}

/**
 * Streams JSON text with the values at some paths replaced or left out, as `ReplaceJsonHandler` does.
 * Other numbers stay as written. With `documents: 'lines'` or `'many'`, each ends with a newline. It
 * reads ahead as {@link select} does.
 *
 * @throws JsonPathError at the call. Any other error comes after the text before it.
 * @example
 * ```ts
 * const rules = { '$.token': REMOVE, '$.name': (name: string) => name.toUpperCase() };
 * let text = '';
 * for await (const piece of transform('{"name":"ada","token":"x","n":1.0}', rules)) text += piece;
 * text; // => '{"name":"ADA","n":1.0}'
 * ```
 */
export function transform(
  source: JsonSource,
  rules: ReplaceRules,
  options?: TransformOptions,
): ClosableAsyncIterator<string> {
  const settings = streamSettingsFrom('transform', options, ['indent']);
  const indent = streamIndentFrom('transform', options);
  const isSeveral = settings.documents !== 'one';

  function connect(deliver: (pieces: string[]) => void): ChunkWriter {
    const writer = new TextWriter(indent, isSeveral, (piece) => deliver([piece]));
    const decoder = inputToHandler(new Replacement('transform', writer, rules), settings);
    const thenFlush = (step: () => void) => {
      try {
        step();
      } finally {
        writer.flush();
      }
    };
    return {
      write: (chunk) => thenFlush(() => decoder.write(chunk)),
      end() {
        thenFlush(() => decoder.end());
        if (isSeveral || writer.hasDocument) return;
        const problem = 'a rule removed the only document, and nothing at all is not JSON';
        throw new JsonHandlingError('document-count', `transform: ${problem}`);
      },
    };
  }
  return new AsyncResults('transform', source, options, connect);
}
