/**
 * Returns a function that finds an index for each of the values, and gives each index out once, the
 * lowest first. Two values are the same if `identify` gives the same for them.
 */
export function indexClaimer<T>(
  values: readonly T[],
  identify: (value: T) => unknown = (value) => value,
): (value: T) => number | undefined {
  /** The first unclaimed index of each value, from which `next` leads to the others. */
  const first = new Map<unknown, number | undefined>();
  const next = new Array<number | undefined>(values.length);
  // A `Map` takes -0 for 0.
  const keyOf = (value: T) => (Object.is(value, -0) ? first : identify(value));
  for (let index = values.length - 1; index >= 0; index--) {
    const key = keyOf(values[index] as T);
    next[index] = first.get(key);
    first.set(key, index);
  }
  return (value) => {
    const key = keyOf(value);
    const index = first.get(key);
    if (index !== undefined) first.set(key, next[index]);
    return index;
  };
}
