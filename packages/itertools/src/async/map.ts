import { checkFunction } from '#internal/arguments';
import { AsyncStage, checkAsyncSource } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator, Step } from '#internal/async';

class Mapped<T, U> extends AsyncStage<T, U> {
  readonly #converter: (value: T, index: number) => Awaitable<U>;

  constructor(source: AsyncSource<T>, converter: (value: T, index: number) => Awaitable<U>) {
    super(source);
    this.#converter = converter;
  }

  protected accept(value: T, index: number): Step<U> {
    const converter = this.#converter;
    return this.after(converter(value, index), (converted) => converted);
  }
}

/**
 * Yields what the converter makes of each value, one call at a time.
 *
 * @throws TypeError if the source is none or the converter is no function.
 * @example
 * ```ts
 * await map([1, 2], async (n) => n * 10).next(); // => { done: false, value: 10 }
 * ```
 */
export function map<T, U>(
  source: AsyncSource<T>,
  converter: (value: T, index: number) => Awaitable<U>,
): ClosableAsyncIterator<U> {
  checkAsyncSource('map', source);
  checkFunction('map', 'converter', converter);
  return new Mapped(source, converter);
}
