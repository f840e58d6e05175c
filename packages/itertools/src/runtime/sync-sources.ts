import type { IteratorSource } from '@x/iterators';

/** Any number of sources. */
export type Sources = readonly IteratorSource<unknown>[];

/** The type of a source's values. */
export type ValueOf<S> = S extends Iterable<infer T> ? T : S extends Iterator<infer T> ? T : never;

/** A tuple of one value from each source, or else `Fill`. */
export type ValuesOf<S extends Sources, Fill = never> = {
  -readonly [K in keyof S]: ValueOf<S[K]> | Fill;
};
