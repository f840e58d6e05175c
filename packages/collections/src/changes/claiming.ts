/**
 * Returns a function that finds an index for each of the values, and gives each index out once, the
 * lowest first. Two values are the same if `identify` gives the same for them.
 */
export function indexClaimer<T>(
  values: readonly T[],
  identify: (value: T) => unknown = (value) => value,
): (value: T) => number | undefined {
  const unclaimed = new Map<unknown, number[]>();
  // A `Map` takes -0 for 0.
  const keyOf = (value: T) => (Object.is(value, -0) ? unclaimed : identify(value));
  for (let index = values.length - 1; index >= 0; index--) {
    const key = keyOf(values[index] as T);
    const indexes = unclaimed.get(key);
    if (indexes) indexes.push(index);
    else unclaimed.set(key, [index]);
  }
  return (value) => unclaimed.get(keyOf(value))?.pop();
}
