import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { checkFunction, checkNumber, mustBe } from '#internal/arguments';
import { DONE, type Producer } from '#internal/sync';
import { Pool } from '../combinatorics/pool.js';
import { checkLimit } from '../runtime/arguments.js';
import type { Stepper } from '../runtime/host.js';
import { produced, run } from '../runtime/sync-host.js';

type Numeric = number | bigint;

/**
 * Counts without end. Each value is `start + i * step`, so fractions do not drift.
 *
 * @throws TypeError if numbers and bigints are mixed; RangeError if a number is not finite.
 * @example
 * ```ts
 * list(take(count(10, 5), 3)); // => [10, 15, 20]
 * ```
 */
export function count(start?: number, step?: number): AbstractIterator<number>;
/** Counts in bigints. */
export function count(start: bigint | undefined, step?: bigint): AbstractIterator<bigint>;
export function count(start?: Numeric, step?: Numeric): AbstractIterator<Numeric> {
  return produced(progression('count', typeof (start ?? step), { start, step }));
}

/**
 * Counts from 0 up to `stop`, which is excluded.
 *
 * @throws TypeError if numbers and bigints are mixed; RangeError for `NaN` or a step of 0.
 * @example
 * ```ts
 * list(range(3)); // => [0, 1, 2]
 * list(range(1, 0, -0.25)); // => [1, 0.75, 0.5, 0.25]
 * list(range(1n, 3n)); // => [1n, 2n]
 * ```
 */
export function range(stop: number): AbstractIterator<number>;
/** Counts from `start` towards `stop`. Each value is `start + i * step`, so fractions do not drift. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- the first argument changes its meaning
export function range(start: number, stop: number, step?: number): AbstractIterator<number>;
/** Counts in bigints from 0 up to `stop`. */
export function range(stop: bigint): AbstractIterator<bigint>;
/** Counts in bigints from `start` towards `stop`. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- as above
export function range(start: bigint, stop: bigint, step?: bigint): AbstractIterator<bigint>;
export function range(...bounds: (Numeric | undefined)[]): AbstractIterator<Numeric> {
  const [start, stop, step] = bounds.length > 1 ? bounds : [undefined, bounds[0]];
  const kind = typeof (start ?? stop);
  if (kind === 'bigint') checkBigint('range', 'stop', stop);
  else checkNumber('range', 'stop', stop, 'a number', (n) => !Number.isNaN(n));
  if (typeof step === 'bigint' ? Number(step) === 0 : step === 0)
    throw new RangeError(mustBe('range', 'step', 'other than 0', step));
  return produced(progression('range', kind, { start, stop, step }));
}

function progression(
  caller: string,
  kind: string,
  bounds: Partial<Record<'start' | 'stop' | 'step', Numeric | undefined>>,
): Progression {
  const isBig = kind === 'bigint';
  // Older compile targets have no bigint literals.
  const zero = isBig ? BigInt(0) : 0;
  // The arithmetic is the same for bigints, which the types cannot express.
  const {
    start = zero,
    stop,
    step = isBig ? BigInt(1) : 1,
  } = bounds as Partial<Record<string, never>>;
  const check = isBig ? checkBigint : checkFinite;
  check(caller, 'start', start);
  check(caller, 'step', step);
  return new Progression(start as number, stop, step as number, zero as number);
}

/** A class, because the loop can inline its `compute()`, as it cannot a step. */
class Progression implements Producer {
  readonly #start: number;
  readonly #stop: number | undefined;
  readonly #step: number;
  #index: number;

  constructor(start: number, stop: number | undefined, step: number, zero: number) {
    this.#start = start;
    this.#stop = stop;
    this.#step = step;
    this.#index = zero;
  }

  compute(): number | typeof DONE {
    const stop = this.#stop;
    const value = this.#start + this.#index++ * this.#step;
    return stop === undefined || (this.#step > 0 ? value < stop : value > stop) ? value : DONE;
  }

  close(): void {
    // It holds nothing.
  }
}

function checkFinite(caller: string, name: string, value: unknown): void {
  checkNumber(caller, name, value, 'a finite number', Number.isFinite);
}

function checkBigint(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'bigint') {
    throw new TypeError(mustBe(caller, name, 'a bigint, like the first argument', value));
  }
}

/**
 * Yields one value again and again: `times` times, or without end.
 *
 * @throws TypeError or RangeError if `times` is not a non-negative integer.
 * @example
 * ```ts
 * list(repeat('ho', 3)); // => ['ho', 'ho', 'ho']
 * ```
 */
export function repeat<T>(value: T, times = Infinity): AbstractIterator<T> {
  checkLimit('repeat', 'times', times);
  let given = 0;
  return run('repeat', () => () => (given++ < times ? value : DONE));
}

/**
 * Yields a source's values, and then the same again without end. It buffers them all as it reads them.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * string(take(cycle('ab'), 5)); // => 'ababa'
 * ```
 */
export function cycle<T>(source: IteratorSource<T>): AbstractIterator<T> {
  return run('cycle', (host) => cycleStep(new Pool(host.open(source))));
}

function cycleStep<T>(pool: Pool<T>): Stepper<T> {
  let index = 0;
  return () => {
    if (!pool.has(index)) index = 0;
    return pool.has(index) ? pool.at(index++) : DONE;
  };
}

/**
 * Yields `seed`, `next(seed)`, `next(next(seed))` and so on without end.
 *
 * @throws TypeError if `next` is not a function.
 * @example
 * ```ts
 * list(take(iterate(1, (n) => n * 2), 4)); // => [1, 2, 4, 8]
 * ```
 */
export function iterate<T>(seed: T, next: (value: T) => T): AbstractIterator<T> {
  checkFunction('iterate', 'next', next);
  let value = seed;
  let given = 0;
  return run('iterate', () => () => (given++ === 0 ? value : (value = next(value))));
}
