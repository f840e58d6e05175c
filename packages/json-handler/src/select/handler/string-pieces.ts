import { ignore, type ClosableAsyncIterator } from '#internal/async';
import type { JsonSource } from '../../decoding/chunks.js';
import { AsyncResults, streamSettingsFrom } from '../../results/async-results.js';
import { inputToHandler } from '../../events/emitters/open-input.js';
import { inputOrReplyTo } from '../../events/emitters/open-reply.js';
import { withLookahead } from '../../events/routing/lookahead.js';
import { PathRouter } from '../../events/routing/path-router.js';
import type { ReplyOptions, StreamOptions } from '../../options.js';
import type { PathState } from '../../paths/automaton/automaton.js';
import type { JsonPathKeys } from '../../paths/format.js';
import { NodeKind } from '../../paths/filter/nodes.js';
import { compilePaths } from '../../paths/automaton/path-tree.js';
import type { JsonPaths } from '../match.js';
import { CallListener } from '../../events/calls/handler-call.js';

/** A part of a string that a path selected. */
export interface JsonStringPiece {
  /** Whole characters, and perhaps none. */
  text: string;
  /** The names and indexes that lead to the string from the root of its document. */
  path: JsonPathKeys;
  /** Whether the string ends with this piece. */
  isLast: boolean;
}

class PieceRouter extends PathRouter<undefined> {
  readonly #sender: CallListener;

  constructor(root: PathState, deliver: (pieces: JsonStringPiece[]) => void) {
    super(root);
    this.#sender = new CallListener(ignore, (text, isLast) => {
      deliver([{ text, path: this.cursor.path(), isLast }]);
    });
  }

  protected route({ selector }: PathState): CallListener | undefined {
    return selector !== undefined && this.kind === NodeKind.String ? this.#sender : undefined;
  }
}

/**
 * Streams the strings that a JSONPath selects in pieces, so that one of any length takes constant
 * memory, unless a filter has to hold it. A match that is no string is passed over. `maxStringLength`
 * still holds.
 *
 * @throws JsonPathError at the call; JsonSyntaxError or JsonLimitError after the pieces before it.
 * @example
 * ```ts
 * const chunks = ['{"name": "logo.png", "data": "iVBO', 'Rw0K"}'];
 * const pieces = [];
 * for await (const { text, isLast } of selectStringPieces(chunks, '$.data')) pieces.push([text, isLast]);
 * pieces; // => [['iVBO', false], ['Rw0K', true]]
 * ```
 */
export function selectStringPieces(
  source: JsonSource,
  paths: JsonPaths,
  options?: StreamOptions & ReplyOptions,
): ClosableAsyncIterator<JsonStringPiece> {
  const settings = streamSettingsFrom('selectStringPieces', options, ['fenced'], source);
  const root = compilePaths('selectStringPieces', paths);
  return new AsyncResults<JsonStringPiece>('selectStringPieces', source, options, (deliver) =>
    inputToHandler(withLookahead(new PieceRouter(root, deliver)), settings, inputOrReplyTo),
  );
}
