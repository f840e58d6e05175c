import { CHANGES, ourBoard, putting } from '../collections/cards.js';

const PUTS = 500;

/** Its fastest way in is a sync source's `write`, which skips the optimistic transactions. */
async function tanStackBoard(values) {
  process.env.NODE_ENV = 'production';
  const { createCollection, createLiveQueryCollection, eq } = await import('@tanstack/db');
  let source;
  const cards = createCollection({
    getKey: (card) => card.id,
    startSync: true,
    sync: { rowUpdateMode: 'full', sync: (given) => void (source = given) },
  });
  const write = (type, rows) => {
    source.begin();
    for (const value of rows) source.write({ type, value });
    source.commit();
  };
  write('insert', values);
  source.markReady();
  const open = createLiveQueryCollection({
    startSync: true,
    query: (query) =>
      query
        .from({ card: cards })
        .where(({ card }) => eq(card.isDone, false))
        .orderBy(({ card }) => card.due),
  });
  await open.preload();
  let heard = 0;
  open.subscribeChanges(() => heard++, { includeInitialState: true });
  heard = 0;
  return {
    put: (card) => write('update', [card]),
    state: () => ({ heard, size: open.size, first: open.values().next().value.id }),
  };
}

export default {
  title: 'A `put` under a watched, filtered and sorted view of 50,000',
  against: '@tanstack/db',
  target: { atLeast: 20, aim: 100 },
  unit: 'put',
  together: true,
  mostRounds: 7,
  cases: Object.fromEntries(
    Object.entries(CHANGES).map(([name, change]) => [
      name,
      (scale) => ({ input: { size: 50_000 * scale, puts: PUTS, change }, units: PUTS }),
    ]),
  ),
  ours: (input) => putting(input, ourBoard),
  peers: { '@tanstack/db': (input) => putting(input, tanStackBoard) },
};
