import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { checkPositiveInteger } from '#internal/arguments';
import { checkSource, DONE, Input } from '#internal/pull';
import type { Predicate } from '../operators/callbacks.js';
import { partitioning, teeing, type Branches } from '../operators/forking.js';
import { grouping, markingRuns } from '../operators/grouping.js';
import { passing, type Stepper } from '../operators/host.js';
import { pairing, windowing } from '../operators/windowing.js';
import { run, share } from './run.js';

/**
 * Yields the values in fresh arrays of `size`; the last may be shorter.
 *
 * @throws TypeError or RangeError if the source is none or the size is no positive integer.
 * @example
 * ```ts
 * list(batched([1, 2, 3], 2)); // => [[1, 2], [3]]
 * ```
 */
export function batched<T>(source: IteratorSource<T>, size: number): AbstractIterator<T[]> {
  return run('batched', (host) => batching(host.open(source), size));
}

function batching<T>(input: Input<T>, size: number): Stepper<T[]> {
  checkPositiveInteger('batched', 'size', size);
  return () => {
    const batch: T[] = [];
    for (let value; batch.length < size && (value = input.pull()) !== DONE;) batch.push(value);
    return batch.length > 0 ? batch : DONE;
  };
}

/**
 * Yields each full window of `size` values as a fresh array, moving on by `step`. It buffers one window.
 *
 * @throws TypeError or RangeError if the source is none, or the size or step is no positive integer.
 * @example
 * ```ts
 * list(windows([1, 2, 3, 4], 3)); // => [[1, 2, 3], [2, 3, 4]]
 * ```
 */
export function windows<T>(
  source: IteratorSource<T>,
  size: number,
  step = 1,
): AbstractIterator<T[]> {
  return run('windows', (host) => windowing(host, source, size, step));
}

/**
 * Yields each value together with the next. It holds one value.
 *
 * @throws TypeError if the source is none.
 * @example
 * ```ts
 * list(pairwise([1, 2, 3])); // => [[1, 2], [2, 3]]
 * ```
 */
export function pairwise<T>(source: IteratorSource<T>): AbstractIterator<[T, T]> {
  return run('pairwise', (host) => pairing(host, source));
}

/**
 * Yields `[key, group]` for each run of equal keys, where arrays and dates are compared by value. A
 * group is lazy and shares the source: advancing or closing the outer iterator ends it, and closing
 * it leaves the source open. It holds one value and one key.
 *
 * @throws TypeError if the source is none or the key is no function.
 * @example
 * ```ts
 * list(map(groupBy('aabca'), ([letter, run]) => letter + size(run))); // => ['a2', 'b1', 'c1', 'a1']
 * ```
 */
export function groupBy<T, K = T>(
  source: IteratorSource<T>,
  key?: (value: T) => K,
): AbstractIterator<[key: K, group: AbstractIterator<T>]> {
  const members = share('groupBy', (host) => markingRuns<T, K>(host, source, key));
  return run('groupBy', (host) => grouping(host, members, run<T>));
}

/**
 * Returns `count` iterators that each yield all the values. It buffers the gap between the slowest open
 * branch and the fastest, and closes the source with the last branch. Each gets the source's error.
 *
 * @throws TypeError or RangeError if the source is none or the count is no integer from 0 to 2²⁰.
 * @example
 * ```ts
 * const [numbers, again] = tee(range(4));
 * [sum(numbers), max(again)]; // => [6, 3]
 * ```
 */
export function tee<T, Count extends number = 2>(
  source: IteratorSource<T>,
  count?: Count,
): Branches<AbstractIterator<T>, Count>;
export function tee<T>(source: IteratorSource<T>, count = 2): AbstractIterator<T>[] {
  return teeing(share, source, count).map((branch) => run('tee', branch));
}

/**
 * Returns the values that satisfy the predicate and those that do not, calling it once a value. It
 * buffers what the slower open branch has yet to read, and closes the source with the last branch.
 *
 * @throws TypeError if the source is none or the predicate is no function.
 * @example
 * ```ts
 * const [even, odd] = partition(range(5), (n) => n % 2 === 0);
 * [list(even), list(odd)]; // => [[0, 2, 4], [1, 3]]
 * ```
 */
export function partition<T, S extends T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => value is S,
): [matching: AbstractIterator<S>, others: AbstractIterator<Exclude<T, S>>];
/** Returns the values that satisfy the predicate and those that do not. */
export function partition<T>(
  source: IteratorSource<T>,
  predicate: (value: T, index: number) => unknown,
): [matching: AbstractIterator<T>, others: AbstractIterator<T>];
export function partition<T>(source: IteratorSource<T>, predicate: Predicate<T>) {
  return partitioning(share, source, predicate).map((branch) => run('partition', branch));
}

/**
 * Yields an iterator's values but never closes it, so that it can be read further afterwards.
 *
 * @throws TypeError if the source is none.
 * @example
 * ```ts
 * const lines = iter(['header', 'a', 'b']);
 * first(borrow(lines)); // => 'header'
 * list(lines); // => ['a', 'b']
 * ```
 */
export function borrow<T>(source: IteratorSource<T>): AbstractIterator<T> {
  checkSource('borrow', source);
  return run('borrow', () => passing(new Input(source)));
}
