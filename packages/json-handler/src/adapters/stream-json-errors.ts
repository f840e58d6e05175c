// The parser of stream-json throws plain errors without a position, and uses the same words for a
// wrong character as for the end of the input. So the state of its stream must tell the two apart.
import { tagOf } from '#internal/arguments';
import type { JsonSyntaxErrorCode } from '../errors/errors.js';
import { type EventBridge, isCutToken } from './event-bridge.js';

/** What a Node stream of tokens shows after an error. Any other source has none of it. */
interface FailedStream {
  readonly errored?: unknown;
  readonly readableLength?: number;
  readonly _writableState?: { readonly finalCalled?: boolean };
  /** The stages of a stream-chain. */
  readonly streams?: readonly FailedStream[];
  /** The text that version 1 has not read yet. */
  readonly _buffer?: unknown;
}

/** Makes ours of an error of the parser, and leaves one of the file beneath it as it is. */
export function translateError(
  error: unknown,
  tokens: unknown,
  bridge: EventBridge<unknown>,
): unknown {
  if (!isError(error)) return error;
  const { message } = error;
  if (/^parser: .* exceeds max/.test(message)) {
    return bridge.limitError(
      message.includes('maxDepth') ? 'max-depth' : 'max-string-length',
      message,
    );
  }
  if (!/^Parser (has expected|cannot parse)/.test(message)) return error;
  const source = tokens as FailedStream;
  const hadTokens = bridge.hasDocument || Boolean(source.readableLength);
  if (message === 'Parser has expected a value' && !hadTokens) return bridge.empty(error);
  const parser = source.streams?.find(({ errored }) => errored === error) ?? source;
  return bridge.translate(codeOf(message, parser), error);
}

/** Goes by the tag, because the parser may run in another realm. */
function isError(value: unknown): value is Error {
  return tagOf(value) === 'Error';
}

function codeOf(message: string, parser: FailedStream): JsonSyntaxErrorCode {
  if (message.startsWith('Parser has expected')) return 'truncated';
  if (message.endsWith('unexpected characters')) return 'extra-document';
  if (parser._writableState?.finalCalled !== true) return 'malformed';
  // It waits for a few more characters before it refuses a word or an escape.
  const rest = parser._buffer;
  if (typeof rest !== 'string') return 'truncated';
  if (message.endsWith('expected a value')) return isCutToken(rest) ? 'truncated' : 'malformed';
  return message.endsWith('escaped characters') && !isCutToken(`"${rest}`)
    ? 'malformed'
    : 'truncated';
}
