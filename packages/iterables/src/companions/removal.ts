import { checkFunction, checkRemovable } from '#internal/arguments';
import { checkSource } from '#internal/sync';
import {
  ProtectingIterator,
  removable,
  RemoveHandlerIterator,
  type ProtectedIterator,
  type RemovableIterator,
  type IteratorSource,
} from '@x/iterators';
import { Companion } from '../walks/companion.js';
import { forOneWalk } from '../walks/one-shot.js';

/** An iterable through whose iterators nothing can be removed. */
export interface ProtectedIterable<T> extends Iterable<T> {
  /** Starts a walk. */
  [Symbol.iterator](): ProtectedIterator<T>;
}

/**
 * Yields the values through iterators that refuse `remove()`.
 *
 * @example
 * ```ts
 * const walk = new ProtectingIterable(new RemovableIterable([1]))[Symbol.iterator]();
 * walk.next();
 * walk.remove(); // throws UnsupportedOperationError
 * ```
 */
export class ProtectingIterable<T>
  extends Companion<ProtectingIterator<T>>
  implements ProtectedIterable<T>
{
  constructor(source: IteratorSource<T>) {
    checkSource('ProtectingIterable', source);
    super(() => new ProtectingIterator(forOneWalk(source)));
  }
}

/**
 * Yields the values through iterators whose `remove()` calls a handler with the last one.
 *
 * @example
 * ```ts
 * const removed: number[] = [];
 * const walk = new RemoveHandlerIterable([7], (n) => removed.push(n))[Symbol.iterator]();
 * walk.next();
 * walk.remove();
 * removed; // => [7]
 * ```
 */
export class RemoveHandlerIterable<T> extends Companion<RemoveHandlerIterator<T>> {
  constructor(source: IteratorSource<T>, handler: (value: T) => unknown) {
    checkSource('RemoveHandlerIterable', source);
    checkFunction('RemoveHandlerIterable', 'handler', handler);
    super(() => new RemoveHandlerIterator(forOneWalk(source), handler));
  }
}

/**
 * Yields an array's or a `Set`'s values, or a `Map`'s entries, through iterators whose `remove()`
 * deletes the last one from it.
 *
 * @example
 * ```ts
 * const tags = new Set(['old', 'new']);
 * const walk = new RemovableIterable(tags)[Symbol.iterator]();
 * walk.next();
 * walk.remove();
 * [...tags]; // => ['new']
 * ```
 */
export class RemovableIterable<T> extends Companion<RemovableIterator<T>> {
  constructor(collection: Iterable<T> & (unknown[] | Set<unknown> | Map<unknown, unknown>)) {
    checkRemovable('RemovableIterable', collection);
    super(() => removable(collection as T[]));
  }
}
