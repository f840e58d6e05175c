import { checkTuple } from '#internal/arguments';
import { ArrayIterator } from './array-iterator.js';

/**
 * Yields the two members of a pair.
 *
 * @throws TypeError for another length.
 *
 * @example
 * ```ts
 * [...new PairIterator(['id', 7])]; // => ['id', 7]
 * ```
 */
export class PairIterator<A, B = A> extends ArrayIterator<A | B> {
  constructor(tuple: readonly [A, B]) {
    checkTuple('PairIterator', tuple, 2);
    super(tuple);
  }
}

/**
 * Yields the two members of a tuple, as `PairIterator` does.
 *
 * @throws TypeError for another length.
 *
 * @example
 * ```ts
 * [...new TupleIterator([1, 2])]; // => [1, 2]
 * ```
 */
export class TupleIterator<A, B = A> extends PairIterator<A, B> {
  constructor(tuple: readonly [A, B]) {
    checkTuple('TupleIterator', tuple, 2);
    super(tuple);
  }
}

/**
 * Yields the three members of a triple.
 *
 * @throws TypeError for another length.
 *
 * @example
 * ```ts
 * [...new TripleIterator([1, 2, 3])]; // => [1, 2, 3]
 * ```
 */
export class TripleIterator<A, B = A, C = A> extends ArrayIterator<A | B | C> {
  constructor(tuple: readonly [A, B, C]) {
    checkTuple('TripleIterator', tuple, 3);
    super(tuple);
  }
}
