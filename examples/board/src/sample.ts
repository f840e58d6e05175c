import type { Card, Column } from './model.js';

const VERBS = ['Fix', 'Test', 'Document', 'Speed up', 'Translate', 'Redesign', 'Monitor'];
const PARTS = ['search', 'checkout', 'sign-in', 'invoices', 'exports', 'alerts', 'uploads'];
const PLACES = ['on phones', 'for guests', 'for admins', 'when offline', 'in the API'];
const POINTS = [1, 2, 3, 5, 8];

/** Made-up cards, the same ones each time. */
export function sampleCards(count: number): Card[] {
  let state = 1;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const oneOf = <T>(values: readonly T[]) => values[below(values.length)] as T;
  return Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    title: `${oneOf(VERBS)} ${oneOf(PARTS)} ${oneOf(PLACES)}`,
    column: index < 5 ? 'Doing' : oneOf<Column>(['Backlog', 'Backlog', 'Ready', 'Done']),
    points: oneOf(POINTS),
    due: new Date(Date.UTC(2027, 0, 1 + below(3650))),
  }));
}
