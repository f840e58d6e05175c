import { scatter } from '../arrays.js';

const LENGTH = 20_000;

const numbers = (length) => Array.from({ length }, (_, index) => scatter(index));
const orders = (length) =>
  numbers(length).map((total, id) => ({ id, total, isPaid: total % 3 > 0, shop: `s${id % 40}` }));

function* generate(length) {
  for (let index = 0; index < length; index++) yield index;
}

/** Each makes a source of a length, or a function that gives a fresh one for each run. */
const sources = {
  array: numbers,
  records: orders,
  strings: (length) => numbers(length).map((n) => `user-${n}`),
  Set: (length) => new Set(generate(length)),
  Map: (length) => new Map(orders(length).entries()),
  generator: (length) => () => generate(length),
  range: (length) => length,
  'typed array': (length) => Float64Array.from(numbers(length), (n) => n / 8),
  'arrays of 8': (length) => {
    const all = numbers(length);
    return Array.from({ length: length / 8 }, (_, index) => all.slice(index * 8, index * 8 + 8));
  },
};

/** A name says the source, the stages and the end. Ours is fluent unless it says "nested". */
const shapes = {
  total: 'array: filter, map, reduce',
  threeStages: 'array: map, filter, map, toArray (nested)',
  revenue: 'records: filter, map, sum (nested)',
  firstOfSet: 'Set: map, filter, take, toArray',
  perShop: 'Map: filter, countBy',
  generated: 'generator: map, filter, reduce',
  middle: 'generator: drop, takeWhile, map, for…of (nested)',
  sixStages: 'range: map, filter, drop, map, filter, take, sum',
  fractions: 'typed array: filter, map, sum',
  flattened: 'array: flatMap, filter, toArray',
  numbered: 'strings: enumerate, filter, map, for…of',
  products: 'array: zip, map, sum (nested)',
  distinctTotals: 'records: map, unique, toArray',
  batches: 'array: filter, batched, map, reduce',
  search: 'records: map, find (nested)',
  oneStage: 'array: map, for…of',
  smallLists: 'arrays of 8: filter, map, toArray',
  smallSums: 'arrays of 8: map, filter, sum (nested)',
  smallSearches: 'arrays of 8: drop, map, find',
  smallFirsts: 'arrays of 8: filter, map, find (nested)',
  smallProducts: 'arrays of 8: zip, map, sum (nested)',
  smallFlattened: 'arrays of 8: flatMap, take, sum',
};

export const cases = Object.fromEntries(
  Object.entries(shapes).map(([shape, name]) => [
    name,
    (scale) => {
      const units = LENGTH * scale;
      return { input: { shape, source: sources[name.split(':')[0]](units), units }, units };
    },
  ]),
);

/** A library is a file in `libraries/` with a function for each shape that it has the operators for. */
export const library =
  (file) =>
  async ({ shape, source, units }) => {
    const { [shape]: run } = await import(`./libraries/${file}.js`);
    return run && (() => run(source, units));
  };
