// A source or a promise may travel through a pipeline as a value. It is not ours to read, so it gets a
// guard while it waits, which is taken off when it goes on.
import { hasMethod } from '#internal/arguments';
import { ignore } from '../waiting/step.js';
import { isAwaited, isInUse, isOneShot, loosenHold, takeHold } from './holds.js';
import { isIterableEmitter } from './iterator.js';
import { isNodeStream } from './node-stream.js';
import { giveWayToListeners, isReadline } from './readline.js';

/** Tells a promise, an iterator or a stream. A primitive costs one `typeof`, and plain data little more. */
export function isLive(value: unknown): value is object {
  return typeof value === 'object' && value !== null && isLiveObject(value);
}

function isLiveObject(value: { next?: unknown }): boolean {
  try {
    const { constructor } = value;
    if (constructor === Object) return typeof value.next === 'function';
    return constructor !== Array && (isOneShot(value) || hasMethod(value, 'then'));
  } catch {
    // A proxy may refuse the names that it does not know.
    return false;
  }
}

/** Listens to a promise, whose rejection counts as handled from now on. It tells whether it is one. */
export function watchPromise(value: object, onValue: (value: unknown) => void): boolean {
  if (!hasMethod(value, 'then')) return false;
  try {
    void Promise.prototype.then.call(value, onValue, ignore);
    return true;
  } catch {
    // Any other thenable may start work when it is asked.
    return false;
  }
}

/**
 * Holds a source that nobody is reading, and gives the function that lets it go. It gives way to whoever
 * begins to take the values as events.
 */
export function guard(source: object): () => void {
  if (isInUse(source)) return ignore;
  // A stream that flows to nobody was resumed in order to be drained.
  if (isNodeStream(source) && source.readableFlowing === true) return guardLightly(source);
  takeHold(source, true);
  if (isReadline(source)) giveWayToListeners(source, () => isAwaited(source));
  if (!isNodeStream(source)) return () => loosenHold(source);
  const onListener = (name: unknown) => name === 'data' && release();
  const release = () => {
    source.off?.('newListener', onListener);
    loosenHold(source);
  };
  source.on('newListener', onListener);
  return release;
}

/** Guards a source that someone may begin to read at any time: it neither locks nor stops a stream. */
export function guardLightly(source: object): () => void {
  if (!isNodeStream(source)) return isIterableEmitter(source) ? guard(source) : ignore;
  if (isInUse(source)) return ignore;
  // A stream that comes many times gets one listener.
  source.off?.('error', ignore);
  source.on('error', ignore);
  // An error that is on its way still needs a listener.
  return () => source.errored ?? source.off?.('error', ignore);
}
