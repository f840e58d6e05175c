import { checkFunction } from '#internal/arguments';
import { AGAIN, AsyncStage, checkAsyncSource, isPromiseLike } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';
import { run } from '../runtime/async-host.js';
import type { Predicate } from '../runtime/callbacks.js';
import { compressStep, dedupeStep, uniqueStep } from './steps.js';

class Filtered<T> extends AsyncStage<T, T> {
  readonly #predicate: Predicate<T>;
  readonly #keeps: boolean;

  /** It keeps the values on which the predicate's verdict is `keeps`. */
  constructor(caller: string, source: AsyncSource<T>, predicate: Predicate<T>, keeps: boolean) {
    checkAsyncSource(caller, source);
    checkFunction(caller, 'predicate', predicate);
    super(source);
    this.#predicate = predicate;
    this.#keeps = keeps;
  }

  protected accept(value: T, index: number): Step<T> {
    const predicate = this.#predicate;
    const verdict = predicate(value, index);
    // Apart from this method, the closure is made only for a promise.
    return isPromiseLike(verdict)
      ? this.#decideLater(value, verdict)
      : this.#decide(value, verdict);
  }

  #decideLater(value: T, verdict: PromiseLike<unknown>): Step<T> {
    return this.after(verdict, (settled) => this.#decide(value, settled));
  }

  #decide(value: T, verdict: unknown): Step<T> {
    return Boolean(verdict) === this.#keeps ? value : AGAIN;
  }
}

/**
 * Yields the values that satisfy the predicate, narrowed if it is a type guard.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * await list(filter([1, 2, 3], async (n) => n !== 2)); // => [1, 3]
 * ```
 */
export function filter<T, S extends T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => value is S,
): ClosableAsyncIterator<S>;
/** Yields the values that satisfy the predicate. */
export function filter<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T>;
export function filter<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T> {
  return new Filtered('filter', source, predicate, true);
}

/**
 * Yields the values that fail the predicate, narrowed if it is a type guard.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * await list(filterFalse([1, 2, 3], (n) => n === 2)); // => [1, 3]
 * ```
 */
export function filterFalse<T, S extends T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => value is S,
): ClosableAsyncIterator<Exclude<T, S>>;
/** Yields the values that fail the predicate. */
export function filterFalse<T>(
  source: AsyncSource<T>,
  predicate: (value: T, index: number) => unknown,
): ClosableAsyncIterator<T>;
export function filterFalse<T>(
  source: AsyncSource<T>,
  predicate: Predicate<T>,
): ClosableAsyncIterator<T> {
  return new Filtered('filterFalse', source, predicate, false);
}

/**
 * Yields the values whose selector is truthy, until either source ends.
 *
 * @throws TypeError if either source is none.
 * @example
 * ```ts
 * await string(compress('abcd', [1, 0, 1])); // => 'ac'
 * ```
 */
export function compress<T>(
  source: AsyncSource<T>,
  selectors: AsyncSource<unknown>,
): ClosableAsyncIterator<T> {
  return run('compress', (host) => compressStep(host, source, selectors));
}

/**
 * Yields the first value of each key. It buffers the keys, which it compares as a `Set` does.
 *
 * @throws TypeError if the source is none or the key is no function.
 * @example
 * ```ts
 * await string(unique('abAcb', (letter) => letter.toLowerCase())); // => 'abc'
 * ```
 */
export function unique<T>(
  source: AsyncSource<T>,
  key?: (value: T) => unknown,
): ClosableAsyncIterator<T> {
  return run('unique', (host) => uniqueStep(host, source, key));
}

/**
 * Yields the first value of each run of equal keys. Arrays and dates are compared by value.
 *
 * @throws TypeError if the source is none or the key is no function.
 * @example
 * ```ts
 * await string(dedupe('aabba')); // => 'aba'
 * ```
 */
export function dedupe<T>(
  source: AsyncSource<T>,
  key?: (value: T) => unknown,
): ClosableAsyncIterator<T> {
  return run('dedupe', (host) => dedupeStep(host, source, key));
}
