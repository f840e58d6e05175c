import * as sync from '@x/itertools';
import * as async from '@x/itertools/async';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finisherCases, iteratorCases, type Case } from './support/cases.js';
import { fluently } from './support/twins.js';

const now = (action) => action();
const soon = async (action) => action();

/** How a case is run: on which functions, and whether sources and callbacks answer with promises. */
const modes = {
  sync: { twin: sync, source: now, callback: now },
  iter: { twin: fluently(sync.iter), source: now, callback: now },
  async: { twin: async, source: soon, callback: soon },
  'async on sync sources': { twin: async, source: now, callback: soon },
  'async with sync callbacks': { twin: async, source: soon, callback: now },
  aiter: { twin: fluently(async.aiter), source: soon, callback: soon },
};

/** Runs a case, and records its result and all that it does. The `failAt`th pull or callback throws. */
async function observe(row: Case, mode, inputs, { failAt = -1, limit = Infinity } = {}) {
  const calls = [];
  const closed = [];
  const record = (...call) => {
    if (calls.push(call) - 1 === failAt) throw new Error('planned');
  };
  const sources = inputs.map((values, index) => {
    const iterator = values.values();
    return {
      next: () => mode.source(() => (record('pull', index), iterator.next())),
      return: () => mode.source(() => (closed.push(index), { done: true })),
    };
  });
  const f =
    (callback) =>
    (...parameters) =>
      mode.callback(() => {
        // An async sort makes other comparisons than the native one, to the same end.
        if (!(callback.name === 'minus' && row.sortsByCompare)) {
          record('callback', parameters);
        }
        return callback(...parameters);
      });
  const values = [];
  let error;
  try {
    const result = await row.call(mode.twin, f, ...sources);
    if (typeof result?.next !== 'function') values.push(result);
    else for await (const value of result) if (values.push(value) >= limit) break;
  } catch (thrown) {
    error = String(thrown);
  }
  return { values, error, calls, closed: closed.sort() };
}

const numbers = fc.array(fc.nat(6), { maxLength: 8 });
const mostlySorted = fc.oneof(numbers, {
  weight: 2,
  arbitrary: numbers.map((values) => values.sort()),
});

describe.each(Object.entries({ ...iteratorCases, ...finisherCases }))('%s', (_name, row) => {
  it('gives the same results, errors, pulls, callbacks and closes in every form', async () => {
    const property = fc.asyncProperty(
      fc.tuple(...row.inputs.map(() => mostlySorted)),
      fc.record(
        { failAt: fc.nat(12), limit: fc.integer({ min: 1, max: 5 }) },
        { requiredKeys: [] },
      ),
      async (inputs, faults) => {
        const expected = await observe(row, modes.sync, inputs, faults);
        for (const [name, mode] of Object.entries(modes)) {
          const actual = await observe(row, mode, inputs, faults);
          expect(actual, name).toEqual(expected);
        }
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });
});

describe.each(Object.entries(finisherCases))('%s', (_name, row) => {
  const pullsOf = (calls) => calls.filter(([kind]) => kind === 'pull');

  it('gives its result, and pulls no more than that needs', async () => {
    const { values, calls } = await observe(row, modes.sync, row.inputs);
    expect(values).toEqual([row.gives]);
    expect(pullsOf(calls)).toHaveLength(row.pulls);
  });

  it('closes each source once that has neither ended nor thrown', async () => {
    const { length } = (await observe(row, modes.sync, row.inputs)).calls;
    for (let failAt = 0; failAt <= length; failAt++) {
      const { calls, closed, error } = await observe(row, modes.sync, row.inputs, { failAt });
      const isOpen = (index) =>
        pullsOf(calls).filter(([, pulled]) => pulled === index).length <=
          row.inputs[index].length && String(calls[failAt]) !== `pull,${index}`;
      expect(error).toBe(failAt < length ? 'Error: planned' : undefined);
      expect(closed).toEqual([...row.inputs.keys()].filter(isOpen));
    }
  });
});
