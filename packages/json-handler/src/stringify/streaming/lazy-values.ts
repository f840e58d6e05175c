import { mustBe } from '#internal/arguments';
import {
  type AsyncSource,
  ChannelIterator,
  channelTo,
  checkAsyncSource,
  isOneShot,
} from '#internal/async';
import { chunksOfSource, isLineReader, type JsonSource } from '../../decoding/chunks.js';
import { InvalidJsonValueError } from '../../errors/errors.js';
import { CONTENT, type LazyContent } from './lazy-content.js';
import { SourcesAhead } from './sources-ahead.js';

/** An object or a string that {@link stringifyStream} writes from a source. */
export interface LazyJsonValue {
  /** Throws an `InvalidJsonValueError`, since no other writer can wait for the source. */
  toJSON(): never;
}

type LazyEntry = readonly [name: string | number, value: unknown];

function lazyValue(caller: string, content: LazyContent): LazyJsonValue {
  const { source } = content;
  // The caller may await something else before the writer gets the value, so all is held now.
  if (!isOneShot(source)) new SourcesAhead().watch(source);
  const held = isOneShot(source) ? new ChannelIterator(channelTo(source)) : source;
  const value = {
    [CONTENT]: { ...content, source: held },
    toJSON(): never {
      throw new InvalidJsonValueError(`Only stringifyStream can write the result of ${caller}`);
    },
  };
  return value;
}

/**
 * Makes an object that {@link stringifyStream} writes from a source of `[name, value]`, one entry
 * at a time. It holds no names, so one that is repeated is written again.
 *
 * It takes hold of the source at the call, so you may await something else before you write the value.
 * Over an iterator or a stream, the value can be written once; a second time is an
 * `InvalidJsonValueError`.
 *
 * @throws TypeError if `entries` is no iterable or stream.
 * @example
 * ```ts
 * const stock = new Map([['tea', 3], ['rye', 0]]);
 * let text = '';
 * for await (const piece of stringifyStream({ stock: asObject(stock) })) text += piece;
 * text; // => '{"stock":{"tea":3,"rye":0}}'
 * ```
 */
export function asObject(entries: AsyncSource<LazyEntry | PromiseLike<LazyEntry>>): LazyJsonValue {
  checkAsyncSource('asObject', entries, 'entries');
  if (typeof entries === 'string') {
    throw new TypeError(mustBe('asObject', 'entries', 'a source of [name, value]', entries));
  }
  return lazyValue('asObject', { form: 'object', source: entries });
}

/**
 * Makes a string that {@link stringifyStream} writes from a source of text or UTF-8 bytes, one
 * piece at a time. The pieces may be cut anywhere, even inside a character. Each line of a readline
 * interface gets a newline.
 *
 * It takes hold of the source at the call, so you may await something else before you write the value.
 * Over an iterator, a stream, a `Blob` or a `Response`, the value can be written once; a second time is an
 * `InvalidJsonValueError`. A byte-order mark stays.
 *
 * @throws TypeError if `pieces` is not a source of text or bytes.
 * @example
 * ```ts
 * const log = new Blob(['one\n', 'two']).stream();
 * let text = '';
 * for await (const piece of stringifyStream({ log: asString(log) })) text += piece;
 * text; // => '{"log":"one\\ntwo"}'
 * ```
 */
export function asString(pieces: JsonSource): LazyJsonValue {
  const source = chunksOfSource('asString', pieces) as LazyContent['source'];
  const pieceEnding = isLineReader(pieces) ? '\n' : '';
  return lazyValue('asString', { form: 'string', source, pieceEnding });
}
