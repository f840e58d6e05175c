import { checkMethods, hasMethod, mustBe, tagOf } from '#internal/arguments';
import { NoSuchElementError } from '@x/iterators';
import { ConcurrentModificationError, IndexOutOfBoundsError } from './errors.js';

export function checkIndex(caller: string, index: number, size: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < size)) {
    throw indexError(caller, index, `below the size ${size}`);
  }
}

/** Checks a place to insert at, which may be the end. */
export function checkPosition(caller: string, index: number, size: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index <= size)) {
    throw indexError(caller, index, `up to the size ${size}`);
  }
}

function indexError(caller: string, index: unknown, bound: string): Error {
  const message = mustBe(caller, 'index', `a non-negative integer ${bound}`, index);
  return typeof index === 'number' ? new IndexOutOfBoundsError(message) : new TypeError(message);
}

export function checkNotEmpty(caller: string, size: number): void {
  if (size === 0) throw emptyError(caller);
}

export function emptyError(caller: string): Error {
  return new NoSuchElementError(`${caller}: the collection is empty`);
}

export function checkIterable(caller: string, values: unknown): void {
  if (!hasMethod(values, Symbol.iterator)) {
    throw new TypeError(mustBe(caller, 'values', 'a sync iterable', values));
  }
}

/** Checks the argument of an `…All` method, where a string is nearly always one value astray. */
export function checkValues(caller: string, values: unknown): void {
  if (typeof values === 'string') {
    throw new TypeError(mustBe(caller, 'values', 'a sync iterable, and no string', values));
  }
  checkIterable(caller, values);
}

/** Compares the modification count of now with the one from the start of a walk. */
export function checkUnmodified(caller: string, count: number, expected: number): void {
  if (count !== expected) {
    throw new ConcurrentModificationError(`${caller}: values were added or removed meanwhile`);
  }
}

/** For a change that was worked out from the values, and that even a replacement makes void. */
export function checkUnchanged(caller: string, isUnchanged: boolean): void {
  if (!isUnchanged) {
    throw new ConcurrentModificationError(`${caller}: the collection was changed meanwhile`);
  }
}

/** Passes on the result of a callback, unless it is a promise, which would count as a yes. */
export function checkSynchronous<R>(caller: string, name: string, result: R): R {
  if (typeof result === 'boolean' || !hasMethod(result, 'then')) return result;
  // The caller gets the error below, and could never handle a rejection of the promise.
  if (tagOf(result) === 'Promise') (result as Promise<unknown>).catch(() => undefined);
  throw new TypeError(`${caller}: ${name} must be synchronous, got a promise from it`);
}

export function checkMap(caller: string, map: unknown): void {
  checkMethods(caller, 'map', map, ['get', 'has', 'keys', 'values']);
}
