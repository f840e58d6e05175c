import { Action, type DONE } from '#internal/sync';
import { ChannelIterator } from './channel-iterator.js';
import type { Channel } from './channels/channel.js';
import type { ClosableAsyncIterator } from './native.js';
import { OperationChannel, type AsyncOperation } from './channels/operation-channel.js';
import { channelTo } from './channels/source-channel.js';
import { WaitingRoom } from './channels/waiting-room.js';
import { rejection } from './waiting/closing.js';
import type { AsyncSource } from './sources/source.js';
import { ignore, isDone, isWait, type Awaitable } from './waiting/step.js';

/** Makes the iterator that does an operation to each value of a source. */
export function operate<T>(
  source: AsyncSource<unknown>,
  operation: AsyncOperation,
): ClosableAsyncIterator<T> {
  return new ChannelIterator(new OperationChannel<T>(channelTo(source), operation));
}

/**
 * Reads the first value and closes the channel. It resolves to what `conclude` makes of that value, or
 * of `DONE` if there is none. Unlike a promise, `conclude` gets a value that is a promise as it is.
 */
export function readFirst<T, R>(
  channel: Channel<T>,
  conclude: (value: T | typeof DONE) => R,
): Promise<R> {
  return new Promise((resolve, fail) => {
    const receive = (value: T | typeof DONE) => {
      const closing = isDone(value) ? undefined : channel.stop(false);
      if (closing !== undefined) resolve(afterClosing(closing, value, conclude));
      else {
        try {
          resolve(conclude(value));
        } catch (error) {
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors
          fail(error);
        }
      }
    };
    const value = channel.pull({ receive, fail });
    if (!isWait(value)) receive(value);
  });
}

/** The value waits while its source closes. */
function afterClosing<T, R>(closing: Promise<void>, value: T, conclude: (value: T) => R) {
  const room = new WaitingRoom();
  room.add(value);
  room.hold();
  return closing.then(
    () => conclude(room.remove(value)),
    (error: unknown) => closeAndReject(room, error),
  );
}

async function closeAndReject(room: WaitingRoom, error: unknown): Promise<never> {
  await room.close(true)?.catch(ignore);
  return rejection(error);
}

/**
 * Reads a source until a value passes a test, and then closes it. The test is the `callback` and the
 * `conclude` of an operation. The promise is that of `readFirst`. Unless the test `consumes` the
 * values, each is guarded while its test is pending.
 */
export function readUntil<T, V, R>(
  source: AsyncSource<T>,
  callback: (value: T, index: number) => Awaitable<V>,
  conclude: ((result: V, value: T) => unknown) | undefined,
  finish: (found: T | typeof DONE) => R,
  consumes = true,
): Promise<R> {
  const operation = { action: Action.Filter, callback, conclude, consumes } as const;
  return readFirst(new OperationChannel<T>(channelTo(source), operation), finish);
}

/**
 * Runs a read that keeps values until its end, in a room. It passes its result through `release`.
 * If it fails, the sources among those values are closed.
 */
export function keeping<R>(
  read: (room: WaitingRoom, release: (result: R) => R) => Promise<R>,
): Promise<R> {
  const room = new WaitingRoom();
  let isOver = false as boolean;
  const reading = read(room, (result) => {
    isOver = true;
    room.clear();
    return result;
  });
  if (isOver) return reading;
  room.holdFromNowOn();
  return reading.catch((error: unknown) => closeAndReject(room, error));
}

/** Calls `visit` on each value, and awaits its result if that is a promise. A throw closes the source. */
export function drain<T>(
  source: AsyncSource<T>,
  visit: (value: T, index: number) => unknown,
): Promise<void> {
  return readUntil(source, visit, ignore, ignore);
}
