import { readingTuples, upTo } from '../pipelines/tuples.js';

function arrangements(count, length) {
  const units = upTo(length).reduce((product, place) => product * (count - place), 1);
  return { input: { values: upTo(count), length }, units };
}

const from = (library, pick = (module) => module.permutations) =>
  readingTuples(async () => {
    const permutations = pick(await import(library));
    return ({ values, length }) => permutations(values, length);
  });

export default {
  title: '`permutations`',
  against: 'the faster of itertools and obliterator',
  unit: 'tuple',
  cases: {
    'all of 9 values': (scale) => (scale === 1 ? arrangements(9, 9) : arrangements(10, 10)),
    '3 of 50 values': (scale) => arrangements(Math.round(49 * Math.cbrt(scale)) + 1, 3),
  },
  ours: from('@x/itertools'),
  peers: {
    itertools: from('itertools'),
    // It hands out one array again and again, which its documentation says to copy.
    obliterator: from('obliterator', ({ default: { permutations, map } }) => {
      return (values, length) => map(permutations(values, length), (tuple) => tuple.slice());
    }),
  },
};
