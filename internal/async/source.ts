import { hasMethod, mustBe } from '#internal/arguments';
import { isSource } from '#internal/pull';

/** A `ReadableStream`, by shape: not every runtime or `lib` setting makes it async iterable. */
export interface ReadableStreamLike<T> {
  /** Locks the stream. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: T | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
  /** Stands for the last overload of the real method, from which `T` would otherwise be inferred. */
  getReader(options: never): unknown;
  /** Cancels a stream that is not locked. */
  cancel(): Promise<void>;
}

/**
 * What an async function reads: an iterable or iterator, async or not, a Node stream or a
 * `ReadableStream`. Its values are passed on as they are, even if they are promises.
 */
export type AsyncSource<T> =
  AsyncIterable<T> | AsyncIterator<T> | Iterable<T> | Iterator<T> | ReadableStreamLike<T>;

/** Tells a source by its shape, without opening it. A string is one. */
export function isAsyncSource(value: unknown): value is AsyncSource<unknown> {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader') || isSource(value);
}

const RULE = 'an iterable, an iterator or a stream';

export function checkAsyncSource(caller: string, value: unknown, name = 'source'): void {
  if (!isAsyncSource(value)) throw new TypeError(mustBe(caller, name, RULE, value));
}

export function checkAsyncSources(caller: string, values: readonly unknown[]): void {
  values.forEach((value, index) => checkAsyncSource(caller, value, `sources[${index}]`));
}

export function checkAsyncInnerSource(caller: string, value: unknown): void {
  if (typeof value === 'string' || !isAsyncSource(value)) {
    throw new TypeError(mustBe(caller, 'each inner source', `${RULE}, and no string`, value));
  }
}
