export const upTo = (length) => Array.from({ length }, (_, index) => index);

/** `load` gives a library's function from the input to tuples, of which both ends are read. */
export const readingTuples = (load) => async (input) => {
  const tuplesOf = await load();
  return () => {
    let total = 0;
    for (const tuple of tuplesOf(input)) total += tuple[0] * tuple[tuple.length - 1];
    return total;
  };
};
