type Missing = null | undefined;
type Quantity = number | bigint | Missing;

/**
 * What to find out about rows of type `T`. As in SQL, a measure passes over `null` and `undefined`.
 *
 * - `'count'` is the number of rows.
 * - `sum` and `mean` add up without rounding on the way, so the order of the rows does not matter. Safe
 *   integers and bigints give a bigint if their sum is not safe; other sums are rounded once.
 * - `min` and `max` go by `naturalOrder`.
 * - `distinct` is the number of different values, which compare as keys do. It holds each once.
 * - `quantile` is the value at the share `at` of the sorted values, interpolated between the two nearest, with
 *   `NaN` as the greatest. It holds 8 bytes a value. With an `error`, such as 0.01, it is within that share
 *   of the true value, in constant memory.
 *
 * Measures that are given the same function call it once a row, and quantiles then share their memory.
 */
export type Measure<T, N = Quantity> =
  | 'count'
  | { readonly sum: (row: T) => N }
  | { readonly mean: (row: T) => N }
  | { readonly min: (row: T) => unknown }
  | { readonly max: (row: T) => unknown }
  | { readonly distinct: (row: T) => unknown }
  | { readonly quantile: (row: T) => N; readonly at: number; readonly error?: number | undefined };

/** Measures by name. It admits any `string`, which is the type that `'count'` gets in a variable. */
export type Measures<T, N = Quantity> = Readonly<Record<string, Measure<T, N> | (string & {})>>;

/** Measures whose functions may return promises. */
export type AsyncMeasures<T> = Measures<T, Quantity | PromiseLike<Quantity>>;

/** Refuses a misspelt `'count'` where the compiler can see it. */
export type WellSpelt<M> = {
  readonly [Name in keyof M]: M[Name] extends string
    ? string extends M[Name]
      ? unknown
      : 'count'
    : unknown;
};

type ResultOf<M> = M extends { readonly sum: unknown }
  ? number | bigint
  : M extends { readonly min: (row: never) => infer V } | { readonly max: (row: never) => infer V }
    ? NonNullable<Awaited<V>> | undefined
    : M extends string | { readonly distinct: unknown }
      ? number
      : number | undefined;

/** The result of each measure. Without values, a sum or a count is 0 and the others are `undefined`. */
export type Summarized<M> = { -readonly [Name in keyof M]: ResultOf<M[Name]> } & {};
