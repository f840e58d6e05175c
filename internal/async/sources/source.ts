import { hasMethod, mustBe } from '#internal/arguments';
import { isSource, refuseSource } from '#internal/sync';
import { isSpentStream, type ReadableStreamLike } from './holds.js';

/**
 * What an async function reads: an iterable or iterator, async or not, a Node stream or a
 * `ReadableStream`. Its values are passed on as they are, even if they are promises.
 *
 * A source or a promise among them is held while it waits in a buffer, as of `prefetch`, `mapConcurrent`,
 * `batched` or `sorted`, and a stop closes the sources there, unless you are reading them. Those inside
 * arrays, records, sets and maps are held and not closed, as is a readline interface in a class instance.
 * A set or a map is searched once, and a `ReadableStream` in it stays unlocked. If a buffer's first 100
 * members are all plain, it stops searching; `prefetch` and `mapConcurrent` still check each record's own
 * members. As in `for await`, a readline interface gives only the lines that come once it is held.
 */
export type AsyncSource<T> =
  AsyncIterable<T> | AsyncIterator<T> | Iterable<T> | Iterator<T> | ReadableStreamLike<T>;

/** Tells a source by its shape, without opening it. A string is one. */
export function isAsyncSource(value: unknown): value is AsyncSource<unknown> {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader') || isSource(value);
}

const RULE = 'an iterable, an iterator or a stream';

/** Names the member that was probably meant, if the value has a source inside it. */
function refuse(caller: string, name: string, rule: string, value: unknown): never {
  const parts = Object(value) as Record<string, unknown>;
  const part = hasMethod(value, 'stream')
    ? 'stream()'
    : ['body', 'stdout', 'readable'].find((key) => parts[key] && isAsyncSource(parts[key]));
  if (part === undefined) refuseSource(caller, name, rule, value);
  throw new TypeError(`${mustBe(caller, name, rule, value)}; pass its ${part}`);
}

export function checkAsyncSource(caller: string, value: unknown, name = 'source'): void {
  if (!isAsyncSource(value)) refuse(caller, name, RULE, value);
  checkUnread(caller, value, name);
}

export function checkAsyncSources(caller: string, values: readonly unknown[]): void {
  values.forEach((value, index) => checkAsyncSource(caller, value, `sources[${index}]`));
}

export function checkAsyncInnerSource(caller: string, value: unknown): void {
  if (typeof value === 'string' || !isAsyncSource(value)) {
    refuse(caller, 'each inner source', `${RULE}, and no string`, value);
  }
}

/** Refuses a stream that has been read to its end, which would pass for an empty one. */
export function checkUnread(caller: string, source: unknown, name = 'source'): void {
  if (!isSpentStream(source)) return;
  throw new TypeError(`${caller}: ${name} is a stream that has been read already; open a new one`);
}
