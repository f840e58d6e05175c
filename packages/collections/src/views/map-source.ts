import { checkOptions } from '#internal/arguments';
import { Input } from '#internal/sync';
import type { IteratorSource } from '@x/iterators';
import { AbstractSource } from '../bases/abstract-source.js';
import { showValues } from '../bases/deep-equality.js';
import { equalsOf, isSameValueZero } from '../bases/equality.js';
import { lockDown } from '../bases/lock-down.js';
import { SourceIterator } from '../bases/source-iterator.js';
import { checkMap } from '../failures/checks.js';
import type { SourceOptions } from '../interfaces/callbacks.js';
import type { Source } from '../interfaces/source.js';
import { MapKeySource, MapValueSource } from './map-part-sources.js';

/**
 * A live, read-only view of a `Map`, as a source of `[key, value]`. Unless `equals` is given, two
 * entries are equal if their keys and their values are, and `contains` is O(1).
 *
 * @throws `TypeError` if it is not given a `Map`.
 *
 * @example
 * ```ts
 * const stock = new MapSource(new Map([['tea', 3]]));
 * stock.get('tea'); // => 3
 * stock.contains(['tea', 3]); // => true
 * stock.keys().toArray(); // => ['tea']
 * ```
 */
export class MapSource<out K, out V> extends AbstractSource<[K, V]> {
  readonly #map: ReadonlyMap<K, V>;

  constructor(map: ReadonlyMap<K, V>, options?: SourceOptions<[K, V]>) {
    checkOptions('MapSource', options, ['equals']);
    super(options?.equals === undefined ? { equals: isSameEntry } : options);
    checkMap('MapSource', map);
    this.#map = map;
    showValues(this);
    lockDown(this);
  }

  get size(): number {
    return this.#map.size;
  }

  /** Returns the value for the key, or `undefined`, in O(1). */
  get(key: K): V | undefined {
    return this.#map.get(key);
  }

  /** Tells whether there is an entry for the key, in O(1). */
  has(key: K): boolean {
    return this.#map.has(key);
  }

  /** Returns a live view of the keys. */
  keys(): Source<K> {
    return new MapKeySource(this.#map);
  }

  /** Returns a live view of the values. */
  values(): Source<V> {
    return new MapValueSource(this.#map);
  }

  override contains(entry: [K, V]): boolean {
    if (equalsOf(this) !== isSameEntry || !Array.isArray(entry)) return super.contains(entry);
    const key = entry[0];
    return this.#map.has(key) && isSameEntry([key, this.#map.get(key)], entry);
  }

  protected iterate(): IteratorSource<[K, V]> {
    // A cast can call this, so it gives neither the map nor that one's own iterator.
    return new SourceIterator(new Input(this.#map));
  }
}

function isSameEntry(held: readonly unknown[], sought: unknown): boolean {
  if (!Array.isArray(sought)) return false;
  return isSameValueZero(held[0], sought[0]) && isSameValueZero(held[1], sought[1]);
}
