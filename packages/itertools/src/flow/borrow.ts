import type { IteratorSource } from '@x/iterators';
import { hasMethod } from '#internal/arguments';
import { checkAsyncSource } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator, ReadableStreamLike } from '#internal/async';
import { openSource } from '#internal/pull';
import { Abortable } from './abortable.js';

interface NodeStream<T> {
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<T>;
}

const keepOpen = () => Promise.resolve();

/**
 * Yields the values of an iterator or stream but never closes it, so that it can be read further
 * afterwards. If it is stopped while a `next()` is pending, the value that was asked for is lost.
 *
 * @throws TypeError if the source is none.
 * @example
 * ```ts
 * const lines = aiter(['header', 'a', 'b']);
 * await first(borrow(lines)); // => 'header'
 * await list(lines); // => ['a', 'b']
 * ```
 */
export function borrow<T>(source: AsyncSource<T>): ClosableAsyncIterator<T> {
  checkAsyncSource('borrow', source);
  if (hasMethod(source, 'getReader'))
    return new Abortable(shieldStream(source as ReadableStreamLike<T>));
  return new Abortable({ [Symbol.asyncIterator]: () => shieldIterator(source) });
}

/** Its lock is still released at the end, or nobody else could read it. */
function shieldStream<T>(stream: ReadableStreamLike<T>): ReadableStreamLike<T> {
  return {
    cancel: keepOpen,
    getReader() {
      const reader = stream.getReader();
      return {
        read: () => reader.read(),
        cancel: keepOpen,
        releaseLock: () => reader.releaseLock(),
      };
    },
  };
}

function shieldIterator<T>(source: AsyncSource<T>): AsyncIterator<T> {
  if (hasMethod(source, 'destroy') && hasMethod(source, 'iterator')) {
    // Closing this kind of iterator takes its listeners off a Node stream, and nothing more.
    return (source as unknown as NodeStream<T>).iterator({ destroyOnReturn: false });
  }
  const iterator = hasMethod(source, Symbol.asyncIterator)
    ? (source as AsyncIterable<T>)[Symbol.asyncIterator]()
    : openSource(source as IteratorSource<T>);
  // The reader takes a result that is no promise too.
  return { next: () => iterator.next() as Promise<IteratorResult<T>> };
}
