import { checkTuple } from '#internal/arguments';
import {
  EmptyIterator,
  ObjectIterator,
  OptionalIterator,
  PairIterator,
  TripleIterator,
  TupleIterator,
} from '@x/iterators';
import { Companion } from '../walks/companion.js';

/**
 * Yields nothing.
 *
 * @example
 * ```ts
 * [...new EmptyIterable()]; // => []
 * ```
 */
export class EmptyIterable<T = never> extends Companion<EmptyIterator<T>> {
  constructor() {
    super(() => new EmptyIterator());
  }
}

/**
 * Yields one value, even `null` or `undefined`.
 *
 * @example
 * ```ts
 * [...new ObjectIterable(null)]; // => [null]
 * ```
 */
export class ObjectIterable<T> extends Companion<ObjectIterator<T>> {
  constructor(value: T) {
    super(() => new ObjectIterator(value));
  }
}

/**
 * Yields one value, or nothing for `null` or `undefined`.
 *
 * @example
 * ```ts
 * [...new OptionalIterable(0), ...new OptionalIterable(null)]; // => [0]
 * ```
 */
export class OptionalIterable<T> extends Companion<OptionalIterator<T>> {
  constructor(value: T | null | undefined) {
    super(() => new OptionalIterator(value));
  }
}

/**
 * Yields the two members of a pair.
 *
 * @throws TypeError for another length.
 *
 * @example
 * ```ts
 * [...new PairIterable(['id', 7])]; // => ['id', 7]
 * ```
 */
export class PairIterable<A, B = A> extends Companion<PairIterator<A, B>> {
  constructor(tuple: readonly [A, B]) {
    checkTuple('PairIterable', tuple, 2);
    super(() => new PairIterator(tuple));
  }
}

/**
 * Yields the two members of a tuple, as `PairIterable` does.
 *
 * @throws TypeError for another length.
 *
 * @example
 * ```ts
 * [...new TupleIterable([1, 2])]; // => [1, 2]
 * ```
 */
export class TupleIterable<A, B = A> extends Companion<TupleIterator<A, B>> {
  constructor(tuple: readonly [A, B]) {
    checkTuple('TupleIterable', tuple, 2);
    super(() => new TupleIterator(tuple));
  }
}

/**
 * Yields the three members of a triple.
 *
 * @throws TypeError for another length.
 *
 * @example
 * ```ts
 * [...new TripleIterable([1, 2, 3])]; // => [1, 2, 3]
 * ```
 */
export class TripleIterable<A, B = A, C = A> extends Companion<TripleIterator<A, B, C>> {
  constructor(tuple: readonly [A, B, C]) {
    checkTuple('TripleIterable', tuple, 3);
    super(() => new TripleIterator(tuple));
  }
}
