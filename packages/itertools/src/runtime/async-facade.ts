import { NativeAsyncIterator } from '#internal/async';
import type { AsyncBase, AsyncSource, Channel, ClosableAsyncIterator } from '#internal/async';

/** An async iterator that stands for another. It is no stage of a pipeline, so it costs nothing a value. */
export class AsyncFacade<T> extends NativeAsyncIterator implements ClosableAsyncIterator<T> {
  readonly #inner: ClosableAsyncIterator<T>;

  /** @internal The inner iterator is always an `AsyncBase`. */
  constructor(inner: ClosableAsyncIterator<T>) {
    super();
    this.#inner = inner;
  }

  /** The next value. Overlapping calls are answered in order. */
  next(): Promise<IteratorResult<T, undefined>> {
    return this.#inner.next();
  }

  /** Closes the sources, and answers every pending `next()` with the end. */
  return(): Promise<IteratorResult<T, undefined>> {
    return this.#inner.return();
  }

  /** @internal */
  directChannel(): Channel<T> | undefined {
    const inner = AsyncFacade.unwrap<T>(this);
    return inner === this ? undefined : (inner as AsyncBase<T>).directChannel();
  }

  /**
   * The iterator behind a facade, unless its `next` was replaced, as by a spy; any other source as it is.
   * @internal
   */
  static unwrap<T>(source: AsyncSource<T>): AsyncSource<T> {
    const isFacade = source instanceof AsyncFacade && source.next === AsyncFacade.prototype.next;
    return isFacade ? (source as AsyncFacade<T>).#inner : source;
  }
}
