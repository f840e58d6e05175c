import { mustBe } from '#internal/arguments';
import { DONE } from '#internal/sync';
import { CHANNEL, QueueingChannel, type Channel, type ChannelReader } from './channel.js';
import { startClosing, type Closing } from '../waiting/closing.js';
import { isLive, watchPromise } from '../sources/guard.js';
import { claimHold, Haste, isInUse, isOneShot, releaseHold, takeHold } from '../sources/holds.js';
import type { ResultCursor, SourceHold } from '../sources/holds.js';
import type { AsyncSource } from '../sources/source.js';
import { ignore, isPromiseLike, isWait, WAIT } from '../waiting/step.js';
import { afterTimers, areTimersOverdue } from '../waiting/timers.js';

type CursorResult<T> = Awaited<ReturnType<ResultCursor<T>['next']>>;

const enum SourceState {
  Idle,
  /** The source's `next()` is running. */
  Running,
  /** The promise of its `next()` is pending. */
  Pending,
  /** It was stopped while it ran, and is closed as soon as it has returned. */
  Stopping,
  Ended,
}

/** The channel of one of our iterators, from whichever package, or else a new one to the source. */
export function channelTo<T>(source: AsyncSource<T>): Channel<T> {
  const offer = source as { [CHANNEL]?(): Channel<T> | undefined };
  return offer[CHANNEL]?.() ?? new SourceChannel(source, false);
}

/**
 * Closes a value that nobody will get, if it is a source that nobody reads or a promise of one. The
 * promise that it gives may be dropped.
 */
export function discard(value: unknown, hasFailed = true): Closing {
  if (!isLive(value) || watchPromise(value, (outcome) => void discard(outcome))) return undefined;
  if (!isOneShot(value)) return undefined;
  return startClosing(
    () => isInUse(value) || channelTo(value as AsyncSource<unknown>).stop(hasFailed),
  );
}

/** Reads a source that is not ours: it is held from the start, opened at its turn and closed once. */
export class SourceChannel<T> extends QueueingChannel<T> {
  subject: AsyncSource<T> | undefined;
  private readonly isBorrowed: boolean;
  private state = SourceState.Idle;
  private hold: SourceHold<T> | undefined = undefined;
  private cursor: ResultCursor<T> | undefined = undefined;
  private closing: Closing = undefined;

  /** A source that is borrowed is never closed. */
  constructor(source: AsyncSource<T>, isBorrowed: boolean) {
    super();
    this.subject = source;
    this.isBorrowed = isBorrowed;
    takeHold(source, isBorrowed);
  }

  stop(hasFailed: boolean): Closing {
    const { state } = this;
    if (state === SourceState.Idle) {
      this.closing = this.close(hasFailed ? Haste.HasFailed : Haste.None);
      this.answer(DONE);
      return this.closing;
    }
    // A generator refuses `return()` while it runs, as when its own code aborts the signal.
    if (state === SourceState.Running) this.state = SourceState.Stopping;
    else if (state === SourceState.Pending) {
      void this.close(Haste.IsPending);
      this.answer(DONE);
    }
    return this.closing?.catch(ignore);
  }

  pull(reader: ChannelReader<T>): T | typeof DONE | typeof WAIT {
    if (!this.takeTurn(reader)) return WAIT;
    if (this.state !== SourceState.Idle) return this.reply(reader, DONE);
    if (this.isPaced && areTimersOverdue()) return this.reply(reader, this.pause());
    this.state = SourceState.Running;
    let value: T | typeof DONE | typeof WAIT = WAIT;
    try {
      const result = (this.cursor ?? this.open()).next();
      if (result instanceof Promise) result.then(this.accept, this.reject);
      else if (isPromiseLike(result)) Promise.resolve(result).then(this.accept, this.reject);
      else value = this.valueIn(result);
    } catch (error) {
      this.endInError();
      this.raise(error);
    }
    if ((this.state as SourceState) === SourceState.Running) {
      this.state = isWait(value) ? SourceState.Pending : SourceState.Idle;
      return this.reply(reader, value);
    }
    if ((this.state as SourceState) === SourceState.Stopping) void this.close(Haste.IsPending);
    return this.reply(reader, DONE);
  }

  private readonly accept = (result: CursorResult<T>): void => {
    if (this.state !== SourceState.Pending) {
      this.discardLate(result);
      return;
    }
    this.state = SourceState.Idle;
    let value;
    try {
      value = this.valueIn(result);
    } catch (error) {
      this.reject(error);
      return;
    }
    // This is `answer()`, at a place that meets fewer kinds of reader.
    this.dismiss()?.receive(value);
  };

  private readonly reject = (error: unknown): void => {
    this.endInError();
    this.refuse(error);
  };

  private discardLate(result: CursorResult<T>): void {
    void startClosing(() => result.done || discard(result.value));
  }

  private pause(): typeof WAIT {
    afterTimers(() => this.retry());
    return WAIT;
  }

  private open(): ResultCursor<T> {
    this.hold = claimHold<T>(this.subject, this.isBorrowed);
    return (this.cursor = this.hold.open(this.isBorrowed));
  }

  private valueIn(result: CursorResult<T>): T | typeof DONE {
    if (typeof (result as unknown) !== 'object' || (result as unknown) === null) {
      throw new TypeError(mustBe('next', 'result', '{ value, done }', result));
    }
    if (!result.done) return result.value as T;
    this.end(false);
    return DONE;
  }

  private end(hasThrown: boolean): void {
    const { hold } = this;
    this.forget();
    hold?.end?.(hasThrown);
  }

  /** The first error wins over one of letting the source go. */
  private endInError(): void {
    void startClosing(() => this.end(true));
  }

  private close(haste: Haste): Closing {
    const { subject, isBorrowed, hold: opened } = this;
    this.forget();
    return startClosing(() => {
      const hold = opened ?? claimHold<T>(subject, isBorrowed);
      if (!isBorrowed) return hold.close(haste);
      releaseHold(subject, hold);
      return undefined;
    });
  }

  private forget(): void {
    this.state = SourceState.Ended;
    this.subject = this.hold = this.cursor = undefined;
  }
}
