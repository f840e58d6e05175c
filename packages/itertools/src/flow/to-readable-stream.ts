import { ChannelIterator, channelTo, checkAsyncSource, type AsyncSource } from '#internal/async';

/**
 * Makes a `ReadableStream` that pulls one value for each read and buffers none. Cancelling it closes the
 * source, also while a read is pending, and an error of the source becomes the stream's.
 *
 * @throws TypeError if the source is not an iterable, an iterator or a stream.
 * @example
 * ```ts
 * const body = toReadableStream(['a', 'b']).pipeThrough(new TextEncoderStream());
 * await new Response(body).text(); // => 'ab'
 * ```
 */
export function toReadableStream<T>(source: AsyncSource<T>): ReadableStream<T> {
  checkAsyncSource('toReadableStream', source);
  const iterator = new ChannelIterator(channelTo(source));
  let isCancelled = false;
  return new ReadableStream<T>(
    {
      async pull(controller) {
        const result = await iterator.next();
        if (isCancelled) return;
        if (result.done) controller.close();
        else controller.enqueue(result.value);
      },
      async cancel() {
        isCancelled = true;
        await iterator.return();
      },
    },
    { highWaterMark: 0 },
  );
}
