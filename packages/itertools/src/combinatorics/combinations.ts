import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { checkNonNegativeInteger } from '#internal/arguments';
import { AGAIN } from '#internal/async';
import { DONE } from '#internal/sync';
import type { Stepper } from '../runtime/host.js';
import { run } from '../runtime/sync-host.js';
import { checkTupleLength, Pool } from './pool.js';

/**
 * Yields each choice of `length` values, in the order of their positions. It buffers the source, which
 * it reads only as far as it needs to.
 *
 * @throws TypeError or RangeError if the source is not iterable or the length is not a non-negative integer.
 * @example
 * ```ts
 * list(combinations([1, 2, 3], 2)); // => [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export function combinations<T>(source: IteratorSource<T>, length: number): AbstractIterator<T[]> {
  return choices('combinations', source, length, 1);
}

/**
 * Is `combinations` where a value may be chosen more than once.
 *
 * @throws TypeError or RangeError if the source is not iterable or the length is not a non-negative integer;
 * RangeError on reaching a tuple of more than 2²⁴ values.
 * @example
 * ```ts
 * list(combinationsWithReplacement([1, 2], 2)); // => [[1, 1], [1, 2], [2, 2]]
 * ```
 */
export function combinationsWithReplacement<T>(
  source: IteratorSource<T>,
  length: number,
): AbstractIterator<T[]> {
  return choices('combinationsWithReplacement', source, length, 0);
}

/**
 * Yields every subset, the shorter ones first. It buffers the source, which it reads only as far as it
 * needs to.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * list(powerset([1, 2])); // => [[], [1], [2], [1, 2]]
 * ```
 */
export function powerset<T>(source: IteratorSource<T>): AbstractIterator<T[]> {
  return run('powerset', (host) => choosingAnyNumber(new Pool(host.open(source))));
}

function choosingAnyNumber<T>(pool: Pool<T>): Stepper<T[]> {
  let length = 0;
  let choose = choosing('powerset', pool, length, 1);
  return () => {
    const subset = choose();
    if (subset !== DONE || !pool.has(length)) return subset;
    choose = choosing('powerset', pool, ++length, 1);
    return AGAIN;
  };
}

function choices<T>(caller: string, source: IteratorSource<T>, length: number, gap: 0 | 1) {
  return run(caller, (host) => {
    const pool = new Pool(host.open(source));
    checkNonNegativeInteger(caller, 'length', length);
    return choosing(caller, pool, length, gap);
  });
}

/** Each chosen position is at least `gap` after the one before it. */
function choosing<T>(caller: string, pool: Pool<T>, length: number, gap: 0 | 1): Stepper<T[]> {
  const positions: number[] = [];
  const tuple: T[] = [];
  let hasStarted = false;

  const fits = (place: number, position: number) => pool.has(position + (length - 1 - place) * gap);
  const fillFrom = (place: number, position: number) => {
    for (; place < length; place++, position += gap) {
      positions[place] = position;
      tuple[place] = pool.at(position);
    }
    return tuple.slice();
  };

  return () => {
    if (!hasStarted) {
      hasStarted = true;
      if (length > 0 && !fits(0, 0)) return DONE;
      checkTupleLength(caller, length);
      return fillFrom(0, 0);
    }
    for (let place = length - 1; place >= 0; place--) {
      const position = (positions[place] as number) + 1;
      if (fits(place, position)) return fillFrom(place, position);
    }
    return DONE;
  };
}
