import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { checkNonNegativeInteger } from '#internal/arguments';
import { DONE } from '#internal/sync';
import type { Stepper } from '../runtime/host.js';
import { run } from '../runtime/sync-host.js';
import { Pool } from './pool.js';

/**
 * Yields each arrangement of `length` values, by default of all, in the order of their positions. It
 * buffers the source, which it reads only as far as it needs to.
 *
 * @throws TypeError or RangeError if the source is not iterable or the length is not a non-negative integer.
 * @example
 * ```ts
 * list(map(permutations('abc', 2), (pair) => pair.join(''))); // => ['ab', 'ac', 'ba', 'bc', 'ca', 'cb']
 * ```
 */
export function permutations<T>(source: IteratorSource<T>, length?: number): AbstractIterator<T[]> {
  return run('permutations', (host) => {
    const pool = new Pool(host.open(source));
    if (length !== undefined) checkNonNegativeInteger('permutations', 'length', length);
    return permuting(pool, length);
  });
}

/** Rearranges the pool itself: its front is the tuple, and the rest is kept in order. */
function permuting<T>(pool: Pool<T>, length: number | undefined): Stepper<T[]> {
  const { values } = pool;
  /** For each place, where the value that it has now was swapped in from. */
  let origins: number[] | undefined;
  return () => {
    if (origins === undefined) {
      const hasEnough = pool.has((length ?? Infinity) - 1);
      if (length !== undefined && !hasEnough) return DONE;
      origins = Array.from({ length: length ?? values.length }, (_, place) => place);
      return values.slice(0, origins.length);
    }
    for (let place = origins.length - 1; place >= 0; place--) {
      const origin = (origins[place] as number) + 1;
      const value = values[place] as T;
      if (pool.has(origin)) {
        origins[place] = origin;
        values[place] = values[origin] as T;
        values[origin] = value;
        return values.slice(0, origins.length);
      }
      // Every value has had this place. Moving the last of them to the end restores the order.
      for (let at = place + 1; at < origin; at++) values[at - 1] = values[at] as T;
      values[origin - 1] = value;
      origins[place] = place;
    }
    return DONE;
  };
}
