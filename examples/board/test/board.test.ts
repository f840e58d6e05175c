import { describe, expect, it } from 'vitest';
import { fromFile, toFile } from '../src/file.js';
import { Board, COLUMNS } from '../src/model.js';
import { sampleCards } from '../src/sample.js';

const cards = sampleCards(300);
const waiting = cards.filter(({ column }) => column === 'Ready');
const stateOf = (board) => [board.cards.toArray(), board.log.toArray(), board.history.canUndo];

describe('the model', () => {
  it.each(COLUMNS)('keeps the lane of %s equal to a filtered and sorted array', (column) => {
    const board = new Board(cards);
    const lane = board.lane(column, ' FIX ');
    for (const { id } of cards.slice(0, 100)) board.move(id, id % 2 ? 'Done' : 'Backlog');
    const expected = board.cards
      .toArray()
      .filter((card) => card.column === column && card.title.startsWith('Fix'))
      .sort((a, b) => a.due - b.due);
    expect(lane.cards.toArray()).toEqual(expected);
    expect(lane.count.value).toBe(expected.length);
    expect(lane.points.value).toBe(expected.reduce((sum, { points }) => sum + points, 0));
  });

  it('refuses a move past the limit, and has no step for it', () => {
    const board = new Board(cards);
    const atFirst = stateOf(board);
    board.move(waiting[0].id, 'Doing');
    const whenFull = stateOf(board);
    expect(() => board.move(waiting[1].id, 'Doing')).toThrow('Doing may hold at most 6 cards');
    expect(stateOf(board)).toEqual(whenFull);
    board.history.undo();
    expect(stateOf(board)).toEqual(atFirst);
  });
});

describe('a file', () => {
  const text = toFile(new Board(cards).cards);
  const [first] = JSON.parse(text).cards;
  const fileOf = (...records) => JSON.stringify({ cards: records });

  it.each([
    ['as it was saved', Buffer.from(text)],
    ['with a mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('gives the same cards %s', (_form, bytes) => expect(fromFile(bytes)).toEqual(cards));

  it.each([
    [text.slice(0, 500), /line \d+/],
    ['null', /no list of "cards"/],
    ['{"cards":{}}', /no list of "cards"/],
    [fileOf(null), /"id" must be/],
    [fileOf({ ...first, title: 1 }), /"title" must be/],
    [fileOf({ ...first, column: 'Later' }), /"column" must be one of Backlog/],
    [fileOf({ ...first, points: '3' }), /"points" must be/],
    [fileOf({ ...first, due: '2027-02-30' }), /"due" must be a day.*\$\.cards\[0\]\.due/s],
    [fileOf({ ...first, due: undefined }), /"due" is missing/],
    [fileOf(first, first), /key 1\b/],
    [fileOf(...[1, 2, 3, 4, 5, 6, 7].map((id) => ({ ...first, id }))), /at most 6 cards/],
  ])('that is bad says why, and changes nothing: %#', (bad, message) => {
    const board = new Board(cards);
    const before = stateOf(board);
    expect(() => board.load(fromFile(Buffer.from(bad)), 'bad.json')).toThrow(message);
    expect(stateOf(board)).toEqual(before);
  });
});
