import { checkBounds, checkFunction } from '#internal/arguments';
import {
  CountDownIterator,
  CountUpIterator,
  EnumerationIterator,
  InfiniteIterator,
  StringTokenizerIterator,
  type Enumeration,
  type StringTokenizer,
} from '@x/iterators';
import { Companion } from '../walks/companion.js';
import { claim } from '../walks/one-shot.js';

/**
 * Yields the integers from `from` up to `to`, both included; nothing when `from` is greater.
 *
 * @throws RangeError for a bound that is not a safe integer.
 *
 * @example
 * ```ts
 * [...new CountUpIterable(1, 3)]; // => [1, 2, 3]
 * ```
 */
export class CountUpIterable extends Companion<CountUpIterator> {
  constructor(from: number, to: number) {
    checkBounds('CountUpIterable', from, to);
    super(() => new CountUpIterator(from, to));
  }
}

/**
 * Yields the integers from `from` down to `to`, both included; nothing when `from` is smaller.
 *
 * @throws RangeError for a bound that is not a safe integer.
 *
 * @example
 * ```ts
 * [...new CountDownIterable(3, 1)]; // => [3, 2, 1]
 * ```
 */
export class CountDownIterable extends Companion<CountDownIterator> {
  constructor(from: number, to: number) {
    checkBounds('CountDownIterable', from, to);
    super(() => new CountDownIterator(from, to));
  }
}

/**
 * Yields what a provider returns, for ever.
 *
 * @example
 * ```ts
 * const [first, second] = new InfiniteIterable(() => 'again');
 * [first, second]; // => ['again', 'again']
 * ```
 */
export class InfiniteIterable<T> extends Companion<InfiniteIterator<T>> {
  constructor(provider: () => T) {
    checkFunction('InfiniteIterable', 'provider', provider);
    super(() => new InfiniteIterator(provider));
  }
}

/**
 * Yields the elements of the enumeration that a provider makes, once for each walk.
 *
 * @example
 * ```ts
 * const countdown = new EnumerationIterable(() => {
 *   let left = 2;
 *   return { hasMoreElements: () => left > 0, nextElement: () => left-- };
 * });
 * [...countdown, ...countdown]; // => [2, 1, 2, 1]
 * ```
 */
export class EnumerationIterable<T> extends Companion<EnumerationIterator<T>> {
  constructor(provider: () => Enumeration<T>) {
    checkFunction('EnumerationIterable', 'provider', provider);
    super(() => walkProvided(EnumerationIterator<T>, provider()));
  }
}

/**
 * Yields the tokens of the tokenizer that a provider makes, once for each walk.
 *
 * @example
 * ```ts
 * [...new StringTokenizerIterable(() => new StringTokenizer('to be'))]; // => ['to', 'be']
 * ```
 */
export class StringTokenizerIterable extends Companion<StringTokenizerIterator> {
  constructor(provider: () => Pick<StringTokenizer, 'hasMoreTokens' | 'nextToken'>) {
    checkFunction('StringTokenizerIterable', 'provider', provider);
    super(() => walkProvided(StringTokenizerIterator, provider()));
  }
}

function walkProvided<C extends object, I>(Walker: new (cursor: C) => I, cursor: C): I {
  // The iterator comes first, because it checks the cursor.
  const iterator = new Walker(cursor);
  claim(cursor);
  return iterator;
}
