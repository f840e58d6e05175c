import { makeCards, randomNumbers } from '../collections/cards.js';

const STEPS = 1000;

/** Each step changes some priorities, and then takes the first card and puts it back for later. */
async function scheduling({ size, changes }, openQueue) {
  const random = randomNumbers();
  const cards = makeCards(size, random, (index) => index);
  const queue = await openQueue(cards);
  return () => {
    let checksum = 0;
    for (let step = 0; step < STEPS; step++) {
      const { id, due } = queue.takeFirst();
      queue.put({ id, due: due + random() });
      for (let change = 0; change < changes; change++) {
        queue.put({ id: Math.floor(random() * size), due: due + random() });
      }
      checksum = (checksum * 31 + id) | 0;
    }
    return checksum;
  };
}

const slim = (cards) => cards.map(({ id, due }) => ({ id, due }));

async function ourQueue(values) {
  const { KeyedCollection, live } = await import('@x/collections');
  const cards = new KeyedCollection(slim(values), { key: (card) => card.id });
  const byDue = live(cards).sorted({ key: (card) => card.due });
  return { put: (card) => cards.put(card), takeFirst: () => cards.remove(byDue.getFirst().id) };
}

/** The usual way with a heap: push the new version, and skip the stale one when it comes up. */
async function heapQueue(values) {
  const { PriorityQueue } = await import('js-sdsl');
  const latest = new Map(slim(values).map((card) => [card.id, card]));
  const heap = new PriorityQueue([...latest.values()], (a, b) => a.due - b.due);
  return {
    put: (card) => (latest.set(card.id, card), heap.push(card)),
    takeFirst() {
      for (;;) {
        const card = heap.pop();
        if (latest.get(card.id) === card && latest.delete(card.id)) return card;
      }
    },
  };
}

const withChanges = (changes) => (scale) => ({
  input: { size: 50_000 * scale, changes },
  units: STEPS,
});

export default {
  title: 'A sorted view as a priority queue of 50,000',
  against: "js-sdsl's heap with a `Map`",
  unit: 'step',
  together: true,
  cases: { '1 change for each take': withChanges(1), '10 changes for each take': withChanges(10) },
  ours: (input) => scheduling(input, ourQueue),
  peers: { 'js-sdsl': (input) => scheduling(input, heapQueue) },
};
