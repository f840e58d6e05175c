import { hasMethod, mustBe } from '#internal/arguments';
import type { IteratorSource } from './protocol.js';

/** Marks, with the value `true`, an object whose `next()` is not an iterator's: an `UncertainIterator`. */
export const NOT_A_SOURCE: unique symbol = Symbol.for('@x/notASource');

/** Marks an iterator that never had a value, so that walking it again loses nothing. */
export const ALWAYS_EMPTY: unique symbol = /* @__PURE__ */ Symbol.for('@x/alwaysEmpty');

export function isSource(value: unknown): value is IteratorSource<unknown> {
  return (
    hasMethod(value, Symbol.iterator) ||
    (hasMethod(value, 'next') &&
      !(Symbol.asyncIterator in (value as object) || NOT_A_SOURCE in (value as object)))
  );
}

/** A string is walkable, but one among sources is nearly always a value in the wrong place. */
export function isInnerSource(value: unknown): value is IteratorSource<unknown> {
  return typeof value !== 'string' && isSource(value);
}

export function checkSource(caller: string, value: unknown, name = 'source'): void {
  if (!isSource(value)) refuseSource(caller, name, 'a sync iterable or iterator', value);
}

export function checkSources(caller: string, values: readonly unknown[]): void {
  values.forEach((value, index) => checkSource(caller, value, `sources[${index}]`));
}

export function checkInnerSource(caller: string, value: unknown): void {
  if (!isPlainArray(value as unknown[]) && !isInnerSource(value)) {
    refuseSource(caller, 'each inner source', 'a sync iterable or iterator, and no string', value);
  }
}

/** Throws for a value that is not a source, with advice for the common slips. */
export function refuseSource(caller: string, name: string, rule: string, value: unknown): never {
  throw new TypeError(mustBe(caller, name, rule, value) + adviceOn(value));
}

function adviceOn(value: unknown): string {
  if (hasMethod(value, 'then')) return '; await it first';
  if (hasMethod(value, Symbol.asyncIterator)) return '; use @x/itertools/async';
  return typeof value === 'function' ? '; call it first' : '';
}

/** Like `for…of`, this prefers `[Symbol.iterator]` where a source has `next` too. */
export function openSource<T>(source: IteratorSource<T>): Iterator<T> {
  return hasMethod(source, Symbol.iterator)
    ? (source as Iterable<T>)[Symbol.iterator]()
    : (source as Iterator<T>);
}

/** Whether walking by index gives what the array's iterator would. */
export function isPlainArray<T>(source: IteratorSource<T>): source is T[] {
  if (!Array.isArray(source)) return false;
  if (source[Symbol.iterator] === [].values) return true;
  // Another realm has its own `Array.prototype`, which is an array itself, unlike that of a subclass.
  const prototype: unknown = Object.getPrototypeOf(source);
  return Array.isArray(prototype) && source[Symbol.iterator] === prototype.values;
}
