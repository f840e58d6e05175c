import type { AsyncSource } from '#internal/async';

/** Any number of async sources. */
export type AsyncSources = readonly AsyncSource<unknown>[];

/** The type of an async source's values. */
export type AsyncValueOf<S> =
  S extends AsyncIterable<infer T>
    ? T
    : S extends Iterable<infer T>
      ? T
      : S extends AsyncSource<infer T>
        ? T
        : never;

/** A tuple of one value from each async source, or else `Fill`. */
export type AsyncValuesOf<S extends AsyncSources, Fill = never> = {
  -readonly [K in keyof S]: AsyncValueOf<S[K]> | Fill;
};
