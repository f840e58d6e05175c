// Prints what a collection and each kind of view keep. It needs `--expose-gc`.
import { KeyedCollection, live, onEdits } from '@x/collections';
import { table } from '../harness/tables.js';
import { makeCards, randomNumbers } from './cards.js';

const SIZE = 200_000;
const VIEWS = 10_000;
const kept = [];

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function bytesOf(make, count) {
  const before = heapUsed();
  kept.push(make());
  return Math.round((heapUsed() - before) / count);
}

const read = (view) => (view.get(0), view);
const STEPS = {
  filter: (view) => ((view = view.filter(() => true)).size, view),
  'filter, read by index': (view) => read(view.filter(() => true)),
  sorted: (view) => read(view.sorted({ key: (card) => card.due })),
  groupBy: (view) => read(view.groupBy((card) => card.isDone).keys()),
  sum: (view) => ((view = view.sum((card) => card.due)).value, view),
  slice: (view) => read(view.slice(0, 50)),
};

const values = makeCards(SIZE, randomNumbers());
const key = (card) => card.id;
let cards, all;
const rows = [
  ['a `Map`', bytesOf(() => new Map(values.map((card) => [card.id, card])), SIZE), ''],
  ['`KeyedCollection`', bytesOf(() => (cards = new KeyedCollection(values, { key })), SIZE), ''],
  ['the first `live`', bytesOf(() => (all = read(live(cards))), SIZE), ''],
  ['the first `onEdits` of a view', bytesOf(() => onEdits(all, () => {}), SIZE), ''],
];
const one = live(new KeyedCollection(values.slice(0, 1), { key }));
for (const [name, step] of Object.entries(STEPS)) {
  const many = () => Array.from({ length: VIEWS }, () => step(one));
  rows.push([name, bytesOf(() => step(all), SIZE), bytesOf(many, VIEWS)]);
}
const memory = table(['bytes of heap', 'for each value', 'for a view of one value'], rows);
console.log(memory);
if (process.argv.includes('--write')) {
  const { writeSections } = await import('../harness/documents.js');
  await writeSections('bench/RESULTS.md', { 'collections-memory': memory });
}
