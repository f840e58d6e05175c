import { KeyedCollection, ListSequence, live, transaction, UndoHistory } from '@x/collections';

export const COLUMNS = ['Backlog', 'Ready', 'Doing', 'Done'] as const;
export type Column = (typeof COLUMNS)[number];

/** The most cards that a column may hold. */
export const LIMITS: Partial<Record<Column, number>> = { Doing: 6 };

export interface Card {
  readonly id: number;
  readonly title: string;
  readonly column: Column;
  readonly points: number;
  readonly due: Date;
}

export class Board {
  readonly #cards = new KeyedCollection([], { key: (card: Card) => card.id });
  readonly #log = new ListSequence<string>();

  // A live view follows each change by itself, without going over the other cards.
  readonly #columns = live(this.#cards)
    .sorted({ key: (card) => card.due })
    .groupBy((card) => card.column);

  // Others can read and watch these two, but only the methods below change them.
  readonly cards = this.#cards.asSource();
  readonly log = this.#log.asSource();
  readonly history = new UndoHistory([this.#cards, this.#log]);

  constructor(cards: Iterable<Card>) {
    this.load(cards, 'a new board');
    this.history.clear();
  }

  /** The cards of a column that a search finds, the soonest due first, with their totals. */
  lane(column: Column, search = '') {
    const sought = search.trim().toLowerCase();
    const cards = this.#columns
      .get(column)
      .filter(({ id, title }) => `#${id} ${title}`.toLowerCase().includes(sought));
    return { cards, count: cards.count(), points: cards.sum((card) => card.points) };
  }

  move(id: number, column: Column): void {
    if (this.#cards.get(id)?.column === column) return;
    this.#change(`Moved #${id} to ${column}`, () => {
      this.#cards.update(id, (card) => ({ ...card, column }));
    });
  }

  load(cards: Iterable<Card>, name: string): void {
    this.#change(`Opened ${name}`, () => {
      this.#cards.clear();
      this.#cards.addAll(cards); // refuses an id that comes twice
    });
  }

  /** Makes one step to undo. If it throws, the cards, the log and every view stay as they were. */
  #change(description: string, change: () => void): void {
    transaction(() => {
      change();
      this.#log.append(description);
      for (const column of COLUMNS) {
        const limit = LIMITS[column] ?? Infinity;
        if (this.#columns.get(column).size > limit) {
          throw new RangeError(`${column} may hold at most ${limit} cards`);
        }
      }
    });
  }
}
