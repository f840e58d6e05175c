import { checkFunction } from '#internal/arguments';
import { checkSource } from '#internal/sync';
import {
  ConvertingIterator,
  FilteredIterator,
  IndexedIterator,
  LookAheadIterator,
  NullFreeIterator,
  NullSafeIterator,
  type IteratorSource,
} from '@x/iterators';
import { Companion } from '../walks/companion.js';
import { forOneWalk } from '../walks/one-shot.js';

/**
 * Yields the values that satisfy a predicate, narrowed if it is a type guard.
 *
 * @example
 * ```ts
 * const numbers = [1, 2];
 * const even = new FilteredIterable(numbers, (n) => n % 2 === 0);
 * numbers.push(4);
 * [...even]; // => [2, 4]
 * ```
 */
export class FilteredIterable<T, S extends T = T> extends Companion<FilteredIterator<T, S>> {
  constructor(source: IteratorSource<T>, predicate: (value: T, index: number) => value is S);
  // Joined in a union, the two signatures would lose the guard.
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  constructor(source: IteratorSource<T>, predicate: (value: T, index: number) => unknown);
  constructor(source: IteratorSource<T>, predicate: (value: T, index: number) => unknown) {
    checkSource('FilteredIterable', source);
    checkFunction('FilteredIterable', 'predicate', predicate);
    super(() => new FilteredIterator(forOneWalk(source), predicate));
  }
}

/**
 * Yields each value converted, anew on each walk.
 *
 * @example
 * ```ts
 * [...new ConvertingIterable([1, 2], String)]; // => ['1', '2']
 * ```
 */
export class ConvertingIterable<T, R> extends Companion<ConvertingIterator<T, R>> {
  constructor(source: IteratorSource<T>, converter: (value: T, index: number) => R) {
    checkSource('ConvertingIterable', source);
    checkFunction('ConvertingIterable', 'converter', converter);
    super(() => new ConvertingIterator(forOneWalk(source), converter));
  }
}

/**
 * Yields `[index, value]`, counting from 0 on each walk.
 *
 * @example
 * ```ts
 * [...new IndexedIterable('ab')]; // => [[0, 'a'], [1, 'b']]
 * ```
 */
export class IndexedIterable<T> extends Companion<IndexedIterator<T>> {
  constructor(source: IteratorSource<T>) {
    checkSource('IndexedIterable', source);
    super(() => new IndexedIterator(forOneWalk(source)));
  }
}

/**
 * Yields all values but `null` and `undefined`.
 *
 * @example
 * ```ts
 * [...new NullFreeIterable([0, null, undefined])]; // => [0]
 * ```
 */
export class NullFreeIterable<T> extends Companion<NullFreeIterator<T>> {
  constructor(source: IteratorSource<T>) {
    checkSource('NullFreeIterable', source);
    super(() => new NullFreeIterator(forOneWalk(source)));
  }
}

/**
 * Yields a source's values, or nothing for a `null` or `undefined` source.
 *
 * @example
 * ```ts
 * [...new NullSafeIterable(null)]; // => []
 * ```
 */
export class NullSafeIterable<T = never> extends Companion<NullSafeIterator<T>> {
  constructor(source?: IteratorSource<T> | null) {
    const present = source ?? [];
    checkSource('NullSafeIterable', present);
    super(() => new NullSafeIterator(forOneWalk(present)));
  }
}

/**
 * Yields a `LookAhead` for each value, so a walk reads one value ahead.
 *
 * @example
 * ```ts
 * [...new LookAheadIterable('ab')].map((letter) => letter.isLast()); // => [false, true]
 * ```
 */
export class LookAheadIterable<T> extends Companion<LookAheadIterator<T>> {
  constructor(source: IteratorSource<T>) {
    checkSource('LookAheadIterable', source);
    super(() => new LookAheadIterator(forOneWalk(source)));
  }
}
