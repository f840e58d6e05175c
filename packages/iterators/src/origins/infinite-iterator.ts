import { checkFunction } from '#internal/arguments';
import { AbstractIterator } from '../base/abstract-iterator.js';

/**
 * Yields what a provider returns, for ever.
 *
 * @example
 * ```ts
 * let id = 0;
 * const [first, second] = new InfiniteIterator(() => `id-${++id}`);
 * [first, second]; // => ['id-1', 'id-2']
 * ```
 */
export class InfiniteIterator<T> extends AbstractIterator<T> {
  readonly #provider: () => T;

  constructor(provider: () => T) {
    super();
    checkFunction('InfiniteIterator', 'provider', provider);
    this.#provider = provider;
  }

  protected compute(): T {
    const provider = this.#provider;
    return provider();
  }
}
