import { hasMethod } from '#internal/arguments';
import type { SourceHold } from './hold.js';
import { EmitterHold, isIterableEmitter, IteratorHold } from './iterator.js';
import { isNodeStream, isSpentNodeStream, NodeStreamHold } from './node-stream.js';
import { isSpentWebStream, WebStreamHold, type ReadableStreamLike } from './web-stream.js';

export { Haste, type ResultCursor, type SourceHold } from './hold.js';
export { OwnedBody, type ReadableStreamLike } from './web-stream.js';

/** The holds that wait for a reader. A source that is mentioned twice goes to whoever reads it first. */
const unclaimed = /* @__PURE__ */ new WeakMap<object, SourceHold<unknown>>();

/** The sources that a reader other than a borrower is waiting to read. */
const awaited = /* @__PURE__ */ new WeakSet();

/** Tells a source that may run, fail or be cancelled before it is read. */
function isRunning(source: unknown): source is object {
  return hasMethod(source, 'getReader') || isIterableEmitter(source);
}

/** Tells an iterator, a stream or an emitter: it can be read only once, and needs closing even if unread. */
export function isOneShot(source: unknown): boolean {
  return hasMethod(source, 'next') || isRunning(source);
}

/** Tells a stream whose values have all gone to someone else, so that it would pass for an empty one. */
export function isSpentStream(source: unknown): boolean {
  return hasMethod(source, 'getReader')
    ? isSpentWebStream(source as ReadableStreamLike<unknown>)
    : isSpentNodeStream(source);
}

function holdOn<T>(source: unknown): SourceHold<T> {
  if (hasMethod(source, 'getReader')) return new WebStreamHold(source as ReadableStreamLike<T>);
  if (isNodeStream<T>(source)) return new NodeStreamHold(source);
  return isIterableEmitter(source) ? new EmitterHold(source) : new IteratorHold(source);
}

/**
 * Keeps a source from losing values, or ending the process, before its turn. It pulls nothing, and
 * does nothing to any other value. Whoever calls it must later read the source or close it.
 */
export function takeHold(source: unknown, isBorrowed = false): void {
  if (!isRunning(source)) return;
  if (!isBorrowed) awaited.add(source);
  if (!unclaimed.has(source)) unclaimed.set(source, holdOn(source));
}

/** Gives a source's hold to the reader that is about to read or stop it. */
export function claimHold<T>(source: unknown, isBorrowed: boolean): SourceHold<T> {
  if (!isRunning(source)) return new IteratorHold(source);
  const hold = unclaimed.get(source) ?? holdOn(source);
  unclaimed.delete(source);
  if (!isBorrowed) awaited.delete(source);
  return hold as SourceHold<T>;
}

/** Ends a borrower's hold. The source is held anew if another reader is waiting for it. */
export function releaseHold(source: unknown, hold: SourceHold<unknown>): void {
  hold.release();
  if (awaited.has(source as object)) takeHold(source);
}

/** Undoes `takeHold` for a call that has come to nothing, so that a stream is unlocked and may flow. */
export function dropHold(source: unknown): void {
  const hold = unclaimed.get(source as object);
  if (hold !== undefined && !hold.isWorthKeeping) claimHold(source, false).release();
}

/** Undoes a borrower's `takeHold`, unless a reader is waiting for the source. */
export function loosenHold(source: object): void {
  if (!awaited.has(source)) dropHold(source);
}

/** Tells a source that one of our readers is waiting to read. */
export function isAwaited(source: object): boolean {
  return awaited.has(source);
}

/** Tells a stream or an emitter that someone is reading, or is waiting to. */
export function isInUse(source: object): boolean {
  if (awaited.has(source)) return true;
  if (hasMethod(source, 'getReader')) return (source as { locked?: unknown }).locked === true;
  if (!isIterableEmitter(source)) return false;
  const count = (event: string) => source.listenerCount?.(event) ?? 0;
  if (isNodeStream(source)) return count('data') + count('readable') > 0;
  return count('line') > (unclaimed.has(source) ? 1 : 0);
}
