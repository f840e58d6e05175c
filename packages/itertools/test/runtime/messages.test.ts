import * as sync from '@x/itertools';
import { describe, expect, it } from 'vitest';
import { finisherCases, iteratorCases } from '../support/cases.js';
import { attempt, twins } from '../support/twins.js';

async function* later() {}

it.each([
  [later(), 'an AsyncGenerator; use @x/itertools/async'],
  [later, 'an AsyncGenerator; use @x/itertools/async'],
  [new ReadableStream(), 'a ReadableStream; use @x/itertools/async'],
  [Promise.resolve([]), 'a Promise; await it first'],
  [new WeakSet(), 'a WeakSet'],
])('iter says what %o is, and what to do', (source, got) => {
  expect(() => sync.iter(source)).toThrow(
    new TypeError(`iter: source must be a sync iterable or iterator, got ${got}`),
  );
});

describe.each(twins)('$name', ({ x, wrap }) => {
  const rows = Object.entries({ ...iteratorCases, ...finisherCases });

  it.each(rows.filter(([name]) => name in x && name !== 'starMap'))(
    '%s names itself for a promise',
    async (name, row) => {
      const promises = row.inputs.map(() => Promise.resolve([]));
      const use = async () => (await row.call(x, x.identity, ...promises)).next();
      await expect(use()).rejects.toThrow(
        new RegExp(`^${name}: .* got a Promise; await it first$`),
      );
    },
  );

  describe.each([
    ['sorted', (values, ...order) => x.list(x.sorted(values, ...order))],
    ['smallest', (values, ...order) => x.list(x.smallest(values, 2, ...order))],
    ['largest', (values, ...order) => x.list(x.largest(values, 2, ...order))],
    ['collate', (values, ...order) => x.list(x.collate(values, ...order))],
    ['min', x.min],
    ['max', x.max],
  ])('%s', (name, call) => {
    it('says where a bare comparison belongs', async () => {
      await expect(attempt(() => call([], (a, b) => a - b))).rejects.toThrow(
        `${name}: options must be an object, got a function; name it, in { key, compare, reverse }`,
      );
    });

    it.each([[[{}, {}]], [[[{}], [{}]]]])('asks for a key for %j', async (values) => {
      await expect(attempt(() => call(values))).rejects.toThrow(
        `${name}: cannot compare an object with an object; give a key function`,
      );
    });
  });

  it.each([
    ['takeLast', [-1], 'count must be a non-negative integer, got -1'],
    ['dropLast', [], 'count must be a non-negative integer, got undefined'],
    ['takeWhile', [Boolean, { inclusive: 1 }], 'inclusive must be a boolean, got 1'],
    ['takeWhile', [Boolean, true], 'options must be an object, got true'],
    ['chunkBy', ['id'], 'key must be a function, got "id"'],
    ['chunks', [0], 'size must be a positive integer, got 0'],
    ['join', [1], 'separator must be a string, got 1'],
    [
      'windows',
      [2, 'partial'],
      'undersized must be one of "only-full", "allow-partial", got "partial"',
    ],
    ['batched', [Infinity], 'size must be a positive integer, got Infinity'],
    ['batched', [2, { maxWeight: 1 }], 'weight must be a function, got undefined'],
    ['batched', [2, { weight: Number }], 'maxWeight must be a non-negative number, got undefined'],
    [
      'batched',
      [2, { weight: Number, maxWeight: 1, strict: true }],
      'give either strict, or weight and maxWeight',
    ],
  ])('%s refuses %j at the call', (name, parameters, message) => {
    expect(() => wrap([])[name](...parameters)).toThrow(`${name}: ${message}`);
  });
});
