import { CHANGES, ourBoard, putting } from '../collections/cards.js';

const PUTS = 5000;

/** Boards of two sizes end in different states, so the result only says that the view was heard. */
async function atSize(size, input) {
  const run = await putting({ ...input, size }, ourBoard);
  return () => run().heard > PUTS / 2;
}

export default {
  title: 'The same `put` at 500,000 values',
  against: 'itself at 50,000',
  target: { atLeast: 0.3, aim: 0.6 },
  unit: 'put',
  together: true,
  mostRounds: 7,
  cases: Object.fromEntries(
    Object.entries(CHANGES).map(([name, change]) => [
      name,
      () => ({ input: { puts: PUTS, change }, units: PUTS }),
    ]),
  ),
  ours: (input) => atSize(500_000, input),
  peers: { 'at 50,000': (input) => atSize(50_000, input) },
};
