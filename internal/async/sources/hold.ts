import type { Awaitable } from '../waiting/step.js';
import { realTimers } from '../waiting/timers.js';

/** Reads a source through `next()`, whose result may or may not be a promise. */
export interface ResultCursor<T> {
  next(): Awaitable<{ done?: boolean | undefined; value?: T | undefined }>;
}

/**
 * How one kind of source is kept until its turn, read and stopped. Making one pulls no value, but from
 * then on the source loses none, and its errors do not end the process.
 */
export interface SourceHold<T> {
  /** Whether it has values or an error for the next reader, so that it must stay until one comes. */
  readonly isWorthKeeping?: boolean;
  /** Runs at the first read. */
  open(isBorrowed: boolean): ResultCursor<T>;
  /** Tells the source to close, and returns what is worth waiting for. */
  close(haste: Haste): unknown;
  /** Lets go of the source, which is borrowed, and leaves it open. */
  release(): void;
  /** Runs when the source has ended or thrown. */
  end?(hasThrown: boolean): void;
}

/** How soon the reader wants to go on after closing a source. */
export const enum Haste {
  None,
  /** It has an error to report, so no error of the cleanup will count. */
  HasFailed,
  /** A read is pending, behind which the cleanup may be queued for ever. Nobody will wait for it. */
  IsPending,
}

/** Marks a stream that was left to a borrower, whose reading it to the end has lost nothing. */
export const WAS_BORROWED: unique symbol = /* @__PURE__ */ Symbol.for('@x/wasBorrowed');

export interface Borrowable {
  [WAS_BORROWED]?: boolean;
}

/** The mark is on the stream itself, because another package may be the one that reads on. */
export function markBorrowed(stream: Borrowable, value: boolean): void {
  Reflect.defineProperty(stream, WAS_BORROWED, { value, writable: true });
}

const STREAM_PATIENCE = 500;

/**
 * Waits for a stream's cleanup, but not for long. That of a cloned response ends only with the other
 * clone, and that of a Node stream only with the read that it began ahead of time.
 */
export function briefly(cleanup: PromiseLike<unknown>, ms = STREAM_PATIENCE): Promise<unknown> {
  let timer: unknown;
  return new Promise((resolve, reject) => {
    timer = realTimers.start(() => resolve(undefined), ms);
    Promise.resolve(cleanup).then(resolve, reject);
  }).finally(() => realTimers.clear(timer));
}
