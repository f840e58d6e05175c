import type { OwnerOptionsWithSchemas } from './callbacks.js';
import type { Source } from './source.js';

/**
 * Values that can be read and found by a key `K`. `U` has the type of each `unique` key under its
 * name. Keys compare as in a `Map`, but arrays and dates by value.
 */
export interface KeyedSource<out T, K, U = Record<string, unknown>> extends Source<T> {
  /** Returns the value with this key, or `undefined`, in O(1). */
  get(key: K): T | undefined;
  /** Tells whether a value has this key, in O(1). */
  has(key: K): boolean;
  /** Returns the value that has this `unique` key, or `undefined`, in O(1). */
  // With a type parameter for the name, a collection that has such keys would be no `KeyedSource<T, K>`.
  getBy(
    ...lookup: { [N in keyof U & string]: [name: N, key: U[N]] }[keyof U & string]
  ): T | undefined;
  /** Returns a view of the keys, which always shows the present ones. */
  keys(): Source<K>;
}

/** The options of a `KeyedCollection`. */
export interface KeyedOptions<
  T,
  K,
  U = Record<string, unknown>,
> extends OwnerOptionsWithSchemas<T> {
  /** Gives a value's key, which is neither `undefined` nor `null`. By default it is the value itself. */
  readonly key?: ((value: T) => K) | undefined;
  /** Names further keys that no two values may share. As in SQL, `undefined` and `null` are exempt. */
  readonly unique?: { readonly [N in keyof U]: (value: T) => U[N] } | undefined;
}
