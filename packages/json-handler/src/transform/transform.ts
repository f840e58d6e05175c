import type { ClosableAsyncIterator } from '#internal/async';
import type { JsonSource } from '../decoding/chunks.js';
import { AsyncResults, streamSettingsFrom } from '../results/async-results.js';
import { Backlog } from '../results/backlog.js';
import type { ChunkWriter } from '../results/chunk-pipeline.js';
import { inputTo } from '../events/emitters/open-input.js';
import { JsonHandlingError } from '../errors/errors.js';
import type { StreamOptions, WaitFor } from '../options.js';
import { streamIndentFrom } from '../stringify/stringify-stream.js';
import { PIECE_LENGTH } from '../events/text-out.js';
import type { LayoutOptions } from '../stringify/text-writer.js';
import { TapeCopier } from '../walk/tape-copier.js';
import { type ReplaceRules, RuleSet } from './rules.js';
import { TapeRewriter } from './tape-rewriter.js';

/** When so much text waits to be taken, the work on a window pauses. */
const MOST_WAITING = 0x100000;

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
    const backlog = new Backlog();
    let piece = '';
    let waiting = 0;
    const flush = () => {
      if (piece !== '') deliver([piece]);
      piece = '';
    };
    const copier = new TapeCopier(indent, settings.documents !== 'one', (text) => {
      piece += text;
      if (piece.length >= PIECE_LENGTH) flush();
      if ((waiting += text.length) < MOST_WAITING) return;
      waiting = 0;
      backlog.isPaused = true;
    });
    const { walker } = new TapeRewriter(ruleSet, settings, copier, backlog);
    const decoder = inputTo(walker, { ...settings, waitFor });
    return {
      backlog,
      get isDoomed() {
        return decoder.isDoomed;
      },
      flush,
      write(chunk) {
        waiting = 0;
        decoder.write(chunk);
        flush();
      },
      end() {
        decoder.end();
        backlog.run(() => {
          if (settings.documents !== 'one' || copier.hasDocument) return;
          const problem = 'a rule removed the only document, and nothing at all is not JSON';
          throw new JsonHandlingError('document-count', `transform: ${problem}`);
        });
      },
    };
  }
  return new AsyncResults('transform', source, options, connect);
}
