import type { AsyncSource, ClosableAsyncIterator } from '#internal/async';
import { run } from '../runtime/async-host.js';
import type { AsyncSources, AsyncValueOf, AsyncValuesOf } from '../runtime/async-sources.js';
import { roundRobinStep, zipAllStep, zipLongestStep, zipPaddedStep, zipStep } from './steps.js';
import type { PaddedPair, ZipLongestOptions, ZipOptions, ZipPaddedOptions } from './steps.js';

/**
 * Yields a tuple of one value from each source, until the first of them ends.
 *
 * @throws TypeError for a bad argument or an unknown option; with `strict`, RangeError on finding a
 * source too short or too long.
 * @example
 * ```ts
 * await list(zip([1, 2, 3], 'ab')); // => [[1, 'a'], [2, 'b']]
 * await list(zip([1, 2, 3], 'ab', { strict: true })); // throws RangeError
 * ```
 */
export function zip<S extends AsyncSources>(...sources: S): ClosableAsyncIterator<AsyncValuesOf<S>>;
/** Zips the sources, with options. */
export function zip<S extends AsyncSources>(
  ...parameters: [...sources: S, options: ZipOptions | undefined]
): ClosableAsyncIterator<AsyncValuesOf<S>>;
export function zip(...parameters: unknown[]): ClosableAsyncIterator<unknown[]> {
  return run('zip', (host) => zipStep(host, parameters));
}

/**
 * Is `zip` for a source of sources, which it reads whole at the first `next()`.
 *
 * @throws TypeError or RangeError as `zip` does.
 * @example
 * ```ts
 * await list(zipAll([[1, 2], [3, 4]])); // => [[1, 3], [2, 4]]
 * ```
 */
export function zipAll<S extends AsyncSource<unknown>>(
  sources: AsyncSource<S>,
  options?: ZipOptions,
): ClosableAsyncIterator<AsyncValueOf<S>[]>;
export function zipAll(sources: AsyncSource<AsyncSource<unknown>>, options?: ZipOptions) {
  return run('zipAll', (host) => zipAllStep(host, sources, options));
}

/**
 * Yields a tuple of one value from each source until all have ended, with `fill` for those that have.
 *
 * @throws TypeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * await list(zipLongest([1, 2], 'a', { fill: '-' })); // => [[1, 'a'], [2, '-']]
 * ```
 */
export function zipLongest<S extends AsyncSources>(
  ...sources: S
): ClosableAsyncIterator<AsyncValuesOf<S, undefined>>;
/** Zips to the end of the longest source, and fills in for the others. */
export function zipLongest<S extends AsyncSources, Fill>(
  ...parameters: [...sources: S, options: Required<ZipLongestOptions<Fill>>]
): ClosableAsyncIterator<AsyncValuesOf<S, Fill>>;
/** Zips to the end of the longest source, with options that may have no `fill`. */
export function zipLongest<S extends AsyncSources, Fill = undefined>(
  ...parameters: [...sources: S, options: ZipLongestOptions<Fill> | undefined]
): ClosableAsyncIterator<AsyncValuesOf<S, Fill | undefined>>;
export function zipLongest(...parameters: unknown[]): ClosableAsyncIterator<unknown[]> {
  return run('zipLongest', (host) => zipLongestStep(host, parameters));
}

/**
 * Zips two sources, and pads a side whose option is present, even as `undefined`. It stops when a side
 * without one ends, and when both have.
 *
 * @throws TypeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * await list(zipPadded([1, 2], 'a', { right: '-' })); // => [[1, 'a'], [2, '-']]
 * await list(zipPadded([1], 'ab', { right: '-' })); // => [[1, 'a']]
 * ```
 */
export function zipPadded<L, R, O extends ZipPaddedOptions = object>(
  left: AsyncSource<L>,
  right: AsyncSource<R>,
  options?: O,
): ClosableAsyncIterator<PaddedPair<L, R, O>>;
export function zipPadded(
  left: AsyncSource<unknown>,
  right: AsyncSource<unknown>,
  options?: ZipPaddedOptions,
): ClosableAsyncIterator<unknown[]> {
  return run('zipPadded', (host) => zipPaddedStep(host, left, right, options));
}

/**
 * Yields one value from each source in turn, and leaves out those that have ended.
 *
 * @throws TypeError if an argument is not iterable.
 * @example
 * ```ts
 * await string(roundRobin('abc', 'd', 'ef')); // => 'adebfc'
 * ```
 */
export function roundRobin<S extends AsyncSources>(
  ...sources: S
): ClosableAsyncIterator<AsyncValueOf<S[number]>>;
export function roundRobin(...sources: AsyncSources): ClosableAsyncIterator<unknown> {
  return run('roundRobin', (host) => roundRobinStep(host, sources));
}
