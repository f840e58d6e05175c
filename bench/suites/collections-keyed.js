import { makeCards, randomNumbers } from '../collections/cards.js';

const CALLS = 100_000;

/** Each card has two versions, and each pass puts the other, so that a `put` is a change. */
const callsOf = (call, idOf) => (scale) => {
  const random = randomNumbers();
  const cards = makeCards(50_000 * scale, random, idOf);
  const picks = Array.from({ length: CALLS }, () => cards[Math.floor(random() * cards.length)]);
  const versions = [0, 1].map(() => picks.map((card) => ({ ...card })));
  return { input: { call, cards, versions, ids: picks.map((card) => card.id) }, units: CALLS };
};

const text = (index) => `card-${index}`;
const number = (index) => index * 7;

export default {
  title: '`KeyedCollection` with no view',
  against: 'a `Map`',
  target: { atLeast: 0.5, aim: 0.9 },
  unit: 'call',
  together: true,
  cases: {
    'get by a string': callsOf('get', text),
    'get by a number': callsOf('get', number),
    'put by a string': callsOf('put', text),
    'put by a number': callsOf('put', number),
  },
  ours: async ({ call, cards, versions, ids }) => {
    const { KeyedCollection } = await import('@x/collections');
    const table = new KeyedCollection(cards, { key: (card) => card.id });
    const get = () => {
      let done = 0;
      for (let at = 0; at < ids.length; at++) if (table.get(ids[at]).isDone) done++;
      return done;
    };
    const put = () => {
      const [next] = versions.reverse();
      for (let at = 0; at < next.length; at++) table.put(next[at]);
      return table.size;
    };
    return call === 'get' ? get : put;
  },
  peers: {
    Map: async ({ call, cards, versions, ids }) => {
      const table = new Map(cards.map((card) => [card.id, card]));
      const get = () => {
        let done = 0;
        for (let at = 0; at < ids.length; at++) if (table.get(ids[at]).isDone) done++;
        return done;
      };
      const put = () => {
        const [next] = versions.reverse();
        for (let at = 0; at < next.length; at++) table.set(next[at].id, next[at]);
        return table.size;
      };
      return call === 'get' ? get : put;
    },
  },
};
