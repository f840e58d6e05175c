import { checkFunction } from '#internal/arguments';
import { AGAIN, AsyncBase, checkAsyncInnerSource, checkAsyncSource, isDone } from '#internal/async';
import type {
  AsyncInput,
  AsyncSource,
  Awaitable,
  ClosableAsyncIterator,
  Step,
} from '#internal/async';
import { ArrayWalk, isArray } from '../runtime/async-array-walk.js';
import { closeAll } from '../runtime/async-host.js';
import type { AsyncValueOf } from '../runtime/async-sources.js';
import { isNoValue } from '../runtime/host.js';
import { map } from './async.js';

class Flattened<T> extends AsyncBase<T> {
  readonly #caller: string;
  readonly #sources: AsyncInput<AsyncSource<T>>;
  #current: AsyncInput<T> | undefined;

  constructor(caller: string, sources: AsyncSource<AsyncSource<T>>) {
    super();
    this.#caller = caller;
    this.#sources = this.open(sources);
  }

  protected compute(): Step<T> {
    if (this.#current !== undefined) {
      const value = this.#current.pull();
      if (!isDone(value)) return value;
      this.#current = undefined;
    }
    const source = this.#sources.pull();
    if (isNoValue(source)) return source;
    checkAsyncInnerSource(this.#caller, source);
    this.#current = this.open(source);
    return AGAIN;
  }

  /** Like the sync twin, it closes the inner source before the outer. */
  protected override close(): Promise<void> {
    return closeAll([this.#current]);
  }
}

/**
 * Yields the values of each inner source in turn. It goes one level deep. Given an array, closing it
 * also closes the iterators in there that it has not reached.
 *
 * @throws TypeError if the source is none, or on reaching an inner one that is a string or no source.
 * @example
 * ```ts
 * await list(flatten([[1, 2], [], [3]])); // => [1, 2, 3]
 * ```
 */
export function flatten<S extends AsyncSource<unknown>>(
  sources: AsyncSource<S>,
): ClosableAsyncIterator<AsyncValueOf<S>>;
export function flatten(
  sources: AsyncSource<AsyncSource<unknown>>,
): ClosableAsyncIterator<unknown> {
  checkAsyncSource('flatten', sources, 'sources');
  return new Flattened('flatten', isArray(sources) ? new ArrayWalk(sources).ownMembers() : sources);
}

/**
 * Yields the values of each source that the converter returns.
 *
 * @throws TypeError for a bad argument, or when the converter returns a string or no source.
 * @example
 * ```ts
 * await list(flatMap([1, 2], async (n) => [n, -n])); // => [1, -1, 2, -2]
 * ```
 */
export function flatMap<T, S extends AsyncSource<unknown>>(
  source: AsyncSource<T>,
  converter: (value: T, index: number) => Awaitable<S>,
): ClosableAsyncIterator<AsyncValueOf<S>>;
export function flatMap<T>(
  source: AsyncSource<T>,
  converter: (value: T, index: number) => Awaitable<AsyncSource<unknown>>,
): ClosableAsyncIterator<unknown> {
  checkAsyncSource('flatMap', source);
  checkFunction('flatMap', 'converter', converter);
  return new Flattened('flatMap', map(source, converter));
}
