import { collect, isInnerSource, openSource, stageOf, type IteratorSource } from '#internal/sync';

/**
 * Whether `toIterator` would give an iterator. It opens nothing.
 *
 * @example
 * ```ts
 * [isIter([]), isIter([].values()), isIter('text')]; // => [true, true, false]
 * ```
 */
export function isIter(value: unknown): value is IteratorSource<unknown> & object {
  return isInnerSource(value);
}

/**
 * Returns an iterator itself, an iterable's iterator, or `null` for anything else, strings included.
 *
 * @example
 * ```ts
 * toIterator([7]).next().value; // => 7
 * toIterator('text'); // => null
 * ```
 */
export function toIterator<I extends Iterator<unknown>>(value: I): I;
/** Opens an iterable. */
export function toIterator<T>(value: IteratorSource<T> & object): Iterator<T>;
/** Opens a value that may be an iterable or an iterator, or returns `null`. */
export function toIterator(value: unknown): Iterator<unknown> | null;
export function toIterator(value: unknown): Iterator<unknown> | null {
  return isIter(value) ? openSource(value) : null;
}

/**
 * Reads a source into a new array.
 *
 * @example
 * ```ts
 * toList(new CountUpIterator(1, 3)); // => [1, 2, 3]
 * ```
 */
export function toList<T>(source: IteratorSource<T>): T[] {
  return collect(stageOf(source, 'toList'));
}
