import { arrayCases } from '../pipelines/arrays.js';

/** `load` gives a library's filter and map, whose values one `for…of` adds up. */
const readingFrom =
  (load) =>
  async ({ array, keep, convert }) => {
    const pipeline = await load();
    return () => {
      let total = 0;
      for (const value of pipeline(array, keep, convert)) total += value;
      return total;
    };
  };

export default {
  title: '`iter(array).filter().map()`, read by `for…of`',
  against: 'the fastest of iterare, iter-ops and the native helpers',
  unit: 'item',
  node24: true,
  cases: { integers: arrayCases.integers, records: arrayCases.records },
  ours: readingFrom(async () => {
    const { iter } = await import('@x/itertools');
    return (source, keep, convert) => iter(source).filter(keep).map(convert);
  }),
  peers: {
    iterare: readingFrom(async () => {
      const { iterate } = await import('iterare');
      return (source, keep, convert) => iterate(source).filter(keep).map(convert);
    }),
    'iter-ops': readingFrom(async () => {
      const { pipeSync, filter, map } = await import('iter-ops');
      return (source, keep, convert) => pipeSync(source, filter(keep), map(convert));
    }),
    'native helpers': readingFrom(
      () => (source, keep, convert) => source.values().filter(keep).map(convert),
    ),
  },
};
