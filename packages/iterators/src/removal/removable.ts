import { checkRemovable, isMap, isSet } from '#internal/arguments';
import { DONE } from '#internal/sync';
import { UnsupportedOperationError } from '../base/errors.js';
import { InfiniteIterator } from '../origins/infinite-iterator.js';
import { ConvertingIterator } from '../stages/converting-iterator.js';
import type { RemovableIterator } from './removable-iterator.js';
import { RemoveHandlerIterator } from './remove-handler-iterator.js';

/**
 * Walks an array, a `Set` or a `Map`'s entries; `remove()` deletes the last value from it. A removal
 * is O(1), or for an array O(n) as with `splice`.
 *
 * @example
 * ```ts
 * const numbers = [1, 2, 3, 4];
 * const walk = removable(numbers);
 * for (const number of walk) if (number < 3) walk.remove();
 * numbers; // => [3, 4]
 * ```
 */
export function removable<K, V>(collection: Map<K, V>): RemovableIterator<[K, V]>;
/** Walks an array or a `Set`; `remove()` deletes the last value from it. */
export function removable<T>(collection: T[] | Set<T>): RemovableIterator<T>;
export function removable(
  collection: unknown[] | Set<unknown> | Map<unknown, unknown>,
): RemovableIterator<unknown> {
  checkRemovable('removable', collection);
  if (isSet(collection)) {
    return new RemoveHandlerIterator(collection, (value) => collection.delete(value));
  }
  return isMap(collection) ? removableEntries(collection) : removableElements(collection);
}

function removableEntries<K, V>(map: Map<K, V>): RemovableIterator<[K, V]> {
  // Kept apart, because the caller may change the entry that it was given.
  let lastKey: K;
  const entries = new ConvertingIterator(map, (entry) => {
    [lastKey] = entry;
    return entry;
  });
  return new RemoveHandlerIterator(entries, () => map.delete(lastKey));
}

function removableElements<T>(array: T[]): RemovableIterator<T> {
  let index = 0;
  const elements = new InfiniteIterator(() => (index < array.length ? array[index++] : DONE) as T);
  return new RemoveHandlerIterator(elements, () => {
    // `splice` would move the elements of a sealed array first, and fail afterwards.
    if (Object.isSealed(array)) {
      throw new UnsupportedOperationError('remove: the array is frozen or sealed');
    }
    array.splice(--index, 1);
  });
}
