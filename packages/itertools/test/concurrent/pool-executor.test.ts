import { batchWorker, poolExecutor } from '@x/itertools/concurrent';
import { rawNumber, stringify } from '@x/json-handler';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, vi } from 'vitest';

it.each([
  [undefined, 1],
  [4, 4],
  [4.5, 5],
  [Infinity, 16],
])('takes maxThreads %s for a concurrency of %d', (maxThreads, concurrency) => {
  expect(poolExecutor({ run() {}, options: { maxThreads } }).concurrency).toBe(concurrency);
});

it('gives a pool of another make the bare batch, and passes its error on as it is', async () => {
  const error = Object.assign(new Error('boom'), { code: 'E_BOOM' });
  const run = vi.fn(batchWorker(() => Promise.reject(error)));
  await expect(poolExecutor({ run }).run([1], new AbortController())).rejects.toBe(error);
  expect(Object.keys(run.mock.calls[0][0])).toEqual(['0']);
});

it('explains an error that arrived empty, from any realm', async () => {
  const run = () => Promise.reject(runInNewContext('({})'));
  await expect(poolExecutor({ run }).run([1], new AbortController())).rejects.toThrow(/empty/);
});

describe('a rawNumber', () => {
  const price = rawNumber('1.50');
  const through = (handler, batch) => {
    const run = async (task) => structuredClone(await handler(structuredClone(task)));
    return poolExecutor({ run }).run(batch, new AbortController());
  };
  const cycle = { price };
  cycle.self = cycle;

  it.each([
    ['a cycle', cycle, (copy) => copy.self.price],
    ['an instance', Object.assign(new (class Order {})(), { price }), (copy) => copy.price],
    ['a Set', new Set([price]), ([member]) => member],
    ['the key of a Map', new Map([[price, 0]]), ([[key]]) => key],
    [
      'a Map of another realm',
      runInNewContext('new Map([[0, price]])', { price }),
      (copy) => copy.get(0),
    ],
    ['a cause', new Error('', { cause: price }), (copy) => copy.cause],
  ])('survives in %s', async (_, value, find) => {
    const results = await through(
      batchWorker((copy) => copy),
      [value],
    );
    expect(Object.keys(results)).toEqual(['0']);
    const found = find(results[0]);
    expect([stringify(found), found.text, found * 2]).toEqual(['1.50', '1.50', 3]);
  });

  it('still has its text for a worker that is written by hand', async () => {
    expect(await through((batch) => batch.map(({ text }) => text), [price])).toEqual(['1.50']);
  });

  it('adds nothing to the results of whoever calls a worker directly', async () => {
    expect(Object.keys(await batchWorker(rawNumber)(['1.50']))).toEqual(['0']);
  });
});

it('refuses what is no pool, and bad options', () => {
  expect(() => poolExecutor({})).toThrow(/pool must be an object with the method run\(\)/);
  expect(() => poolExecutor({ run() {} }, { concurrency: 0 })).toThrow(RangeError);
  expect(() => poolExecutor({ run() {} }, { concurrency: 1.5 })).toThrow(RangeError);
  expect(() => poolExecutor({ run() {} }, { name: 7 })).toThrow(TypeError);
});
