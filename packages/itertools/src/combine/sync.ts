import { CombinedIterator, type AbstractIterator, type IteratorSource } from '@x/iterators';
import { checkSources, isSyncOneShot, withoutRepeats, type Stage } from '#internal/sync';
import { iteratorFor, run, stepped } from '../runtime/sync-host.js';
import type { Sources, ValueOf, ValuesOf } from '../runtime/sync-sources.js';
import { pairsOf } from './sync-pairs.js';
import { roundRobinStep, zipAllStep, zipLongestStep, zipPaddedStep, zipStep } from './steps.js';
import type { PaddedPair, ZipLongestOptions, ZipOptions, ZipPaddedOptions } from './steps.js';

/** The caller's arguments may fill most of the stack already. */
const MOST_SPREAD = 1024;

/**
 * Yields each source in turn. Nesting chains to any depth takes linear time and no stack.
 *
 * @throws TypeError if an argument is not iterable.
 * @example
 * ```ts
 * list(chain([1, 2], 'ab')); // => [1, 2, 'a', 'b']
 * ```
 */
export function chain<S extends Sources>(...sources: S): AbstractIterator<ValueOf<S[number]>>;
export function chain(...sources: Sources): AbstractIterator<unknown> {
  checkSources('chain', sources);
  const parts = withoutRepeats(sources, isSyncOneShot);
  let chained = new CombinedIterator(...parts.splice(0, MOST_SPREAD));
  while (parts.length > 0) chained = new CombinedIterator(chained, ...parts.splice(0, MOST_SPREAD));
  return chained;
}

/**
 * Yields a tuple of one value from each source, until the first of them ends.
 *
 * @throws TypeError for a bad argument or an unknown option; with `strict`, RangeError on finding a
 * source too short or too long.
 * @example
 * ```ts
 * list(zip([1, 2, 3], 'ab')); // => [[1, 'a'], [2, 'b']]
 * list(zip([1, 2, 3], 'ab', { strict: true })); // throws RangeError
 * ```
 */
export function zip<S extends Sources>(...sources: S): AbstractIterator<ValuesOf<S>>;
/** Zips the sources, with options. */
export function zip<S extends Sources>(
  ...parameters: [...sources: S, options: ZipOptions | undefined]
): AbstractIterator<ValuesOf<S>>;
export function zip(...parameters: unknown[]): AbstractIterator<unknown[]> {
  return iteratorFor(zipped(parameters));
}

export function zipped(parameters: readonly unknown[]): Stage<unknown[]> {
  const pairs = parameters.length === 2 ? pairsOf(parameters[0], parameters[1]) : undefined;
  return pairs ?? stepped('zip', (host) => zipStep(host, parameters));
}

/**
 * Is `zip` for a source of sources, which it reads whole at the first `next()`.
 *
 * @throws TypeError or RangeError as `zip` does.
 * @example
 * ```ts
 * list(zipAll([[1, 2], [3, 4]])); // => [[1, 3], [2, 4]]
 * ```
 */
export function zipAll<S extends IteratorSource<unknown>>(
  sources: IteratorSource<S>,
  options?: ZipOptions,
): AbstractIterator<ValueOf<S>[]>;
export function zipAll(sources: IteratorSource<IteratorSource<unknown>>, options?: ZipOptions) {
  return run('zipAll', (host) => zipAllStep(host, sources, options));
}

/**
 * Yields a tuple of one value from each source until all have ended, with `fill` for those that have.
 *
 * @throws TypeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * list(zipLongest([1, 2], 'a', { fill: '-' })); // => [[1, 'a'], [2, '-']]
 * ```
 */
export function zipLongest<S extends Sources>(
  ...sources: S
): AbstractIterator<ValuesOf<S, undefined>>;
/** Zips to the end of the longest source, and fills in for the others. */
export function zipLongest<S extends Sources, Fill>(
  ...parameters: [...sources: S, options: Required<ZipLongestOptions<Fill>>]
): AbstractIterator<ValuesOf<S, Fill>>;
/** Zips to the end of the longest source, with options that may have no `fill`. */
export function zipLongest<S extends Sources, Fill = undefined>(
  ...parameters: [...sources: S, options: ZipLongestOptions<Fill> | undefined]
): AbstractIterator<ValuesOf<S, Fill | undefined>>;
export function zipLongest(...parameters: unknown[]): AbstractIterator<unknown[]> {
  return run('zipLongest', (host) => zipLongestStep(host, parameters));
}

/**
 * Zips two sources, and pads a side whose option is present, even as `undefined`. It stops when a side
 * without one ends, and when both have.
 *
 * @throws TypeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * list(zipPadded([1, 2], 'a', { right: '-' })); // => [[1, 'a'], [2, '-']]
 * list(zipPadded([1], 'ab', { right: '-' })); // => [[1, 'a']]
 * ```
 */
export function zipPadded<L, R, O extends ZipPaddedOptions = object>(
  left: IteratorSource<L>,
  right: IteratorSource<R>,
  options?: O,
): AbstractIterator<PaddedPair<L, R, O>>;
export function zipPadded(
  left: IteratorSource<unknown>,
  right: IteratorSource<unknown>,
  options?: ZipPaddedOptions,
): AbstractIterator<unknown[]> {
  return run('zipPadded', (host) => zipPaddedStep(host, left, right, options));
}

/**
 * Yields one value from each source in turn, and leaves out those that have ended.
 *
 * @throws TypeError if an argument is not iterable.
 * @example
 * ```ts
 * string(roundRobin('abc', 'd', 'ef')); // => 'adebfc'
 * ```
 */
export function roundRobin<S extends Sources>(...sources: S): AbstractIterator<ValueOf<S[number]>>;
export function roundRobin(...sources: Sources): AbstractIterator<unknown> {
  return run('roundRobin', (host) => roundRobinStep(host, sources));
}
