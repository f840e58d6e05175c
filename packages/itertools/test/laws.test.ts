import * as sync from '@x/itertools';
import * as async from '@x/itertools/async';
import { describeAsyncLaws, describeLaws, Probe, unmatchedExports } from '@x/testkit';
import type { LawCase } from '@x/testkit';
import { describe, expect, it } from 'vitest';
import { finisherCases, iteratorCases } from './support/cases.js';
import { asyncOnlyCases } from './support/flow-cases.js';

function* doubled(source) {
  for (const n of source) yield n * 2;
}

const joined = (tuple) => tuple.join('');

// prettier-ignore
const syncOnly: Record<string, LawCase> = {
  count: { create: () => sync.count(1, 2), yields: [1, 3, 5], endless: true },
  range: { create: () => sync.range(3), yields: [0, 1, 2] },
  repeat: { create: () => sync.repeat('a', 2), yields: ['a', 'a'] },
  cycle: { create: (source) => sync.cycle(source([1, 2])), yields: [1, 2, 1, 2, 1], pulls: [1, 2, 3, 3, 3], endless: true, holds: Infinity },
  iterate: { create: (_, watch) => sync.iterate(1, watch((n) => n * 2)), yields: [1, 2, 4], endless: true },
  product: { create: (source) => sync.product(source([1, 2]), source('ab')), show: joined, yields: ['1a', '1b', '2a', '2b'], pulls: [2, 3, 5, 5], holds: 1 },
  'product with repeat': { create: (source) => sync.product(source([1, 2]), { repeat: 2 }), show: joined, yields: ['11', '12', '21', '22'], pulls: [1, 2, 3, 3], holds: Infinity },
  productAll: { create: (source) => sync.productAll(source(['ab', 'c'])), show: joined, yields: ['ac', 'bc'], pulls: [3, 3] },
  'zipAll of a lazy source': { create: (source) => sync.zipAll(source(['ab', 'c'])), show: joined, yields: ['ac'], pulls: [3] },
  permutations: { create: (source) => sync.permutations(source('abc'), 2), show: joined, yields: ['ab', 'ac', 'ba', 'bc', 'ca', 'cb'], pulls: [2, 3, 4, 4, 4, 4], holds: Infinity },
  combinations: { create: (source) => sync.combinations(source('abc'), 2), show: joined, yields: ['ab', 'ac', 'bc'], pulls: [2, 3, 4], holds: Infinity },
  combinationsWithReplacement: { create: (source) => sync.combinationsWithReplacement(source('ab'), 2), show: joined, yields: ['aa', 'ab', 'bb'], pulls: [1, 2, 3], holds: Infinity },
  powerset: { create: (source) => sync.powerset(source('ab')), show: joined, yields: ['', 'a', 'b', 'ab'], pulls: [0, 1, 2, 3], holds: Infinity },
  borrow: { create: (source) => sync.borrow(source([1, 2])), yields: [1, 2], pulls: [1, 2], leavesOpen: true },
  iter: { create: (source) => sync.iter(source([1, 2])), yields: [1, 2], pulls: [1, 2] },
  'iter with methods': { create: (source, watch) => sync.iter(source([1, 2, 3])).filter(watch((n) => n % 2)).map(watch((n) => -n)), yields: [-1, -3], pulls: [1, 3] },
  'iter piped through a generator': { create: (source) => sync.iter(source([1, 2])).pipe(doubled), yields: [2, 4], pulls: [1, 2], holds: 1 },
};

describeLaws(syncOnly);

for (const [name, { inputs, call, yields, pulls, holds }] of Object.entries(iteratorCases)) {
  const create = (source, watch) => call(sync, watch, ...inputs.map(source));
  describeLaws({ [name]: { create, yields, pulls, holds } });

  // The async twin must pull each source just as often as the sync one.
  const probes = inputs.map((values) => new Probe(values));
  let hasCallback = false;
  call(sync, (callback) => ((hasCallback = true), callback), ...probes).next();
  const later =
    (callback) =>
    async (...parameters) =>
      callback(...parameters);
  describeAsyncLaws({
    name: `async ${name}`,
    inputs,
    make: (...sources) => call(async, later, ...sources),
    expected: yields,
    pulls: probes.map((probe) => probe.pulls),
    failing: hasCallback ? (fail, ...sources) => call(async, () => fail, ...sources) : undefined,
    holds: holds !== Infinity && { atMost: (holds ?? 0) + 2 * inputs.length },
  });
}

for (const [name, row] of Object.entries(asyncOnlyCases)) describeAsyncLaws({ name, ...row });

describe('the tables', () => {
  const noIterators = ['identity', 'naturalOrder', 'Summary', 'UnsortedInputError'];
  const shared = { ...iteratorCases, ...finisherCases };

  it('have a row for every sync export', () => {
    const exempt = [...noIterators, 'AbstractIterator', 'DONE'];
    expect(unmatchedExports(sync, { ...shared, ...syncOnly }, exempt)).toEqual([]);
  });

  it('have a row for every async export', () => {
    // The async laws expect a source to be closed, which `borrow` is there to prevent.
    const exempt = [...noIterators, 'toReadableStream', 'borrow'];
    expect(unmatchedExports(async, { ...shared, ...asyncOnlyCases }, exempt)).toEqual([]);
  });
});
