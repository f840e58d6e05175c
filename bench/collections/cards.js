/** The same numbers from 0 to 1 for every contestant. */
export function randomNumbers() {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** No two cards are due together, so that contestants need not agree on ties. */
export function makeCards(count, random, idOf = (index) => `card-${index}`) {
  return Array.from({ length: count }, (_, index) => ({
    id: idOf(index),
    title: `Card ${index}`,
    due: random(),
    isDone: random() < 0.3,
  }));
}

export const CHANGES = {
  'a new due date': (card, random) => ({ ...card, due: random() }),
  'done or reopened': (card) => ({ ...card, isDone: !card.isDone }),
  'a new title': (card) => ({ ...card, title: card.title === 'Edited' ? 'Again' : 'Edited' }),
};

/** Sets a contestant up, and returns the function that puts so many changed cards. */
export async function putting({ size, puts, change }, openBoard) {
  const random = randomNumbers();
  const cards = makeCards(size, random);
  const board = await openBoard(cards);
  return () => {
    for (let count = 0; count < puts; count++) {
      const index = Math.floor(random() * size);
      board.put((cards[index] = change(cards[index], random)));
    }
    return board.state();
  };
}

/** The open cards by due date, with a listener that hears of each change. */
export async function ourBoard(values) {
  const { KeyedCollection, live, onEdits } = await import('@x/collections');
  const cards = new KeyedCollection(values, { key: (card) => card.id });
  const open = live(cards)
    .filter((card) => !card.isDone)
    .sorted({ key: (card) => card.due });
  let heard = 0;
  onEdits(open, () => heard++);
  return {
    put: (card) => cards.put(card),
    state: () => ({ heard, size: open.size, first: open.getFirst().id }),
  };
}
