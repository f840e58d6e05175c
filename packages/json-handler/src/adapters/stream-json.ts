import { mustBe } from '#internal/arguments';
import { checkAsyncSource, drain } from '#internal/async';
import type { HandlerCall } from '../events/handler-call.js';
import type { JsonHandler } from '../events/json-handler.js';
import { EventBridge } from './event-bridge.js';

/** A token of stream-json. */
export interface StreamJsonToken {
  /** Its kind, such as `startObject`. */
  readonly name: string;
  /** What it carries, if anything. */
  readonly value?: unknown;
}

const PLAIN_EVENTS: Partial<Record<string, HandlerCall>> = {
  startObject: { type: 'objectBegin' },
  endObject: { type: 'objectEnd' },
  startArray: { type: 'arrayBegin' },
  endArray: { type: 'arrayEnd' },
  nullValue: { type: 'null' },
  trueValue: { type: 'boolean', value: true },
  falseValue: { type: 'boolean', value: false },
};

type TextType = 'name' | 'string' | 'number';
const STREAMED: Partial<Record<string, TextType>> = {
  endKey: 'name',
  endString: 'string',
  endNumber: 'number',
};
const PACKED: Partial<Record<string, TextType>> = {
  keyValue: 'name',
  stringValue: 'string',
  numberValue: 'number',
};

/** Makes one event of a name, string or number, whether it comes streamed, packed or both. */
class TokenJoiner {
  #pieces = '';
  #justStreamed: TextType | undefined;

  eventOf({ name, value }: StreamJsonToken): HandlerCall | undefined {
    const justStreamed = this.#justStreamed;
    const streamed = (this.#justStreamed = STREAMED[name]);
    if (streamed) {
      const event = { type: streamed, value: this.#pieces };
      this.#pieces = '';
      return event;
    }
    const packed = PACKED[name];
    if (packed) return packed === justStreamed ? undefined : { type: packed, value: String(value) };
    if (name === 'stringChunk' || name === 'numberChunk') this.#pieces += String(value);
    return PLAIN_EVENTS[name];
  }
}

/** Its parser throws plain errors, so only the words tell them from those of the file beneath it. */
function translated(error: unknown, bridge: EventBridge<unknown>): unknown {
  if (!(error instanceof Error)) return error;
  const { message } = error;
  if (/^parser: .* exceeds max/.test(message)) {
    return bridge.limitError(
      message.includes('maxDepth') ? 'max-depth' : 'max-string-length',
      message,
    );
  }
  if (message.startsWith('Parser has expected')) return bridge.translate('truncated', error);
  return message.startsWith('Parser cannot parse') ? bridge.translate('malformed', error) : error;
}

/**
 * Drives a handler from the tokens of stream-json, however they are packed, and gives its result.
 * With `jsonStreaming`, each value is a document. An error closes the stream of tokens.
 *
 * @throws JsonSyntaxError, as a rejection, with the path of the last token that came, and no position.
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
  const joiner = new TokenJoiner();
  let isHandling = false;
  const reading = drain(tokens, (token) => {
    if (typeof (token as Partial<StreamJsonToken> | undefined)?.name !== 'string') {
      throw new TypeError(mustBe('fromStreamJson', 'each token', '{ name, value }', token));
    }
    isHandling = true;
    const event = joiner.eventOf(token);
    if (event) bridge.addWithComma(event);
    isHandling = false;
  });
  return reading.then(
    () => bridge.finish(),
    (error: unknown) => {
      throw isHandling ? error : translated(error, bridge);
    },
  );
}
