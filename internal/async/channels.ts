import { hasMethod, mustBe } from '#internal/arguments';
import { DONE } from '#internal/pull';
import { NativeAsyncIterator } from './native.js';
import type { AsyncSource, ReadableStreamLike } from './source.js';
import { ignore, isPromiseLike } from './step.js';
import type { Awaitable, Channel, Failure, Reader } from './step.js';

interface Cursor<T> {
  next(): Awaitable<{ done?: boolean | undefined; value?: T | undefined }>;
  return?(): unknown;
}

interface NodeStream<T> extends AsyncIterable<T> {
  on(event: 'error', listener: (error: unknown) => void): unknown;
  destroy(): unknown;
  method?: unknown;
  socket?: unknown;
}

interface Own<T> {
  directChannel(): Channel<T> | undefined;
}

export function isNodeStream<T>(value: unknown): value is NodeStream<T> {
  return [Symbol.asyncIterator, 'on', 'destroy'].every((key) => hasMethod(value, key));
}

/** Picks the channel from a source to its one reader. Nothing is opened before the first request. */
export function channelTo<T>(source: AsyncSource<T>, reader: Reader<T>): Channel<T> {
  const direct =
    source instanceof NativeAsyncIterator && (source as unknown as Own<T>).directChannel();
  if (direct) {
    const bypass = direct.bypass?.();
    if (bypass) bypass.reader = reader;
    return bypass ?? direct;
  }
  if (hasMethod(source, 'getReader')) {
    return new WebStreamChannel(source as ReadableStreamLike<T>, reader);
  }
  if (isNodeStream<T>(source)) return new NodeStreamChannel(source, reader);
  return new IteratorChannel(source, reader);
}

/** Reads through `next()`, whose result may or may not be a promise. */
abstract class CursorChannel<T, Source> implements Channel<T> {
  protected readonly source: Source;
  protected cursor: Cursor<T> | undefined;
  protected isInsideNext = false;
  protected hasEnded = false;
  reader: Reader<T>;

  constructor(source: Source, reader: Reader<T>) {
    this.source = source;
    this.reader = reader;
  }

  protected abstract open(): Cursor<T>;

  protected abstract close(): unknown;

  request(): void {
    this.isInsideNext = true;
    try {
      const result = (this.cursor ??= this.open()).next();
      if (result instanceof Promise) result.then(this.accept, this.reject);
      else if (isPromiseLike(result)) Promise.resolve(result).then(this.accept, this.reject);
      else this.accept(result);
    } catch (error) {
      this.reject(error);
    }
    this.isInsideNext = false;
  }

  stop(isPending: boolean): unknown {
    const closing = this.close();
    if (!isPending) return closing;
    // It may be queued behind the pending `next()`, for ever.
    Promise.resolve(closing).catch(ignore);
    return undefined;
  }

  protected end(): void {
    this.hasEnded = true;
  }

  private readonly accept = (result: Awaited<ReturnType<Cursor<T>['next']>>): void => {
    let value: T | typeof DONE = DONE;
    try {
      if (typeof (result as unknown) !== 'object' || (result as unknown) === null) {
        throw new TypeError(mustBe('next', 'result', '{ value, done }', result));
      }
      if (result.done) this.end();
      else value = result.value as T;
    } catch (error) {
      this.reject(error);
      return;
    }
    this.reader.receive(value);
  };

  private readonly reject = (error: unknown): void => {
    this.end();
    this.reader.fail(error);
  };
}

class IteratorChannel<T> extends CursorChannel<T, AsyncSource<T>> {
  protected open(): Cursor<T> {
    const source = this.source as unknown as Partial<Record<symbol, () => Cursor<T>>>;
    const open = source[Symbol.asyncIterator] ?? source[Symbol.iterator];
    return open ? open.call(source) : (this.source as Cursor<T>);
  }

  protected close(): unknown {
    // A generator refuses `return()` while it runs, as when its own code aborts the signal.
    if (this.isInsideNext) return Promise.resolve().then(() => this.hasEnded || this.close());
    // An iterator counts as open from the start. An iterable that was never opened needs nothing.
    const cursor = this.cursor ?? (hasMethod(this.source, 'next') ? this.open() : undefined);
    return cursor?.return?.();
  }
}

class NodeStreamChannel<T> extends CursorChannel<T, NodeStream<T>> {
  #earlyFailure: Failure | undefined;

  constructor(source: NodeStream<T>, reader: Reader<T>) {
    super(source, reader);
    // Unheard, an error before the first read or after the stop would end the process.
    source.on('error', (error) => (this.#earlyFailure ??= { error }));
  }

  protected open(): Cursor<T> {
    if (this.#earlyFailure) {
      this.close();
      throw this.#earlyFailure.error;
    }
    return this.source[Symbol.asyncIterator]() as Cursor<T>;
  }

  protected close(): void {
    const { source } = this;
    // As in Node's own `for await`, a server's request lets go of the socket that the response needs.
    if ('_dumped' in source && typeof source.method === 'string') source.socket = null;
    source.destroy();
  }
}

class WebStreamChannel<T> extends CursorChannel<T, ReadableStreamLike<T>> {
  #lock: { cancel(): Promise<void>; releaseLock(): void } | undefined;

  protected open(): Cursor<T> {
    const lock = (this.#lock = this.source.getReader());
    return { next: () => lock.read() };
  }

  protected close(): unknown {
    const closing = (this.#lock ?? this.source).cancel();
    this.end();
    return closing;
  }

  protected override end(): void {
    this.#lock?.releaseLock();
    this.#lock = undefined;
  }
}
