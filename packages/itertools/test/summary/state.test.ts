import { identity, summarizeBy, Summary } from '@x/itertools';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GroupTable } from '../../src/summary/group-table.js';
import { mergeState } from '../../src/summary/state.js';

const amount = (row) => row.amount;
const measures = {
  rows: 'count',
  sum: { sum: amount },
  mean: { mean: amount },
  first: { min: (row) => row.time },
  last: { max: (row) => row.time },
  tags: { distinct: (row) => row.tag },
  median: { quantile: amount, at: 0.5 },
  p90: { quantile: amount, at: 0.9 },
  rough: { quantile: amount, at: 0.5, error: 0.01 },
};
const by = (row) => row.key;

function summaryOf(rows, given = measures) {
  const summary = new Summary(given, { by });
  for (const row of rows) summary.add(row);
  return summary;
}
const travelled = (summary) => JSON.parse(JSON.stringify(summary));

const scalar = fc.constantFrom(
  null,
  undefined,
  NaN,
  -0,
  1,
  1n,
  '1',
  -Infinity,
  true,
  new Date(1),
  new Date(NaN),
);
const key = fc.oneof(
  scalar,
  fc.array(fc.oneof(scalar, fc.array(scalar, { maxLength: 1 })), { maxLength: 2 }),
);
const row = fc.record({
  key,
  tag: key,
  time: fc.option(fc.date({ noInvalidDate: true })),
  amount: fc.option(
    fc.oneof(
      fc.integer(),
      fc.maxSafeInteger(),
      fc.bigInt(),
      fc.double(),
      fc.constantFrom(0.1, NaN, Infinity),
    ),
  ),
});

it('merges parts that travelled as JSON to exactly the result of one pass', () => {
  const property = fc.property(fc.array(fc.array(row)), (parts) => {
    const merged = parts.reduce((before, part) => {
      const next = summaryOf([]);
      next.merge(travelled(before));
      next.merge(travelled(summaryOf(part)));
      return next;
    }, summaryOf([]));
    expect(merged.entries()).toStrictEqual(summarizeBy(parts.flat(), by, measures));
  });
  fc.assert(property, { numRuns: 200 });
});

it('merges without a key, and goes on after its results were read', () => {
  const create = () => new Summary({ median: { quantile: identity, at: 0.5 } });
  const summary = create();
  summary.merge(create().toJSON());
  expect(summary.entries()).toEqual([[undefined, { median: undefined }]]);
  for (const n of [9, 1, 2]) summary.add(n);
  expect(summary.entries()).toEqual([[undefined, { median: 2 }]]);
  summary.merge(summary.toJSON());
  for (const n of [7, 8]) summary.add(n);
  expect(summary.entries()).toEqual([[undefined, { median: 4.5 }]]);
});

describe('a state of version 1', () => {
  const rows = [
    { key: ['a', 1n, new Date(0), undefined], amount: 0.1, time: new Date(5), tag: NaN },
    { key: ['a', 1n, new Date(0), undefined], amount: 0.2, time: new Date(3), tag: [-0] },
    { key: ['a', 1n, new Date(0), undefined], amount: -40, tag: 'x' },
    { key: null, amount: 2n ** 64n },
    { key: null, amount: 0 },
    { key: -Infinity, amount: Infinity },
    { key: -Infinity, amount: NaN },
  ];
  // It was stored by the first release that had summaries, and must never change.
  const STORED = `{"version":1,"grouped":true,"measures":[
    {"name":"rows","kind":"count"},
    {"name":"sum","kind":"sum","tally":0},
    {"name":"mean","kind":"mean","tally":0},
    {"name":"first","kind":"min","tally":1},
    {"name":"last","kind":"max","tally":2},
    {"name":"tags","kind":"distinct","tally":3},
    {"name":"median","kind":"quantile","at":0.5,"tally":4},
    {"name":"p90","kind":"quantile","at":0.9,"tally":4},
    {"name":"rough","kind":"quantile","at":0.5,"error":0.01,"tally":5}],
  "groups":[
    {"key":["a",{"bigint":"1"},{"date":0},{"undefined":true}],"rows":3,"tallies":[
      {"count":3,"integers":false,"terms":[-39.7,2.858824288409778e-15]},{"date":3},{"date":5},[{"number":"NaN"},[{"number":"-0"}],"x"],
      {"values":[0.1,0.2,-40],"nans":0},
      {"negative":{"least":40,"greatest":40,"buckets":[[186,1]]},"zeros":0,"positive":{"least":0.1,"greatest":0.2,"buckets":[[-116,1],[-81,1]]},"nans":0}]},
    {"key":null,"rows":2,"tallies":[
      {"count":2,"integers":true,"terms":[{"bigint":"18446744073709551616"}]},null,null,[],
      {"values":[18446744073709552000,0],"nans":0},
      {"negative":null,"zeros":1,"positive":{"least":18446744073709552000,"greatest":18446744073709552000,"buckets":[[2240,1]]},"nans":0}]},
    {"key":{"number":"-Infinity"},"rows":2,"tallies":[
      {"count":2,"integers":false,"terms":[{"number":"NaN"}]},null,null,[],
      {"values":[{"number":"Infinity"}],"nans":1},
      {"negative":null,"zeros":0,"positive":{"least":{"number":"Infinity"},"greatest":{"number":"Infinity"},"buckets":[[{"number":"Infinity"},1]]},"nans":1}]}]}`;

  it('still opens', () => {
    const summary = summaryOf([]);
    summary.merge(JSON.parse(STORED));
    expect(summary.entries()).toStrictEqual(summaryOf(rows).entries());
    expect(summary.entries()[1][1]).toMatchObject({ rows: 2, sum: 2n ** 64n, median: 2 ** 63 });
  });

  it('is what this release writes', () => {
    expect(summaryOf(rows).toJSON()).toStrictEqual(JSON.parse(STORED));
  });

  it('opens for the same measures in another order, or with other functions', () => {
    const reordered = Object.fromEntries(Object.entries(measures).reverse());
    const summary = summaryOf([], { ...reordered, mean: { mean: (row) => row.amount } });
    summary.merge(JSON.parse(STORED));
    expect(summary.entries()).toEqual(summaryOf(rows).entries());
  });

  it.each([
    ['"version":1', '"version":2', 'has version 2'],
    ['"version":1,', '', "state must be the result of a summary's toJSON()"],
    ['"grouped":true', '"grouped":false', 'only this summary has a "by"'],
    ['"kind":"mean"', '"kind":"sum"', '"mean" is "sum" there, and "mean" here'],
    ['"at":0.9', '"at":0.99', '"p90" is "quantile" at 0.99 there'],
    ['"error":0.01', '"error":0.02', 'within 0.02 there'],
    ['"name":"tags"', '"name":"tag"', '"tags" is missing there'],
    ['"key":{"number":"-Infinity"}', '"key":null', 'damaged'],
    ['"nans":1', '"nans":"1"', 'damaged'],
    ['"bigint":"18446744073709551616"', '"bigint":"x"', 'damaged'],
    ['{"date":5}', '"late"', 'measure "last": cannot compare'],
  ])('is refused whole if %s becomes %s', (sound, changed, message) => {
    const summary = summaryOf(rows);
    const state = JSON.parse(STORED.replace(sound, changed));
    expect(() => summary.merge(state)).toThrow(message);
    expect(summary.toJSON()).toEqual(JSON.parse(STORED));
  });
});

it('refuses to store a key that equals only itself', () => {
  expect(() => summaryOf([{ key: {} }]).toJSON()).toThrow('cannot store an object');
});

it('gives, once a table has left exact quantiles, what sketches give from the start', () => {
  const rough = { p90: { ...measures.p90, error: 0.01 } };
  const exact = { p90: measures.p90 };
  const property = fc.property(fc.array(row), fc.array(row), fc.array(row), (early, late, far) => {
    const table = new GroupTable('test', exact, by);
    for (const row of early) table.add(row);
    table.approximate(0.01);
    for (const row of late) table.add(row);
    mergeState(table, travelled(summaryOf(far, exact)));
    expect(table.entries()).toEqual(summarizeBy([...early, ...late, ...far], by, rough));
  });
  fc.assert(property);
});
