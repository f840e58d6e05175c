import { checkFunction } from '#internal/arguments';
import { ChunkGate } from '../input/chunk-gate.js';
import type { JsonSyntaxErrorCode } from '../errors/errors.js';
import type { HandlerCall } from '../events/calls/handler-call.js';
import type { JsonHandler } from '../events/json-handler.js';
import { chunkFrom } from '../decoding/chunks.js';
import { EventBridge, eventOf, type JsonChunkParser } from './event-bridge.js';

/** What the adapter uses of the `Tokenizer` of `@streamparser/json`. */
export interface StreamParserTokenizer {
  /** Reads a chunk. */
  write(chunk: string | Uint8Array): void;
  /** Ends the input. */
  end(): void;
  /** Gets each token. */
  onToken(token: { token: number; value: unknown; offset: number }): void;
  /** Gets an error. */
  onError(error: Error): void;
}

/** These are members of its `TokenType`. */
const Type = { Colon: 4, Comma: 5, String: 9, Number: 10 } as const;

const BRACKETS = ['objectBegin', 'objectEnd', 'arrayBegin', 'arrayEnd'] as const;

/**
 * Drives a handler from the tokenizer of `@streamparser/json`, and checks the grammar, which that
 * does not.
 *
 * That tokenizer may drop a U+FEFF inside a string.
 *
 * @throws JsonSyntaxError from `write` and `end`, with a path and the offset of the latest token.
 * @example
 * ```ts
 * import { Tokenizer } from '@streamparser/json';
 * import { ValueJsonHandler } from '@x/json-handler';
 *
 * const parser = fromStreamParser(Tokenizer, new ValueJsonHandler());
 * parser.write('[9007199254740993]');
 * parser.end(); // => [9007199254740993n]
 * ```
 */
export function fromStreamParser<R>(
  Tokenizer: new () => StreamParserTokenizer,
  handler: JsonHandler<R>,
): JsonChunkParser<R> {
  checkFunction('fromStreamParser', 'Tokenizer', Tokenizer);
  const gate = new ChunkGate('fromStreamParser');
  const position = { offset: 0 };
  const bridge = new EventBridge('fromStreamParser', handler, () => position);
  let expectsColon = false;
  let isHandling = false;
  let isEnding = false;

  function take(type: number, value: unknown): void {
    if (expectsColon && type !== Type.Colon) throw bridge.error('malformed', "Expected ':'");
    if (type === Type.Colon) {
      if (!expectsColon) throw bridge.unexpected("':'");
      expectsColon = false;
    } else {
      expectsColon = type === Type.String && bridge.expectsName;
      bridge.add(
        expectsColon ? { type: 'name', value: value as string } : eventOfToken(type, value),
      );
    }
  }

  const tokenizer = Object.assign(new Tokenizer(), { parseNumber: (text: string) => text });
  tokenizer.onToken = ({ token, value, offset }) => {
    position.offset = offset;
    isHandling = true;
    take(token, value);
    isHandling = false;
  };
  // It also catches what `onToken` throws, and brings that here.
  tokenizer.onError = (error) => {
    throw isHandling ? error : bridge.translate(isEnding ? codeAtEnd(error) : 'malformed', error);
  };

  /** The input ends inside a token, which is only cut short if one of its kind may stand there. */
  function codeAtEnd({ message }: Error): JsonSyntaxErrorCode {
    if (bridge.isAfterDocument) return 'extra-document';
    const fits = bridge.expectsName
      ? message.includes('state: STRING')
      : bridge.expectsValue || !bridge.hasDocument;
    return fits && !expectsColon ? 'truncated' : 'malformed';
  }

  return {
    write(chunk) {
      const checked = chunkFrom('fromStreamParser', chunk);
      gate.pass(() => tokenizer.write(checked), 'open');
    },
    end: () =>
      gate.pass(() => {
        isEnding = true;
        tokenizer.end();
        return bridge.finish();
      }, 'ended'),
  };
}

function eventOfToken(type: number, value: unknown): HandlerCall {
  const bracket = BRACKETS[type];
  if (bracket) return { type: bracket };
  if (type === Type.Comma) return { type: 'next' };
  if (type === Type.Number) return { type: 'number', value: value as string };
  return eventOf(value as string | boolean | null);
}
