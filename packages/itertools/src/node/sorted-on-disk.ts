import {
  checkFunction,
  checkOptionalBoolean,
  checkOptionalFunction,
  checkOptionalSignal,
  checkOptions,
  checkPositiveInteger,
  checkString,
} from '#internal/arguments';
import {
  AGAIN,
  AsyncBase,
  checkAsyncSource,
  isDone,
  isPromiseLike,
  isWait,
  WAIT,
} from '#internal/async';
import type { AsyncInput, AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';
import { DONE } from '#internal/sync';
import { type AsyncOrder, ORDER_OPTIONS } from '../order/ordering.js';
import type { RecordCursor } from './records/index.js';
import { type SortSettings, ValueSorter } from './value-sorter.js';

const CALLER = 'sortedOnDisk';
const DEFAULT_MEMORY = 64 * 2 ** 20;

/** The options of {@link sortedOnDisk}. */
export interface SortedOnDiskOptions<T, K = T, Stored = unknown> extends AsyncOrder<T, K> {
  /** How many bytes of values are held before they go to disk. The default is 64 MiB. */
  readonly memory?: number | undefined;
  /** An existing folder for the temporary file. The default is the system's. */
  readonly folder?: string | undefined;
  /** Ends the iteration with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Turns a value into data that can be stored. It needs `deserialize`. */
  readonly serialize?: ((value: T) => Stored) | undefined;
  /** Makes a value again from what `serialize` gave. */
  readonly deserialize?: ((stored: Stored) => T) | undefined;
}

const again = (): typeof AGAIN => AGAIN;

class SortedOnDisk<T> extends AsyncBase<T> {
  readonly #input: AsyncInput<T>;
  readonly #key: SortSettings<T>['key'];
  /** It is dropped at the end, with all that it holds. */
  #sorter: ValueSorter<T> | undefined;
  #sorted: RecordCursor | undefined;

  constructor(source: AsyncSource<T>, settings: SortSettings<T>, signal: AbortSignal | undefined) {
    super();
    this.#input = this.open(source);
    this.#key = settings.key;
    this.#sorter = new ValueSorter(CALLER, settings);
    this.abortOn(signal);
  }

  protected compute(): Step<T> {
    if (this.#sorted === undefined) return this.#takeIn();
    return this.after(this.#sorted.advance(), this.#giveOut);
  }

  protected override close(): unknown {
    const sorter = this.#sorter;
    this.#sorter = this.#sorted = undefined;
    return sorter?.close();
  }

  #takeIn(): Step<T> {
    const value = this.#input.pull();
    if (isWait(value)) return WAIT;
    if (isDone(value)) {
      return this.after(this.#sorter?.sorted(), (sorted) => ((this.#sorted = sorted), AGAIN));
    }
    const keyOf = this.#key;
    if (keyOf === undefined) return this.#add(value, value);
    const key = keyOf(value);
    return isPromiseLike(key)
      ? this.after(key, (late) => this.#add(value, late))
      : this.#add(value, key);
  }

  #add(value: T, key: unknown): Step<T> {
    return this.after(this.#sorter?.add(value, key), again);
  }

  readonly #giveOut = (hasRecord: boolean): Step<T> =>
    hasRecord ? (this.#sorter as ValueSorter<T>).valueAt(this.#sorted as RecordCursor) : DONE;
}

/**
 * Is the async `sorted` for any amount: what does not fit in `memory` goes to a temporary file. It needs
 * about twice that memory, and room on disk for the values, twice over if they are 100 times `memory`.
 *
 * It yields copies, whether or not they went to disk: of primitives, plain objects, arrays, maps, sets,
 * dates, regular expressions, bytes and raw numbers. Anything else needs `serialize` and `deserialize`.
 * The file has no name in its folder, so it is private, and gone however the sort or the process ends.
 *
 * Natural order is several times faster than `compare`. `key` may be called again, on a copy, if it
 * gives class instances or arrays of mixed kinds.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option; TypeError on a value that
 * would not come back equal, or on keys that cannot be compared; an error with the system's `code` if
 * the file cannot be made, written or read.
 * @example
 * ```ts
 * import { list } from '@x/itertools/async';
 *
 * const orders = [{ id: 3n, paid: new Date(0) }, { id: 1n }];
 * const byId = sortedOnDisk(orders, { key: (order) => order.id, memory: 200e6 });
 * await list(byId); // => [{ id: 1n }, { id: 3n, paid: new Date(0) }]
 * ```
 */
export function sortedOnDisk<T, K = T, Stored = unknown>(
  source: AsyncSource<T>,
  options: SortedOnDiskOptions<T, K, Stored> = {},
): ClosableAsyncIterator<T> {
  checkAsyncSource(CALLER, source);
  checkOptions(CALLER, options, [
    ...ORDER_OPTIONS,
    'memory',
    'folder',
    'signal',
    'serialize',
    'deserialize',
  ]);
  const {
    key,
    compare,
    reverse,
    memory = DEFAULT_MEMORY,
    folder,
    signal,
    serialize,
    deserialize,
  } = options;
  checkOptionalFunction(CALLER, 'key', key);
  checkOptionalFunction(CALLER, 'compare', compare);
  checkOptionalBoolean(CALLER, 'reverse', reverse);
  checkPositiveInteger(CALLER, 'memory', memory);
  if (folder !== undefined) checkString(CALLER, 'folder', folder);
  checkOptionalSignal(CALLER, signal);
  if (serialize !== undefined || deserialize !== undefined) {
    checkFunction(CALLER, 'serialize', serialize);
    checkFunction(CALLER, 'deserialize', deserialize);
  }
  const settings = { key, compare, reverse, memory, folder, serialize, deserialize };
  return new SortedOnDisk(source, settings as SortSettings<T>, signal);
}
