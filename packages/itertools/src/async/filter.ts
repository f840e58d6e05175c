import { checkFunction } from '#internal/arguments';
import { AGAIN, AsyncStage, checkAsyncSource } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';

class Filtered<T> extends AsyncStage<T, T> {
  readonly #predicate: (value: T, index: number) => unknown;

  constructor(source: AsyncSource<T>, predicate: (value: T, index: number) => unknown) {
    super(source);
    this.#predicate = predicate;
  }

  protected accept(value: T, index: number): Step<T> {
    const predicate = this.#predicate;
    return this.after(predicate(value, index), (passes) => (passes ? value : AGAIN));
  }
}

/**
 * Yields the values that satisfy the predicate.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * await filter([1, 2], async (n) => n > 1).next(); // => { done: false, value: 2 }
 * ```
 */
export function filter<T, S extends T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => value is S,
): ClosableAsyncIterator<S>;
export function filter<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T>;
export function filter<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T> {
  checkAsyncSource('filter', source);
  checkFunction('filter', 'predicate', predicate);
  return new Filtered(source, predicate);
}
