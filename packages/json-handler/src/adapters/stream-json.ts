import { checkAsyncSource, drain } from '#internal/async';
import type { JsonHandler } from '../events/json-handler.js';
import { EventBridge } from './event-bridge.js';
import { translateError } from './stream-json-errors.js';
import { type StreamJsonToken, TokenJoiner } from './stream-json-tokens.js';

/**
 * Drives a handler from the tokens of stream-json, however they are packed, and gives its result.
 * With `jsonStreaming`, each value is a document. An error closes the stream of tokens.
 *
 * It takes the tokens of the parser, or of filters such as `pick` and `ignore` behind it, but not the
 * records of `streamArray`. At an error the tokens in stream-json's buffer are lost, so the path may be an
 * earlier one. The code can be wrong too: input that is cut short may be `malformed`, unless the tokens
 * come straight from the parser's Node stream or a `chain`; with version 3, a misspelled word or a bad
 * escape in the last 16 characters is `truncated`; and without `jsonStreaming`, anything after the
 * document is `extra-document`.
 *
 * @throws JsonSyntaxError, as a rejection, with the path of the last token that came, and no position;
 * TypeError for a record that is no token.
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 * import { ValueJsonHandler } from '@x/json-handler';
 * import { parser } from 'stream-json/parser.js';
 *
 * const tokens = Readable.from(['{"a": [1', '2]}']).pipe(parser.asStream());
 * await fromStreamJson(tokens, new ValueJsonHandler()); // => { a: [12] }
 * ```
 */
export function fromStreamJson<R>(
  tokens: AsyncIterable<StreamJsonToken> | Iterable<StreamJsonToken>,
  handler: JsonHandler<R>,
): Promise<R> {
  checkAsyncSource('fromStreamJson', tokens, 'tokens');
  const bridge = new EventBridge('fromStreamJson', handler, () => ({}), true);
  const joiner = new TokenJoiner((event) => bridge.addWithComma(event));
  let isHandling = false;
  const reading = drain(tokens, (token) => {
    isHandling = true;
    joiner.add(token);
    isHandling = false;
  });
  return reading.then(
    () => bridge.finish(),
    (error: unknown) => {
      throw isHandling ? error : translateError(error, tokens, bridge);
    },
  );
}
