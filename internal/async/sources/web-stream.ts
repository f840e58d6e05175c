import { ignore } from '../waiting/step.js';
import { briefly, Haste, type ResultCursor, type SourceHold } from './hold.js';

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

interface StreamLock<T> {
  read(): ReturnType<ResultCursor<T>['next']>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

/**
 * Locks a byte stream at once, because it may be the body of a `Response`, and Node cancels that if it
 * is unlocked when the response is collected. Any other stream is locked at its turn.
 */
export class WebStreamHold<T> implements SourceHold<T> {
  private readonly stream: ReadableStreamLike<T>;
  private lock: StreamLock<T> | undefined = undefined;
  private mayBeBody = false;

  constructor(stream: ReadableStreamLike<T>) {
    this.stream = stream;
    try {
      (stream.getReader({ mode: 'byob' } as never) as StreamLock<T>).releaseLock();
      this.lock = stream.getReader();
      this.mayBeBody = true;
    } catch {
      // It is no byte stream, or it has a reader, which may be gone by the first read.
    }
  }

  open(): ResultCursor<T> {
    const lock = (this.lock ??= this.stream.getReader());
    return { next: () => lock.read() };
  }

  close(haste: Haste): unknown {
    const cancelling = Promise.resolve((this.lock ?? this.stream).cancel());
    this.release();
    if (haste !== Haste.None) return void cancelling.catch(ignore);
    return this.mayBeBody ? briefly(cancelling) : cancelling;
  }

  release(): void {
    this.lock?.releaseLock();
    this.lock = undefined;
  }

  end(): void {
    this.release();
  }
}
