import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { checkNonNegativeInteger, checkOptions } from '#internal/arguments';
import { DONE } from '#internal/sync';
import { openAll, splitOptions } from '../runtime/arguments.js';
import type { Feed, Stepper } from '../runtime/host.js';
import { withSources } from '../runtime/preparation.js';
import { run } from '../runtime/sync-host.js';
import type { Sources, ValueOf, ValuesOf } from '../runtime/sync-sources.js';
import { checkTupleLength, Pool } from './pool.js';

/** The options of `product` and `productAll`. */
export interface ProductOptions {
  /** How often the list of sources is taken. The default is 1. */
  readonly repeat?: number | undefined;
}

/**
 * Yields the Cartesian product, with the last source changing fastest. It reads each source only as
 * far as it needs to, and buffers all but the first; with `repeat`, the first too.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option; RangeError on reaching a
 * tuple of more than 2²⁴ values.
 * @example
 * ```ts
 * list(product([1, 2], 'ab')); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 * list(product([0, 1], { repeat: 2 })); // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * ```
 */
export function product<S extends Sources>(...sources: S): AbstractIterator<ValuesOf<S>>;
/** Yields the Cartesian product, as tuples. */
export function product<S extends Sources>(
  ...parameters: [...sources: S, options: { readonly repeat?: undefined } | undefined]
): AbstractIterator<ValuesOf<S>>;
/** Yields the Cartesian product of the sources, taken `repeat` times. */
export function product<S extends Sources>(
  ...parameters: [...sources: S, options: ProductOptions | undefined]
): AbstractIterator<ValueOf<S[number]>[]>;
export function product(...parameters: unknown[]): AbstractIterator<unknown[]> {
  return run('product', (host) => {
    const [sources, options] = splitOptions<ProductOptions>(host, parameters, ['repeat']);
    return multiplier('product', options)(openAll(host, sources));
  });
}

/**
 * Is `product` for a source of sources, which it reads whole at the first `next()`.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * list(productAll([[1, 2], [3]])); // => [[1, 3], [2, 3]]
 * ```
 */
export function productAll<S extends IteratorSource<unknown>>(
  sources: IteratorSource<S>,
  options?: ProductOptions,
): AbstractIterator<ValueOf<S>[]>;
export function productAll(
  sources: IteratorSource<IteratorSource<unknown>>,
  options?: ProductOptions,
) {
  checkOptions('productAll', options, ['repeat']);
  return run('productAll', (host) => withSources(host, sources, multiplier('productAll', options)));
}

function multiplier(caller: string, { repeat = 1 }: ProductOptions = {}) {
  checkNonNegativeInteger(caller, 'repeat', repeat);
  return <T>(inputs: Feed<T>[]): Stepper<T[]> => {
    const odometer = new Odometer(caller, repeat === 0 ? [] : inputs, repeat);
    return () => odometer.next();
  };
}

class Odometer<T> {
  readonly #caller: string;
  readonly #inputs: Feed<T>[];
  readonly #repeat: number;
  /** One for each place in the tuple. */
  #wheels: Pool<T>[] = [];
  #positions: number[] = [];
  #tuple: T[] | undefined;

  constructor(caller: string, inputs: Feed<T>[], repeat: number) {
    this.#caller = caller;
    this.#inputs = inputs;
    this.#repeat = repeat;
  }

  next(): T[] | typeof DONE {
    const tuple = this.#tuple;
    if (tuple === undefined) return this.#start();
    const positions = this.#positions;
    for (let place = tuple.length - 1; place >= 0; place--) {
      const wheel = this.#wheels[place] as Pool<T>;
      let position = (positions[place] as number) + 1;
      // The first wheel turns only once, so it need not remember its values.
      if (place === 0 && this.#repeat === 1) position = wheel.values.length = 0;
      const turnsOver = !wheel.has(position);
      tuple[place] = wheel.at((positions[place] = turnsOver ? 0 : position));
      if (!turnsOver) return tuple.slice();
    }
    return DONE;
  }

  #start(): T[] | typeof DONE {
    const inputs = this.#inputs;
    // As in Python, the first mention of an iterator leaves nothing for a second.
    if (new Set(inputs).size < inputs.length) return DONE;
    const pools = inputs.map((input) => new Pool(input));
    if (!pools.every((pool) => pool.has(0))) return DONE;
    const length = pools.length * this.#repeat;
    checkTupleLength(this.#caller, length);
    this.#wheels = Array.from({ length }, (_, place) => pools[place % pools.length] as Pool<T>);
    this.#positions = this.#wheels.map(() => 0);
    this.#tuple = this.#wheels.map((wheel) => wheel.at(0));
    return this.#tuple.slice();
  }
}
