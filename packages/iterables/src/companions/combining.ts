import { checkInnerSource, checkSource, checkSources } from '#internal/sync';
import {
  CombinedIterator,
  ConvertingIterator,
  InfixedIterator,
  PrefixedIterator,
  SuffixedIterator,
  type IteratorSource,
} from '@x/iterators';
import { Companion } from '../walks/companion.js';
import { forOneWalk } from '../walks/one-shot.js';

/**
 * Yields each source in turn. Nesting these to any depth takes linear time and no stack.
 *
 * @example
 * ```ts
 * [...new CombinedIterable([1], new Set([2]))]; // => [1, 2]
 * ```
 */
export class CombinedIterable<T> extends Companion<CombinedIterator<T>> {
  #combine: () => CombinedIterator<T>;

  constructor(...sources: IteratorSource<T>[]) {
    super(() => this.#combine());
    checkSources('CombinedIterable', sources);
    this.#combine = () => new CombinedIterator(...sources.map(forOneWalk));
  }

  /**
   * Combines a source of sources, which each walk reads lazily.
   *
   * @throws TypeError on reaching an inner source that is a string or not iterable.
   *
   * @example
   * ```ts
   * [...CombinedIterable.from([[1], [2, 3]])]; // => [1, 2, 3]
   * ```
   */
  static from<T>(sources: IteratorSource<IteratorSource<T>>): CombinedIterable<T> {
    checkSource('CombinedIterable.from', sources, 'sources');
    const combined = new CombinedIterable<T>();
    combined.#combine = () =>
      CombinedIterator.from(new ConvertingIterator(forOneWalk(sources), innerForOneWalk));
    return combined;
  }
}

function innerForOneWalk<T>(source: IteratorSource<T>): IteratorSource<T> {
  checkInnerSource('CombinedIterable.from', source);
  return forOneWalk(source);
}

/**
 * Yields the prefixes once, then the source, even an empty one.
 *
 * @example
 * ```ts
 * [...new PrefixedIterable([1], 0)]; // => [0, 1]
 * ```
 */
export class PrefixedIterable<T, A = T> extends Companion<PrefixedIterator<T, A>> {
  constructor(source: IteratorSource<T>, ...prefixes: A[]) {
    checkSource('PrefixedIterable', source);
    super(() => new PrefixedIterator(forOneWalk(source), ...prefixes));
  }
}

/**
 * Yields the infixes between each two values.
 *
 * @example
 * ```ts
 * [...new InfixedIterable('ab', '-')]; // => ['a', '-', 'b']
 * ```
 */
export class InfixedIterable<T, A = T> extends Companion<InfixedIterator<T, A>> {
  constructor(source: IteratorSource<T>, ...infixes: A[]) {
    checkSource('InfixedIterable', source);
    super(() => new InfixedIterator(forOneWalk(source), ...infixes));
  }
}

/**
 * Yields the source, even an empty one, then the suffixes once.
 *
 * @example
 * ```ts
 * [...new SuffixedIterable([1], 2)]; // => [1, 2]
 * ```
 */
export class SuffixedIterable<T, A = T> extends Companion<SuffixedIterator<T, A>> {
  constructor(source: IteratorSource<T>, ...suffixes: A[]) {
    checkSource('SuffixedIterable', source);
    super(() => new SuffixedIterator(forOneWalk(source), ...suffixes));
  }
}
