import { checkFunction } from '#internal/arguments';
import { checkSource } from '#internal/sync';
import { NullSafeIterator, type AbstractIterator, type IteratorSource } from '@x/iterators';
import { Companion } from './companion.js';
import { forOneWalk } from './one-shot.js';

/**
 * Walks what a provider returns, calling it as each walk starts. That makes a generator function reusable.
 *
 * @throws TypeError from a walk when the provider returns no source.
 *
 * @example
 * ```ts
 * const greetings = new ProvidedIterable(function* () {
 *   yield 'hello';
 * });
 * [...greetings, ...greetings]; // => ['hello', 'hello']
 * ```
 */
export class ProvidedIterable<T> extends Companion<AbstractIterator<T>> {
  constructor(provider: () => IteratorSource<T>) {
    checkFunction('ProvidedIterable', 'provider', provider);
    super(() => {
      const source = provider();
      checkSource('ProvidedIterable', source, "the provider's result");
      return new NullSafeIterator(forOneWalk(source));
    });
  }
}
