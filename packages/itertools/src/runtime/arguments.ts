import { checkNonNegativeInteger, checkOptions, hasMethod } from '#internal/arguments';
import type { AsyncSource } from '#internal/async';
import { isPlainArray } from '#internal/sync';
import type { Feed, Host } from './host.js';

/** Accepts a count, or `Infinity` for no limit. */
export function checkLimit(caller: string, name: string, value: unknown): void {
  if (value !== Infinity) checkNonNegativeInteger(caller, name, value);
}

/** Converts a count as the native `take` and `drop` do. `NaN` is left for the check to refuse. */
export function toNativeLimit(count: unknown): number {
  // Unlike `Number`, `Math.trunc` refuses a bigint.
  return Math.trunc(count as number);
}

/** Calls a function for a fluent method, whose own overloads have already checked the types. */
export function forward(
  overloaded: (...parameters: never[]) => unknown,
  source: unknown,
  rest: readonly unknown[],
): unknown {
  return overloaded(source as never, ...(rest as never[]));
}

/** Splits the arguments of a function that takes sources and then, perhaps, options. */
export function splitOptions<Options extends object>(
  host: Host,
  parameters: readonly unknown[],
  known: readonly (keyof Options & string)[],
): [sources: AsyncSource<unknown>[], options: Partial<Options>] {
  const sources = parameters as AsyncSource<unknown>[];
  const last = parameters[parameters.length - 1];
  if (host.isSource(last) || !isMeantAsOptions(last)) return [sources, {}];
  checkOptions(host.caller, last, known);
  return [sources.slice(0, -1), last ?? {}];
}

/** A promise, a stream or an async iterable is rather a source of the wrong kind. */
function isMeantAsOptions(value: unknown): boolean {
  if (value === undefined || typeof value === 'function') return true;
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain && !hasMethod(value, Symbol.asyncIterator) && !hasMethod(value, 'next');
}

/** Opens source after source. An iterator that comes twice gets one feed, so that it is closed once. */
export function opener<T>(
  host: Host,
  names?: readonly string[],
): (source: AsyncSource<T>) => Feed<T> {
  let opened: Map<unknown, Feed<T>> | undefined;
  let count = 0;
  return (source) => {
    const index = count++;
    // An array can be neither refused nor shared, so it needs no name and no record.
    if (isPlainArray(source as T[])) return host.open(source);
    const earlier = (opened ??= new Map<unknown, Feed<T>>()).get(source);
    if (earlier !== undefined && host.isOneShot(source)) return earlier;
    const feed = host.open(source, names?.[index] ?? `sources[${index}]`);
    opened.set(source, feed);
    return feed;
  };
}

export function openAll<T>(host: Host, sources: readonly AsyncSource<T>[]): Feed<T>[] {
  const open = opener<T>(host);
  const feeds = [];
  for (const source of sources) feeds.push(open(source));
  return feeds;
}

export function openBoth<A, B>(
  host: Host,
  first: AsyncSource<A>,
  second: AsyncSource<B>,
  names = ['left', 'right'],
): [Feed<A>, Feed<B>] {
  const open = opener(host, names);
  return [open(first) as Feed<A>, open(second) as Feed<B>];
}
