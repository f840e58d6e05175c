import {
  describeValue,
  JsonPathError,
  JsonShapeError,
  parse,
  parseValue,
  select,
  SelectJsonHandler,
  selectMatches,
  selectSync,
  selectText,
  ValueJsonHandler,
} from '@x/json-handler';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { chunked, collect, errorOf, utf8 } from '../support/outcomes.js';

class Card {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

function dateOf(text) {
  const date = new Date(text);
  if (Number.isNaN(date.getTime())) throw new RangeError(`No date: ${text}`);
  return date;
}

const revive = { '$..due': dateOf, '$.cards[*]': (fields) => new Card(fields) };
const board = `{"due": "never", "cards": [
  {"id": 1, "due": "2030-01-01"},
  {"id": 2,
   "é": 0, "due": "soon"},
  {"id": 3, "due": "2030-03-03"}]}`;
const first = new Card({ id: 1, due: new Date('2030-01-01') });
const third = new Card({ id: 3, due: new Date('2030-03-03') });
const good = '{"cards": [{"id": 1, "due": "2030-01-01"}]}';

describe('revive', () => {
  it.each([
    () => parseValue(good, { revive }),
    () => parse(good, new ValueJsonHandler({ revive })),
    () => describeValue(JSON.parse(good), new ValueJsonHandler({ revive })),
  ])('builds domain objects from the inside out', (load) => {
    expect(load()).toStrictEqual({ cards: [first] });
  });

  it('fails at the value, after the matches before it, and runs no rule outside them', async () => {
    const cards = select(board, '$.cards[*]', { revive });
    expect((await cards.next()).value).toStrictEqual(first);
    const error = await cards.next().catch((reason) => reason);
    expect(error).toBeInstanceOf(JsonShapeError);
    expect(error).toMatchObject({ code: 'schema', path: '$.cards[1].due', line: 4, column: 19 });
    expect(error.cause).toEqual(new RangeError('No date: soon'));
    expect(error.message).toBe(
      'A value cannot be revived: No date: soon (line 4, column 19, offset 92, path $.cards[1].due)',
    );
  });

  it('skips what onInvalidMatch gets, in every form', async () => {
    const lines = [];
    const options = { revive, onInvalidMatch: ({ line }) => lines.push(line) };
    const matches = [
      { value: first, path: ['cards', 0], selector: '$.cards[*]' },
      { value: third, path: ['cards', 2], selector: '$.cards[*]' },
    ];
    expect(await collect(select(board, '$.cards[*]', options))).toStrictEqual([first, third]);
    expect([...selectSync(board, '$.cards[*]', options)]).toStrictEqual([first, third]);
    expect(await collect(selectMatches(board, '$.cards[*]', options))).toStrictEqual(matches);
    for (const Handler of [SelectJsonHandler, class extends SelectJsonHandler {}]) {
      const found = [];
      parse(board, new Handler('$.cards[*]', (match) => found.push(match), options));
      expect(found).toStrictEqual(matches);
    }
    expect(lines).toEqual([4, 4, 4, 4, 4]);
  });

  it('comes after where and fields, and before the schema', () => {
    const options = {
      revive,
      where: '@.due == "2030-03-03"',
      fields: { when: '@.due', missing: '@.x.due' },
      schema: z.instanceof(Card).transform((card) => ({ ...card })),
    };
    expect([...selectSync(board, '$.cards[*]', options)]).toEqual([{ when: third.due }]);
  });

  it('revives a value once that several results share', () => {
    const [card, due] = selectSync(good, ['$.cards[*]', '$..due'], { revive });
    expect(card.due).toBe(due);
    const fields = { all: '@', due: '@.due', again: '@.due' };
    const [record] = selectSync(good, '$.cards[*]', { revive, fields });
    expect(record).toStrictEqual({ all: first, due, again: due });
    expect(new Set([record.all.due, record.due, record.again]).size).toBe(1);
  });

  it('runs only for the matches that are taken, and not for a line that is skipped', () => {
    const rule = vi.fn((n) => -n);
    const options = { documents: 'lines', onInvalidLine() {}, duplicateNames: 'error' };
    const values = selectSync('[1, ?]\n[2]\n[3]', '$', { ...options, revive: { '$[0]': rule } });
    expect(values.next().value).toEqual([-2]);
    expect(rule.mock.calls).toEqual([[2, [0]]]);
  });

  it('filters by the input, and does not look into what a function has made of a number', () => {
    const numbers = (text) => ({ text });
    const load = (revive) => parseValue('[1.0, 2.0]', { numbers, revive });
    expect(load({ '$[?@ > 1]': ({ text }) => text })).toEqual([{ text: '1.0' }, '2.0']);
    expect(load({ '$..text': () => 0 })).toEqual([{ text: '1.0' }, { text: '2.0' }]);
  });

  it('keeps undefined, and __proto__ as an own name', () => {
    const value = parseValue('{"a": 1, "__proto__": 2}', {
      revive: { '$.a': () => undefined, '$.*': () => ({ isAdmin: true }) },
    });
    expect(Object.keys(value)).toEqual(['a', '__proto__']);
    expect([value.a, value.isAdmin]).toEqual([undefined, undefined]);
    expect(parseValue('1', { revive: { $: () => undefined } })).toBeUndefined();
  });

  it('goes to any depth', () => {
    const depth = 30_000;
    const text = `${'['.repeat(depth)}{"a": 1}${']'.repeat(depth)}`;
    const rule = vi.fn();
    parseValue(text, { maxDepth: Infinity, revive: { '$..a': rule } });
    expect(rule.mock.calls[0][1]).toHaveLength(depth + 1);
  });

  it('calls in the order of JSON.parse, also before and after deep members', () => {
    const deep = `${'{"a": 1, "b": [2, '.repeat(300)}0${', 3], "c": 4}'.repeat(300)}`;
    const text = `[${deep}, ${deep}]`;
    const counting =
      (calls = 0) =>
      (value) => [calls++, value];
    const count = counting();
    const revived = parseValue(text, { revive: { '$..*': count, $: count } });
    const plainCount = counting();
    const expected = JSON.parse(text, (_name, value) => plainCount(value));
    expect(JSON.stringify(revived)).toBe(JSON.stringify(expected));
  });

  it.each([
    ['a string', (text) => text, 1],
    ['UTF-16', (text) => Buffer.from(text, 'utf16le'), 2],
  ])('places a failure many windows into %s', (_kind, encode, unit) => {
    const text = `[${'{"地": "2030-01-01"},\n'.repeat(20_000)}{"地": "soon"}]`;
    const error = errorOf(() => parseValue(encode(text), { revive: { '$..地': dateOf } }));
    const offset = text.indexOf('"soon"') * unit;
    expect(error).toMatchObject({ path: "$[20000]['地']", line: 20_001, column: 7, offset });
  });

  it('leaves ValueJsonHandler at one document', () => {
    const load = (text) => parse(text, new ValueJsonHandler({ revive }), { documents: 'many' });
    expect(errorOf(() => load('1 2')).code).toBe('document-count');
    expect(errorOf(() => load('')).code).toBe('document-count');
  });

  it('revives once, however often ValueJsonHandler is asked', () => {
    const handler = new ValueJsonHandler({ revive: { '$[0]': (n) => n + 1 } });
    expect([parse('[1]', handler), handler.getResult()]).toEqual([[2], [2]]);
  });

  it('is checked at the call', () => {
    expect(() => parseValue('1', { revive: () => 1 })).toThrow(/revive must be a plain object/);
    expect(() => parseValue('1', { revive: new Map() })).toThrow(TypeError);
    expect(() => select('1', '$', { revive: { $: 1 } })).toThrow(/reviver of \$ must be a func/);
    expect(() => new ValueJsonHandler({ revive: { due: dateOf } })).toThrow(JsonPathError);
    expect(() => selectText('1', '$', { revive })).toThrow(/revive/);
  });
});

describe("the message of a schema's failure", () => {
  const text = '[{"id": 1,\n "lines": [\n  {"qty": 1},\n  {"sku": "é",\n   "qty": "two"}]}]';
  const lines = (line) => z.array(z.object(line));
  const messagesOf = (options) =>
    [
      () => [...selectSync(text, '$[*]', options)],
      () => [...selectSync(chunked(utf8(text), 1), '$[*]', options)],
      () => parse(text, new (class extends SelectJsonHandler {})('$[*]', () => {}, options)),
    ].map((run) => errorOf(run).message);

  it.each([
    [{ schema: z.object({ lines: lines({ qty: z.number() }) }) }, '$[0].lines[1].qty in line 5'],
    [{ schema: z.object({ lines: lines({ sku: z.string() }) }) }, '$[0].lines[0].sku in line 3'],
    [
      {
        schema: z.object({ last: z.object({ qty: z.number() }) }),
        fields: { last: '@.lines[-1]' },
      },
      '$[0].lines[1].qty in line 5',
    ],
  ])('gives the first member at fault, or where it is missing', (options, fault) => {
    for (const message of messagesOf(options)) {
      expect(message).toContain(`The first fault is at ${fault}, inside the value (line 1, `);
    }
  });

  it('does so for parseValue', () => {
    const schema = lines({ lines: lines({ qty: z.number() }) });
    expect(() => parseValue(text, { schema })).toThrow('at $[0].lines[1].qty in line 5');
  });
});
