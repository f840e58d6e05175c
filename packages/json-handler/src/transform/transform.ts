import { checkOptionalBoolean, mustBe } from '#internal/arguments';
import type { ClosableAsyncIterator } from '#internal/async';
import type { JsonSource } from '../decoding/chunks.js';
import { AsyncResults, streamSettingsFrom } from '../results/async-results.js';
import { Backlog } from '../results/backlog.js';
import type { ChunkWriter } from '../results/chunk-pipeline.js';
import { inputTo } from '../events/emitters/open-input.js';
import type { StreamOptions, WaitFor } from '../options.js';
import { streamIndentFrom } from '../stringify/streaming/stringify-stream.js';
import { PIECE_LENGTH } from '../events/text-out.js';
import type { LayoutOptions } from '../stringify/text-writer.js';
import { TapeCopier } from '../walk/copying/tape-copier.js';
import { KeptLayout } from './layout/kept-layout.js';
import { NewLayout } from './layout/new-layout.js';
import { RuleSet } from './rules/rule-set.js';
import type { ReplaceRules } from './rules/rules.js';
import { TapeRewriter } from './tape-rewriter.js';

/** When so much text waits to be taken, the work on a window pauses. */
const MOST_WAITING = 0x100000;

const OWN_OPTIONS = ['indent', 'required', 'keepLayout'];

/** How {@link transform} reads and writes. */
export interface TransformOptions extends StreamOptions, LayoutOptions {
  /**
   * Fails at the end of the input, with a `not-found` error, if a rule has matched and added nothing.
   * What lies inside a removed or replaced value does not count, since no rule applies there.
   */
  readonly required?: boolean | undefined;
  /**
   * Keeps all text that no rule touches, with its blanks, comments, escapes and byte-order mark. New
   * text is laid out like its neighbours. A removed member takes its comma with it, and its line, with
   * a comment there, if nothing else stands in that. What lies between two members is held, up to
   * `maxMatchSize`, if a rule may remove or add one. It does not go with `indent`.
   */
  readonly keepLayout?: boolean | undefined;
}

/**
 * Streams JSON text with the values at some paths replaced, renamed or left out, as
 * `ReplaceJsonHandler` does. Other numbers stay as written. With `documents: 'lines'` or `'many'`, each
 * ends with a newline, unless the layout is kept. It reads ahead as {@link select} does, and holds no
 * string that it copies or removes.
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
  const settings = streamSettingsFrom('transform', options, OWN_OPTIONS, source);
  const indent = streamIndentFrom('transform', options);
  const { required, keepLayout } = options ?? {};
  checkOptionalBoolean('transform', 'required', required);
  checkOptionalBoolean('transform', 'keepLayout', keepLayout);
  if (keepLayout && options?.indent !== undefined) {
    throw new TypeError(mustBe('transform', 'indent', 'left out with keepLayout', options.indent));
  }
  const ruleSet = new RuleSet('transform', rules);

  function connect(deliver: (pieces: string[]) => void, waitFor: WaitFor): ChunkWriter {
    const backlog = new Backlog();
    let piece = '';
    let waiting = 0;
    const flush = () => {
      if (piece !== '') deliver([piece]);
      piece = '';
    };
    const write = (text: string) => {
      piece += text;
      if (piece.length >= PIECE_LENGTH) flush();
      if ((waiting += text.length) < MOST_WAITING) return;
      waiting = 0;
      backlog.isPaused = true;
    };
    const copy = keepLayout
      ? new KeptLayout(ruleSet, settings.maxMatchSize, write)
      : new NewLayout(new TapeCopier(indent, settings.documents !== 'one', write));
    const rewriter = new TapeRewriter(ruleSet, required === true, settings, copy, backlog);
    const decoder = inputTo(rewriter.walker, { ...settings, waitFor });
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
        backlog.run(() => rewriter.finish());
      },
    };
  }
  return new AsyncResults('transform', source, options, connect);
}
