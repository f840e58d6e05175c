import { hasMethod, mustBe } from '#internal/arguments';
import { DONE } from '#internal/pull';
import { NativeAsyncIterator } from './native.js';
import type { AsyncSource, ReadableStreamLike } from './source.js';
import { ignore, isPromiseLike, type Awaitable, type Failure, type Reader } from './step.js';

/** How one kind of source is read and stopped. It has one reader, who asks for one value at a time. */
export interface Channel {
  request(): void;
  /** Returns what is worth waiting for. */
  stop(isPending: boolean): unknown;
}

interface Cursor<T> {
  next(): Awaitable<{ done?: boolean | undefined; value?: T | undefined }>;
  return?(): unknown;
}

interface NodeStream<T> extends AsyncIterable<T> {
  on(event: 'error', listener: (error: unknown) => void): unknown;
  destroy(): unknown;
}

interface OwnIterator<T> {
  request(reader: Reader<T>): void;
  return(): Promise<unknown>;
}

/** Picks the channel for a source. Nothing is opened before the first request. */
export function channelTo<T>(source: AsyncSource<T>, reader: Reader<T>): Channel {
  if (isOwn<T>(source)) return new DirectChannel(source, reader);
  if (hasMethod(source, 'getReader')) {
    return new WebStreamChannel(source as ReadableStreamLike<T>, reader);
  }
  if ([Symbol.asyncIterator, 'on', 'destroy'].every((key) => hasMethod(source, key))) {
    return new NodeStreamChannel(source as NodeStream<T>, reader);
  }
  return new IteratorChannel(source, reader);
}

function isOwn<T>(source: unknown): source is OwnIterator<T> {
  // A `next` that was replaced on the instance, as by a spy, must not be bypassed.
  return source instanceof NativeAsyncIterator && !Object.hasOwn(source, 'next');
}

class DirectChannel<T> implements Channel {
  readonly #source: OwnIterator<T>;
  readonly #reader: Reader<T>;

  constructor(source: OwnIterator<T>, reader: Reader<T>) {
    this.#source = source;
    this.#reader = reader;
  }

  request(): void {
    this.#source.request(this.#reader);
  }

  stop(): unknown {
    return this.#source.return();
  }
}

/** Reads through `next()`, whose result may or may not be a promise. */
abstract class CursorChannel<T, Source> implements Channel {
  protected readonly source: Source;
  protected cursor: Cursor<T> | undefined;
  protected isInsideNext = false;
  protected hasEnded = false;
  readonly #reader: Reader<T>;

  constructor(source: Source, reader: Reader<T>) {
    this.source = source;
    this.#reader = reader;
  }

  protected abstract open(): Cursor<T>;

  protected abstract close(): unknown;

  request(): void {
    this.isInsideNext = true;
    try {
      const result = (this.cursor ??= this.open()).next();
      if (isPromiseLike(result)) Promise.resolve(result).then(this.#accept, this.#reject);
      else this.#accept(result);
    } catch (error) {
      this.#reject(error);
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

  readonly #accept = (result: Awaited<ReturnType<Cursor<T>['next']>>): void => {
    let value: T | typeof DONE;
    try {
      if (Object(result) !== result) {
        throw new TypeError(mustBe('next', 'result', '{ value, done }', result));
      }
      value = result.done ? DONE : (result.value as T);
    } catch (error) {
      this.#reject(error);
      return;
    }
    if (value === DONE) this.end();
    this.#reader.receive(value);
  };

  readonly #reject = (error: unknown): void => {
    this.end();
    this.#reader.fail(error);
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
    if (this.#earlyFailure) throw this.#earlyFailure.error;
    return this.source[Symbol.asyncIterator]() as Cursor<T>;
  }

  protected close(): void {
    this.source.destroy();
  }
}

class WebStreamChannel<T> extends CursorChannel<T, ReadableStreamLike<T>> {
  #lock: ReturnType<ReadableStreamLike<T>['getReader']> | undefined;

  protected open(): Cursor<T> {
    const lock = (this.#lock = this.source.getReader());
    return { next: () => lock.read() } as Cursor<T>;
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
