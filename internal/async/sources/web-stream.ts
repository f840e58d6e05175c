import { ignore } from '../waiting/step.js';
import { briefly, Haste, markBorrowed, WAS_BORROWED } from './hold.js';
import type { Borrowable, ResultCursor, SourceHold } from './hold.js';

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

type WebStream<T> = ReadableStreamLike<T> & Borrowable & { readonly locked?: boolean };

interface StreamLock<T> {
  read(): Promise<{ done: boolean; value?: T | undefined }>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

/** How long the `cancel()` of a plain stream of bytes is waited for. It may be slow, or a clone's. */
const BYTES_PATIENCE = 2000;

/** The streams that we have read to their end or cancelled. Browsers do not tell of any others. */
const finished = /* @__PURE__ */ new WeakSet();

/** Tells a web stream whose values have all gone to someone else. A locked one refuses by itself. */
export function isSpentWebStream(stream: WebStream<unknown>): boolean {
  if (stream.locked !== false || stream[WAS_BORROWED]) return false;
  // These are what `isDisturbed`, `isReadable` and `isErrored` of `node:stream` ask a stream for.
  const is = (state: string): unknown => Reflect.get(stream, Symbol.for(`nodejs.stream.${state}`));
  if (is('errored')) return false;
  return finished.has(stream) || (is('disturbed') === true && is('readable') === false);
}

/**
 * The body of a `Response` or a `Request`, which stays its owner's until it is read. It keeps the owner
 * alive, because Node cancels the unlocked body of a response that is collected.
 */
export class OwnedBody<T> implements ReadableStreamLike<T> {
  /** A `clone()` gives the owner a new body. */
  readonly #owner: { readonly body: WebStream<T>; readonly bodyUsed: boolean };
  readonly #refuse: () => never;

  /** `refuse` throws the error for a body that someone else has read meanwhile. */
  constructor(owner: object, refuse: () => never) {
    this.#owner = owner as never;
    this.#refuse = refuse;
  }

  getReader(): StreamLock<T> {
    return this.#owner.bodyUsed ? this.#refuse() : this.#owner.body.getReader();
  }

  cancel(): Promise<void> {
    return cancelUnread(this.#owner.body);
  }
}

/** A stream that someone else has locked meanwhile is theirs to cancel. */
function cancelUnread(stream: WebStream<unknown>): Promise<void> {
  return stream.locked ? Promise.resolve() : stream.cancel();
}

function isByteStream(stream: WebStream<unknown>): boolean {
  try {
    (stream.getReader({ mode: 'byob' } as never) as StreamLock<unknown>).releaseLock();
    return true;
  } catch {
    // It is none, or it has a reader, which may be gone by the first read.
    return false;
  }
}

/**
 * Locks a stream at its turn. A byte stream may be the body of a `Response` that nobody keeps, which only a
 * lock saves from the collector. It gets one in a microtask, so that the caller can still take it back.
 */
export class WebStreamHold<T> implements SourceHold<T> {
  private readonly stream: WebStream<T>;
  private readonly mayBeBody: boolean;
  private lock: StreamLock<T> | undefined = undefined;
  private hasGivenBytes = false;
  private isReleased = false;

  constructor(stream: ReadableStreamLike<T>) {
    this.stream = stream;
    const isOwned = stream instanceof OwnedBody;
    this.mayBeBody = isOwned || isByteStream(stream);
    if (this.mayBeBody && !isOwned) {
      Promise.resolve()
        .then(() => this.isReleased || this.takeLock())
        .catch(ignore);
    }
  }

  open(isBorrowed: boolean): ResultCursor<T> {
    const lock = this.takeLock();
    if (isBorrowed || WAS_BORROWED in this.stream) markBorrowed(this.stream, isBorrowed);
    let isFirst = true;
    return {
      next: () => {
        const reading = lock.read();
        if (isFirst) this.noteKindOf(reading);
        isFirst = false;
        return reading;
      },
    };
  }

  /** The `cancel()` of a clone ends only with the other clone, so whatever may be one gets a time limit. */
  close(haste: Haste): unknown {
    const cancelling = Promise.resolve(this.lock ? this.lock.cancel() : cancelUnread(this.stream));
    cancelling.catch(ignore);
    this.end(false);
    if (haste === Haste.IsPending) return undefined;
    if (haste === Haste.HasFailed || this.mayBeBody) return briefly(cancelling);
    return this.hasGivenBytes ? briefly(cancelling, BYTES_PATIENCE) : cancelling;
  }

  release(): void {
    const { lock } = this;
    this.isReleased = true;
    this.lock = undefined;
    lock?.releaseLock();
  }

  end(hasThrown: boolean): void {
    if (this.lock && !hasThrown) finished.add(this.stream);
    this.release();
  }

  private takeLock(): StreamLock<T> {
    return (this.lock ??= this.stream.getReader());
  }

  private noteKindOf(reading: ReturnType<StreamLock<T>['read']>): void {
    Promise.resolve(reading)
      .then(({ value }) => (this.hasGivenBytes = ArrayBuffer.isView(value)))
      .catch(ignore);
  }
}
