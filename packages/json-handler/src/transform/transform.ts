import type { ClosableAsyncIterator } from '#internal/async';
import type { JsonSource } from '../decoding/chunks.js';
import { AsyncResults, streamSettingsFrom } from '../results/async-results.js';
import type { ChunkWriter } from '../results/chunk-pipeline.js';
import { inputTo } from '../events/emitters/open-input.js';
import { JsonHandlingError } from '../errors/errors.js';
import type { StreamOptions, WaitFor } from '../options.js';
import { streamIndentFrom } from '../stringify/stringify-stream.js';
import { PIECE_LENGTH } from '../stringify/text-buffer.js';
import type { LayoutOptions } from '../stringify/text-writer.js';
import { type ReplaceRules, RuleSet } from './rules.js';
import { TapeRewriter } from './tape-rewriter.js';

/** How {@link transform} reads and writes. */
export interface TransformOptions extends StreamOptions, LayoutOptions {}

/**
 * Streams JSON text with the values at some paths replaced or left out, as `ReplaceJsonHandler` does.
 * Other numbers stay as written. With `documents: 'lines'` or `'many'`, each ends with a newline. It
 * reads ahead as {@link select} does, and holds no string that it copies or removes.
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
  const settings = streamSettingsFrom('transform', options, ['indent'], source);
  const indent = streamIndentFrom('transform', options);
  const ruleSet = new RuleSet('transform', rules);

  function connect(deliver: (pieces: string[]) => void, waitFor: WaitFor): ChunkWriter {
    let piece = '';
    const flush = () => {
      if (piece !== '') deliver([piece]);
      piece = '';
    };
    const rewriter = new TapeRewriter(ruleSet, settings, indent, (text) => {
      piece += text;
      if (piece.length >= PIECE_LENGTH) flush();
    });
    const decoder = inputTo(rewriter, { ...settings, waitFor });
    const thenFlush = (step: () => void) => {
      try {
        step();
      } finally {
        flush();
      }
    };
    return {
      get isDoomed() {
        return decoder.isDoomed;
      },
      flush,
      write: (chunk) => thenFlush(() => decoder.write(chunk)),
      end() {
        thenFlush(() => decoder.end());
        if (settings.documents !== 'one' || rewriter.hasDocument) return;
        const problem = 'a rule removed the only document, and nothing at all is not JSON';
        throw new JsonHandlingError('document-count', `transform: ${problem}`);
      },
    };
  }
  return new AsyncResults('transform', source, options, connect);
}
