import { arrayCases } from '../pipelines/arrays.js';

async function* generate(array) {
  for (let index = 0; index < array.length; index++) yield array[index];
}

/** `load` gives a library's filter and map, whose values one `for await` adds up. */
const readingFrom =
  (load) =>
  async ({ array, keep, convert }) => {
    const pipeline = await load();
    return async () => {
      let total = 0;
      for await (const value of pipeline(generate(array), keep, convert)) total += value;
      return total;
    };
  };

export default {
  title: '`aiter(asyncGenerator).filter().map()`, read by `for await`',
  against: 'the fastest of iter-ops, iter-tools and ix',
  target: { atLeast: 1.2, aim: 'a hand-written loop' },
  unit: 'item',
  cases: { integers: arrayCases.integers, records: arrayCases.records },
  ours: readingFrom(async () => {
    const { aiter } = await import('@x/itertools/async');
    return (source, keep, convert) => aiter(source).filter(keep).map(convert);
  }),
  peers: {
    'iter-ops': readingFrom(async () => {
      const { pipeAsync, filter, map } = await import('iter-ops');
      return (source, keep, convert) => pipeAsync(source, filter(keep), map(convert));
    }),
    'iter-tools': readingFrom(async () => {
      const { asyncFilter, asyncMap } = await import('iter-tools');
      return (source, keep, convert) => asyncMap(convert, asyncFilter(keep, source));
    }),
    ix: readingFrom(async () => {
      const { from } = await import('ix/asynciterable');
      const { filter, map } = await import('ix/asynciterable/operators');
      return (source, keep, convert) => from(source).pipe(filter(keep), map(convert));
    }),
  },
  references: {
    'a hand-written for await':
      ({ array, keep, convert }) =>
      async () => {
        let total = 0;
        for await (const value of generate(array)) if (keep(value)) total += convert(value);
        return total;
      },
  },
};
