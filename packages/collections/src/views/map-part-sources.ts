import { checkMap } from '../failures/checks.js';
import type { SourceOptions } from '../interfaces/callbacks.js';
import { CollectionSource } from './collection-source.js';

/**
 * A live, read-only view of the keys of a `Map`. `contains` is O(1) unless `equals` is given.
 *
 * @example
 * ```ts
 * new MapKeySource(new Map([['tea', 3]])).contains('tea'); // => true
 * ```
 */
export class MapKeySource<out K> extends CollectionSource<K> {
  constructor(map: ReadonlyMap<K, unknown>, options?: SourceOptions<K>) {
    checkMap('MapKeySource', map);
    const keys = {
      // Passes for a set, so that `contains` asks `has`.
      [Symbol.toStringTag]: 'Set',
      [Symbol.iterator]: () => map.keys(),
      has: (key: K) => map.has(key),
      get size() {
        return map.size;
      },
    };
    super(keys, options);
  }
}

/**
 * A live, read-only view of the values of a `Map`.
 *
 * @example
 * ```ts
 * new MapValueSource(new Map([['tea', 3]])).toArray(); // => [3]
 * ```
 */
export class MapValueSource<out V> extends CollectionSource<V> {
  constructor(map: ReadonlyMap<unknown, V>, options?: SourceOptions<V>) {
    checkMap('MapValueSource', map);
    const values = {
      [Symbol.iterator]: () => map.values(),
      get size() {
        return map.size;
      },
    };
    super(values, options);
  }
}
