// A board's file: { "cards": [{ "id", "title", "column", "points", "due": "2027-01-31" }, …] }
import type { Source } from '@x/collections';
import { parseValue, stringify } from '@x/json-handler';
import { COLUMNS, type Card } from './model.js';

export function toFile(cards: Source<Card>): string {
  // A date reaches the replacer as its ISO text, of which the day is enough.
  const replacer = (name: string, value: unknown) =>
    name === 'due' ? String(value).slice(0, 10) : value;
  return stringify({ cards }, { replacer, indent: 2 });
}

/** Reads a file's cards. What a rule throws comes out with the path and the line of the value. */
export function fromFile(bytes: Uint8Array): Card[] {
  const file = parseValue(bytes, { revive: { '$.cards[*].due': toDay, '$.cards[*]': toCard } });
  const { cards } = Object(file) as { cards?: unknown };
  if (!Array.isArray(cards)) throw new TypeError('It has no list of "cards"');
  return cards as Card[];
}

function toDay(text: unknown): Date {
  const day = new Date(String(text));
  // A Date would take 30 February for a day in March.
  if (day.toJSON() === `${String(text)}T00:00:00.000Z`) return day;
  throw new TypeError('"due" must be a day, such as "2027-01-31"');
}

function toCard(record: unknown): Card {
  const fields = Object(record) as Record<string, unknown>;
  const { id, title, points, due } = fields;
  const column = COLUMNS.find((name) => name === fields.column);
  if (!isCount(id)) throw new TypeError('"id" must be a whole number');
  if (typeof title !== 'string') throw new TypeError('"title" must be text');
  if (column === undefined) throw new TypeError(`"column" must be one of ${COLUMNS.join(', ')}`);
  if (!isCount(points)) throw new TypeError('"points" must be a whole number');
  if (!(due instanceof Date)) throw new TypeError('"due" is missing');
  return { id, title, column, points, due };
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0;
}
