/** Looks at a selected value, so that all contestants can be seen to find the same ones. */
export function weigh(value) {
  if (typeof value === 'number') return Math.round(value);
  return typeof value === 'string' || Array.isArray(value) ? value.length : 1;
}

export const parseWhole = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

/** Our two ways to select. `queryOf` takes the path and the options from the input. */
export function selecting(queryOf, look = weigh) {
  return {
    async select(input) {
      const { select } = await import('@x/json-handler');
      return async () => {
        let sum = 0;
        for await (const value of select(input.chunks, ...queryOf(input))) sum += look(value);
        return sum;
      };
    },
    async selectSync(input) {
      const { selectSync } = await import('@x/json-handler');
      return () => {
        let sum = 0;
        for (const value of selectSync(input.chunks, ...queryOf(input))) sum += look(value);
        return sum;
      };
    },
  };
}
