import * as sync from '@x/itertools';
import { describe, expect, it } from 'vitest';
import { finisherCases, iteratorCases } from './support/cases.js';
import { twins } from './support/twins.js';

const f = () => 0;

/** Makes the call, expecting this error at once. The message must start with the function's name. */
function expectRefusal(x, [name, parameters, type, words]) {
  const call = () => x[name](...parameters);
  expect(call).toThrow(type);
  expect(call).toThrow(new RegExp(`^${name}: `));
  expect(call).toThrow(words);
}

describe.each(twins)('$name', ({ x, Source }) => {
  const plainRows = Object.entries({ ...iteratorCases, ...finisherCases }).filter(
    ([name]) => name in x && name !== 'flatten',
  );

  it.each(plainRows)('%s refuses a bad source or callback at the call', (name, row) => {
    const bad = [null, 5, Promise.resolve([]), new Date()];
    for (const source of name === 'starMap' ? [] : bad) {
      for (const at of row.inputs.keys()) {
        const call = () => row.call(x, (callback) => callback, ...row.inputs.with(at, source));
        expect(call).toThrow(TypeError);
        expect(call).toThrow(new RegExp(`^${name}: .* must be .*iterable`));
      }
    }
    let hasCallback = false;
    const sources = row.inputs.map((values) => new Source(values));
    row.call(x, (callback) => ((hasCallback = true), callback), ...row.inputs);
    if (!hasCallback) return;
    expect(() => row.call(x, () => 'text', ...sources)).toThrow(
      new RegExp(`^${name}: (measure "\\w+": )?\\w+ must be a function, got "text"$`),
    );
    expect(sources.filter(({ pulls, closes }) => pulls + closes > 0)).toEqual([]);
  });

  it.each([
    ['take', [[], -1], RangeError, 'take: count must be a non-negative integer, got -1'],
    ['take', [[], '2'], TypeError, 'got "2"'],
    ['take', [2, []], TypeError, 'source must be'],
    ['drop', [[], 0.5], RangeError, 'count'],
    ['nth', [[], Infinity], RangeError, 'index'],
    ['slice', [[], -1], RangeError, 'stop'],
    ['slice', [[], -1, 2], RangeError, 'start'],
    ['slice', [[], 0, null], TypeError, 'stop'],
    ['slice', [[], 0, 2, 0], RangeError, 'step'],
    ['enumerate', [[], NaN], RangeError, 'start'],
    ['starMap', [5, f], TypeError, 'source'],
    ['flatten', [5], TypeError, 'sources'],
    ['batched', [[], 0], RangeError, 'size'],
    ['windows', [[], 0], RangeError, 'size'],
    ['windows', [[], 1, 0], RangeError, 'step'],
    ['tee', [[], -1], RangeError, 'count'],
    ['tee', [[], 1e9], RangeError, 'at most 1048576'],
    ['groupBy', [[], 'id'], TypeError, 'key'],
    ['borrow', [5], TypeError, 'source'],
    ['zip', [[], { strct: true }], TypeError, 'unknown option "strct"'],
    ['zip', [[], { strict: 1 }], TypeError, 'strict must be a boolean'],
    ['zip', [[], f], TypeError, 'options must be an object, got a function'],
    ['zip', [{}, []], TypeError, 'sources[0]'],
    ['zipAll', [[], { fill: 0 }], TypeError, 'unknown option'],
    ['zipLongest', [[], { fillvalue: 0 }], TypeError, 'unknown option'],
    ['zipPadded', [[], [], { fill: 0 }], TypeError, 'unknown option'],
    ['chain', [[], {}], TypeError, 'sources[1]'],
    ['sorted', [[], f], TypeError, 'options must be an object, got a function'],
    ['sorted', [[], { reverse: 'yes' }], TypeError, 'reverse'],
    ['min', [[], null], TypeError, 'options'],
    ['smallest', [[], -1], RangeError, 'count'],
    ['collate', [[], [], f], TypeError, 'options'],
    ['list', [[], { max: -1 }], RangeError, 'max'],
    ['list', [[], 3], TypeError, 'options'],
    ['string', [[], 1], TypeError, 'separator'],
    ['joinSorted', [[], []], TypeError, 'key must be a function'],
    ['joinSorted', [[], [], { leftKey: f }], TypeError, 'rightKey'],
    ['joinSorted', [[], [], { key: f, leftKey: f }], TypeError, 'either key, or'],
    ['joinSorted', [[], [], { key: f, duplicates: 'all' }], RangeError, '"pair", "cross"'],
    ['mergeSorted', [[], f, [], f], TypeError, 'consumer'],
  ])('%s refuses %j', (...row) => expectRefusal(x, row));
});

describe('sync only', () => {
  it.each([
    ['range', [], TypeError, 'stop'],
    ['range', [NaN], RangeError, 'stop'],
    ['range', [0, undefined], TypeError, 'stop'],
    ['range', [0, 5, -0], RangeError, 'step'],
    ['range', [0n, 5n, 0n], RangeError, 'step'],
    ['range', [0n, 5], TypeError, 'bigint'],
    ['range', [0, 5n], TypeError, 'number'],
    ['range', [-Infinity, 0], RangeError, 'start'],
    ['count', [0, Infinity], RangeError, 'step'],
    ['count', [0n, 1], TypeError, 'bigint'],
    ['count', ['1'], TypeError, 'start'],
    ['count', [null], TypeError, 'start'],
    ['repeat', [0, -1], RangeError, 'times'],
    ['cycle', [5], TypeError, 'source'],
    ['iterate', [0], TypeError, 'next'],
    ['product', [[], { repeat: 1.5 }], RangeError, 'repeat'],
    ['productAll', [[], { times: 2 }], TypeError, 'unknown option'],
    ['permutations', [[], -1], RangeError, 'length'],
    ['combinations', [[]], TypeError, 'length'],
    ['powerset', [null], TypeError, 'source'],
    ['iter', [f], TypeError, 'source'],
    ['zip', [[], { async *[Symbol.asyncIterator]() {} }], TypeError, 'sources[1] must be a sync'],
  ])('%s refuses %o', (...row) => expectRefusal(sync, row));
});
