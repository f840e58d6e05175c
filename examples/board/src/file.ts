// A board's file: { "cards": [{ "id", "title", "column", "points", "due": "2027-01-31" }, …] }
import { parseValue, stringify } from '@x/json-handler';
import { COLUMNS, type Card } from './model.js';

const dayOf = (date: Date) => date.toISOString().slice(0, 10);

export function toFile(cards: Iterable<Card>): string {
  const records = Array.from(cards, (card) => ({ ...card, due: dayOf(card.due) }));
  return stringify({ cards: records }, { indent: 2 });
}

/** Reads a file's cards, or throws an error that says what is wrong with it. */
export function fromFile(bytes: Uint8Array): Card[] {
  const { cards } = Object(parseValue(bytes)) as { cards?: unknown };
  if (!Array.isArray(cards)) throw new TypeError('It has no list of "cards"');
  return cards.map(toCard);
}

function toCard(record: unknown): Card {
  const fields = Object(record) as Record<string, unknown>;
  const { id, title, points } = fields;
  const column = COLUMNS.find((name) => name === fields.column);
  const due = new Date(String(fields.due));
  if (!isCount(id)) throw new TypeError('"id" must be a whole number');
  if (typeof title !== 'string') throw new TypeError('"title" must be text');
  if (column === undefined) throw new TypeError(`"column" must be one of ${COLUMNS.join(', ')}`);
  if (!isCount(points)) throw new TypeError('"points" must be a whole number');
  // A Date would take 30 February for a day in March.
  if (Number.isNaN(due.getTime()) || dayOf(due) !== fields.due) {
    throw new TypeError('"due" must be a day, such as "2027-01-31"');
  }
  return { id, title, column, points, due };
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0;
}
