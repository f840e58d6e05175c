import { checkFunction } from '#internal/arguments';
import { AGAIN, AsyncBase, checkAsyncInnerSource, checkAsyncSource } from '#internal/async';
import { checkUnread, closeUnreached, ignore, isDone, isPromiseLike } from '#internal/async';
import type { AsyncInput, AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import type { Closing, Failure, Step } from '#internal/async';
import { isPlainArray } from '#internal/sync';
import { ownMembers, walking } from '../runtime/async-array-walk.js';
import type { AsyncValueOf } from '../runtime/async-sources.js';
import { isNoValue } from '../runtime/host.js';

type InnerSourceOf<T, U> = (value: T, index: number) => Awaitable<AsyncSource<U>>;

const NO_VALUES: readonly never[] = [];

class Flattened<T, U> extends AsyncBase<U> {
  readonly #caller: string;
  readonly #outer: AsyncInput<T>;
  readonly #converter: InnerSourceOf<T, U> | undefined;
  /** The members of an array are checked at the call, so one may come again after it has been read. */
  readonly #hasCheckedMembers: boolean;
  #inner: AsyncInput<U> | undefined;
  /** An inner array needs no input, since it neither waits nor closes. */
  #array: readonly U[] = NO_VALUES;
  #position = 0;
  /** The members of that array wait here. They stay the array's, so a stop leaves them open. */
  readonly #room = this.waitingRoom();
  /** The converter's promise, until its source has been entered. */
  #expected: Promise<AsyncSource<U>> | undefined;
  #hasEnded = false;

  /** Without a converter, the values are the inner sources. */
  constructor(caller: string, source: AsyncSource<T>, converter?: InnerSourceOf<T, U>) {
    super();
    this.#caller = caller;
    this.#converter = converter;
    this.#hasCheckedMembers = converter === undefined && ownMembers(caller, source);
    this.#outer = this.open(source);
  }

  protected compute(): Step<U> {
    if (this.#position < this.#array.length) {
      return this.#room.remove(this.#array[this.#position++] as U);
    }
    this.#array = NO_VALUES;
    if (this.#inner !== undefined) {
      const value = this.#inner.pull();
      if (!isDone(value)) return value;
      this.#inner = undefined;
    }
    const value = this.#outer.pull();
    if (isNoValue(value)) return value;
    const converter = this.#converter;
    if (converter === undefined) return this.#enter(value as AsyncSource<U>);
    const source = converter(value, this.#outer.index);
    if (!isPromiseLike(source)) return this.#enter(source);
    this.#expected = Promise.resolve(source);
    if (this.#hasEnded) this.#closeExpected();
    return this.after(this.#expected, (settled) => this.#enter(settled));
  }

  /** As with `yield*`, the inner source has ended before the outer is closed. */
  protected override close(failure: Failure | undefined): Closing {
    this.#hasEnded = true;
    this.#array = NO_VALUES;
    this.#room.clear();
    this.#closeExpected();
    return this.#inner?.close(failure !== undefined);
  }

  #enter(source: AsyncSource<U>): typeof AGAIN {
    this.#expected = undefined;
    const array = source as Iterable<U>;
    if (isPlainArray(array)) {
      this.#array = array;
      this.#position = 0;
      if (!this.#hasEnded) for (const member of array) this.#room.add(member);
      return AGAIN;
    }
    checkAsyncInnerSource(this.#caller, source);
    if (!this.#hasCheckedMembers) checkUnread(this.#caller, source, 'an inner source');
    this.#inner = this.open(source);
    return AGAIN;
  }

  /** A source that arrives after the end has nobody else to close it. */
  #closeExpected(): void {
    this.#expected?.then((source) => closeUnreached([source])).catch(ignore);
  }
}

/**
 * Yields the values of each inner source in turn. It goes one level deep. Given an array, closing it
 * also closes the iterators in there that it has not reached.
 *
 * @throws TypeError for a bad argument, or on reaching an inner source that is a string or not iterable.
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
  return new Flattened('flatten', walking(sources));
}

/**
 * Yields the values of each source that the converter returns.
 *
 * @throws TypeError for a bad argument, or when the converter returns a string or not iterable.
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
  return new Flattened('flatMap', source, converter);
}
