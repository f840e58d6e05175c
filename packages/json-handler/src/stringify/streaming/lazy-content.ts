import { hasMethod } from '#internal/arguments';
import { type AsyncSource, isPromiseLike } from '#internal/async';

/** What a lazy value is written as, and from what. */
export interface LazyContent {
  readonly form: 'array' | 'object' | 'string';
  readonly source: AsyncSource<unknown> & object;
  /** What follows each piece of a string. */
  readonly pieceEnding?: string;
  /** Whether a writer has had a source that can be read only once. */
  isSpent?: boolean;
}

/** The key is shared, so that the ESM and CommonJS builds write each other's values. */
export const CONTENT = /* @__PURE__ */ Symbol.for('@x/json-handler/LazyJsonValue');

/** The content of a value that `asObject` or `asString` has made. */
export function lazyContentOf(value: object): LazyContent | undefined {
  return CONTENT in value ? (value[CONTENT] as LazyContent) : undefined;
}

/** Whether a value is an iterable or a stream, and no string. */
export function isSequence(value: unknown): value is AsyncSource<unknown> & object {
  if (typeof value !== 'object' || value === null) return false;
  const methods = value as Partial<Record<PropertyKey, unknown>>;
  return (
    (Symbol.iterator in value && typeof methods[Symbol.iterator] === 'function') ||
    (Symbol.asyncIterator in value && typeof methods[Symbol.asyncIterator] === 'function') ||
    ('getReader' in value && hasMethod(value, 'getReader'))
  );
}

/** Something that is iterable too, such as a child process, is written as an array. */
export function isAwaited(value: unknown): value is PromiseLike<unknown> {
  return isPromiseLike(value) && typeof value === 'object' && !isSequence(value);
}
