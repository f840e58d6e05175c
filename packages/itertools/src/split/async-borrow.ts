import { ChannelIterator, checkAsyncSource, SourceChannel } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator } from '#internal/async';

/**
 * Yields the values of an iterator or stream but never closes it, so that it can be read further
 * afterwards. If it is stopped while a `next()` is pending, the value that was asked for is lost.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * const lines = aiter(['header', 'a', 'b']);
 * await first(borrow(lines)); // => 'header'
 * await list(lines); // => ['a', 'b']
 * ```
 */
export function borrow<T>(source: AsyncSource<T>): ClosableAsyncIterator<T> {
  checkAsyncSource('borrow', source);
  return new ChannelIterator(new SourceChannel(source, true));
}
