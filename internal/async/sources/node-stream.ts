import { hasMethod } from '#internal/arguments';
import { ignore, type Failure } from '../waiting/step.js';
import { briefly, Haste, markBorrowed, WAS_BORROWED } from './hold.js';
import type { Borrowable, ResultCursor, SourceHold } from './hold.js';

type StreamIterator<T> = AsyncIterator<T> & { readonly stream?: unknown };

/** The optional members are those that look-alikes from other libraries may lack. */
interface NodeStream<T> extends Borrowable {
  [Symbol.asyncIterator](): StreamIterator<T>;
  iterator?(options: { destroyOnReturn: boolean }): StreamIterator<T>;
  on(event: string, listener: (error: unknown) => void): unknown;
  off?(event: string, listener: (error: unknown) => void): unknown;
  listenerCount?(event: string): number;
  read(): T | null;
  destroy(): unknown;
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly pending?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableLength?: number;
  readonly _readableState?: { readonly autoDestroy?: boolean; readonly emitClose?: boolean };
  readonly method?: unknown;
  socket?: unknown;
}

export function isNodeStream<T>(value: unknown): value is NodeStream<T> {
  return (
    hasMethod(value, 'destroy') && hasMethod(value, 'on') && hasMethod(value, Symbol.asyncIterator)
  );
}

/** Tells a Node stream whose values have all gone to someone else. */
export function isSpentNodeStream(value: unknown): boolean {
  const stream = value as NodeStream<unknown>;
  if (stream.readableEnded !== true || stream.readableDidRead !== true) return false;
  return !stream[WAS_BORROWED] && !wasLeftToReadOn(stream);
}

/** Whoever takes a header, and then stops listening or pauses, cannot know that nothing follows it. */
function wasLeftToReadOn(stream: NodeStream<unknown>): boolean {
  // A whole `for await` stops listening too, but only to a stream that does not destroy itself.
  if (stream.readableFlowing === null) return stream._readableState?.autoDestroy === true;
  return stream.readableFlowing === false && !wasPausedAtItsEnd(stream);
}

/**
 * `for await` and `pipeline` pause what they have read, and leave their listeners on it. A bare `pipe()`
 * leaves no trace, but a file does not find its end while it is paused.
 */
function wasPausedAtItsEnd(stream: NodeStream<unknown>): boolean {
  const isHeard = (event: string) => Boolean(stream.listenerCount?.(event));
  const isFile = 'fd' in stream && 'bytesRead' in stream && 'autoClose' in stream;
  return isFile || isHeard('readable') || (isHeard('end') && isHeard('finish'));
}

export class NodeStreamHold<T> implements SourceHold<T> {
  private readonly stream: NodeStream<T>;
  private iterator: StreamIterator<T> | undefined = undefined;
  private earlyFailure: Failure | undefined = undefined;
  private isFlowStopped = false;
  private isBorrowed = false;

  private readonly keepFailure = (error: unknown): void => {
    this.earlyFailure ??= { error };
  };

  /** A stream with such a listener does not flow. It reads ahead, so it is added only when needed. */
  private readonly stopFlow = (): void => {
    if (!this.isFlowStopped) this.stream.on('readable', ignore);
    this.isFlowStopped = true;
  };

  constructor(stream: NodeStream<T>) {
    this.stream = stream;
    // Unheard, an error before the first read or after the stop would end the process.
    stream.on('error', this.keepFailure);
    // Node resumes the output of a child process that has exited, which throws that output away.
    if (stream.readableFlowing === true) this.stopFlow();
    else if (stream.readableFlowing !== undefined) stream.on('resume', this.stopFlow);
  }

  get isWorthKeeping(): boolean {
    return this.earlyFailure !== undefined;
  }

  open(isBorrowed: boolean): ResultCursor<T> {
    const { stream } = this;
    if (this.earlyFailure) {
      if (!isBorrowed) this.destroy();
      throw this.earlyFailure.error;
    }
    this.isBorrowed = isBorrowed;
    if (isBorrowed) markAsBorrowed(stream);
    const lent = isBorrowed ? stream.iterator?.({ destroyOnReturn: false }) : undefined;
    const iterator = lent ?? stream[Symbol.asyncIterator]();
    this.iterator = lent;
    // Only Node's own iterator names its stream, and is known to do no more than `read()`.
    return iterator.stream === stream ? readingDirectly(stream, iterator) : iterator;
  }

  close(haste: Haste): unknown {
    const { stream } = this;
    // An error from opening a file, or from an earlier `destroy()`, is no error of this cleanup.
    const hasOwnError = stream.pending === true || stream.destroyed === true;
    // A look-alike without `closed` may never tell when it has closed.
    const { closed: wasClosed = true } = stream;
    this.destroy();
    if (wasClosed || haste === Haste.IsPending) return undefined;
    if (stream.closed && !stream.errored && !stream._readableState?.emitClose) return undefined;
    return briefly(
      new Promise((resolve, reject) => {
        stream.on('error', (error) => (hasOwnError || isAbort(error) ? resolve : reject)(error));
        stream.on('close', resolve);
      }),
    );
  }

  release(): void {
    const { stream } = this;
    // Closing a borrower's iterator takes its listeners off the stream, and nothing more.
    this.iterator?.return?.().catch(ignore);
    stream.off?.('resume', this.stopFlow);
    if (this.isFlowStopped) stream.off?.('readable', ignore);
    // An error that is on its way still needs a listener.
    if (!stream.errored) stream.off?.('error', this.keepFailure);
  }

  end(): void {
    if (this.isBorrowed) this.release();
  }

  private destroy(): void {
    const { stream } = this;
    // As in Node's own `for await`, a server's request lets go of the socket that the response needs.
    if ('_dumped' in stream && typeof stream.method === 'string') stream.socket = null;
    stream.destroy();
  }
}

/** A composed stream, or a body from undici, answers `destroy()` in this way. It has done as it was told. */
function isAbort(error: unknown): boolean {
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  return name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE';
}

function markAsBorrowed(stream: NodeStream<unknown>): void {
  if (WAS_BORROWED in stream) return;
  markBorrowed(stream, true);
  // What a borrower left behind goes to someone else once the stream flows.
  stream.on('resume', () => {
    if (stream.readableFlowing && stream.readableLength) markBorrowed(stream, false);
  });
}

/**
 * Takes what the stream has at hand without a promise, and leaves waiting and ending to its iterator.
 * After a miss it keeps to the iterator until values pile up: a reader that is always just ahead of the
 * stream would wait for a `readable` event each time, which takes longer than the iterator's promises.
 */
function readingDirectly<T>(stream: NodeStream<T>, iterator: StreamIterator<T>): ResultCursor<T> {
  let isListening = false;
  let hasMissed = false;
  return {
    next() {
      if (isListening && (!hasMissed || (stream.readableLength ?? 0) > 1) && !stream.destroyed) {
        const value = stream.read();
        hasMissed = value === null;
        if (value !== null) return { done: false, value };
      }
      isListening = true;
      return iterator.next();
    },
  };
}
