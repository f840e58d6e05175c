import { Readable } from 'node:stream';
import { select } from '@x/json-handler';
import { scatter } from '../arrays.js';

const LENGTH = 4000;

const numbers = (length) => Array.from({ length }, (_, index) => scatter(index));
const orders = (length) =>
  numbers(length).map((total, id) => ({ id, total, isPaid: total % 3 > 0, shop: `s${id % 40}` }));
const cut = (values, size) =>
  Array.from({ length: values.length / size }, (_, at) => values.slice(at * size, (at + 1) * size));

async function* generate(values) {
  for (let index = 0; index < values.length; index++) yield values[index];
}

const opening = (open, makeData) => (length) => {
  const data = makeData(length);
  return () => open(data);
};
const pages = (length) => cut(orders(length), 50).map((items) => ({ items }));
const text = (length) => new TextEncoder().encode(JSON.stringify(orders(length)));

/** Each gives a function that opens a fresh source of a length. */
const sources = {
  generator: opening(generate, numbers),
  records: opening(generate, orders),
  array: opening((values) => values, numbers),
  stream: opening(Readable.from, orders),
  'stream of a generator': opening((values) => Readable.from(generate(values)), numbers),
  pages: opening(generate, pages),
  select: opening((bytes) => select(bytes, '$[*]'), text),
  'generators of 8': opening(
    (lists) => lists.map(generate),
    (length) => cut(numbers(length), 8),
  ),
};

/** A name says the source, the stages and the end. Ours is fluent unless it says "nested". */
const shapes = {
  oneStage: 'generator: map, for await',
  twoStages: 'generator: filter, map, for await',
  total: 'generator: map, filter, reduce',
  middle: 'generator: drop, takeWhile, map, toArray (nested)',
  sixStages: 'generator: map, filter, drop, map, filter, take, sum',
  numbered: 'generator: enumerate, filter, map, for await (nested)',
  products: 'generator: zip, map, sum (nested)',
  batches: 'generator: filter, batched, map, reduce',
  flattened: 'generator: flatMap, filter, toArray',
  awaited: 'generator: async map, async filter, toArray',
  awaitedOnce: 'generator: async map, for await (nested)',
  overlapped: 'generator: mapConcurrent, toArray',
  overlappedArray: 'array: mapConcurrent, toArray (nested)',
  distinctTotals: 'records: map, unique, toArray',
  search: 'records: map, find (nested)',
  revenue: 'stream: filter, map, sum',
  streamed: 'stream of a generator: map, for await',
  pagedTotals: 'pages: flatMap, filter, map, for await',
  perShop: 'select: filter, countBy',
  selectedTotals: 'select: map, for await',
  smallLists: 'generators of 8: filter, map, toArray',
};

export const cases = Object.fromEntries(
  Object.entries(shapes).map(([shape, name]) => [
    name,
    (scale) => {
      const units = LENGTH * scale;
      return { input: { shape, open: sources[name.split(':')[0]](units), units }, units };
    },
  ]),
);

/** A library is a file in `libraries/` with a function for each shape that it has the operators for. */
export const library =
  (file) =>
  async ({ shape, open, units }) => {
    const { [shape]: run } = await import(`./libraries/${file}.js`);
    return run && (async () => run(open, units));
  };
