import { checkMethods } from '#internal/arguments';
import { ChunkGate } from '../input/chunk-gate.js';
import type { JsonHandler } from '../events/json-handler.js';
import { chunkFrom } from '../decoding/chunks.js';
import { PieceDecoder } from '../stringify/streaming/piece-decoder.js';
import { EventBridge, eventOf, type JsonChunkParser } from './event-bridge.js';

/** What the adapter uses of `clarinet.parser()`, besides setting its callbacks. */
export interface ClarinetParser {
  /** The line that it has come to. */
  readonly line: number;
  /** The column that it has come to. */
  readonly column: number;
  /** Reads a chunk. */
  write(chunk: string): unknown;
  /** Ends the input. */
  close(): unknown;
}

/**
 * Drives a handler from a new clarinet parser, and stops at the first error, which that does not.
 * Bytes are read as UTF-8. Clarinet reads only documents that are an array or an object.
 *
 * Unlike our parser, it accepts a blank after a minus, bad escapes, and control characters in a string. It
 * gives `onNumber` an `e` for an `E`, and may refuse a string longer than its `MAX_BUFFER_LENGTH` of 64
 * kB.
 *
 * @throws JsonSyntaxError from `write` and `end`, with a path and clarinet's line and column.
 * @example
 * ```ts
 * import clarinet from 'clarinet';
 * import { TextJsonHandler } from '@x/json-handler';
 *
 * const parser = fromClarinet(clarinet.parser(), new TextJsonHandler());
 * parser.write('{ "": 1.50 }');
 * parser.end(); // => '{"":1.50}'
 * ```
 */
export function fromClarinet<R>(
  parser: ClarinetParser,
  handler: JsonHandler<R>,
): JsonChunkParser<R> {
  checkMethods('fromClarinet', 'parser', parser, ['write', 'close']);
  const gate = new ChunkGate('fromClarinet');
  const position = () => ({ line: parser.line, column: Math.max(1, parser.column) });
  const bridge = new EventBridge('fromClarinet', handler, position);
  const decoder = new PieceDecoder();
  let isAtStart = true;
  let isBlank = true;
  const onkey = (name: string) => bridge.addWithComma({ type: 'name', value: name });

  Object.assign(parser, {
    onkey,
    onopenobject(firstName: string | undefined) {
      bridge.addWithComma({ type: 'objectBegin' });
      if (firstName !== undefined) onkey(firstName);
    },
    oncloseobject: () => bridge.add({ type: 'objectEnd' }),
    onopenarray: () => bridge.addWithComma({ type: 'arrayBegin' }),
    onclosearray: () => bridge.add({ type: 'arrayEnd' }),
    onvalue(value: string | number | boolean | null) {
      // The text is still there while it reports the rounded value.
      const { numberNode = String(value) } = parser as { numberNode?: string };
      bridge.addWithComma(
        typeof value === 'number' ? { type: 'number', value: numberNode } : eventOf(value),
      );
    },
    onerror(error: Error) {
      if (!error.message.startsWith('Unexpected end')) throw bridge.translate('malformed', error);
      throw bridge.isAfterDocument ? bridge.extraDocument() : bridge.translate('truncated', error);
    },
  });

  function write(piece: string | Uint8Array): void {
    const chunk = decoder.decode(piece);
    if (chunk === undefined) throw bridge.error('encoding', 'The input is not UTF-8');
    const text = isAtStart ? chunk.replace(/^\ufeff/, '') : chunk;
    isAtStart &&= chunk === '';
    isBlank &&= text.trim() === '';
    // At a NUL, clarinet would drop the rest of the chunk without a word.
    const [beforeNul = ''] = text.split('\0', 1);
    parser.write(beforeNul);
    if (beforeNul.length < text.length) throw bridge.unexpected('character U+0000');
  }

  return {
    write(chunk) {
      const checked = chunkFrom('fromClarinet', chunk);
      gate.pass(() => write(checked), 'open');
    },
    end: () =>
      gate.pass(() => {
        // It reports the start of an object only with the first name.
        if (decoder.isInCharacter || !(isBlank || bridge.hasDocument)) throw bridge.truncated();
        bridge.checkEnd();
        parser.close();
        return bridge.finish();
      }, 'ended'),
  };
}
