import { batchWorker, poolExecutor } from '@x/itertools/concurrent';
import { expect, it, vi } from 'vitest';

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

it('refuses what is no pool, and bad options', () => {
  expect(() => poolExecutor({})).toThrow(/pool must be an object with the method run\(\)/);
  expect(() => poolExecutor({ run() {} }, { concurrency: 0 })).toThrow(RangeError);
  expect(() => poolExecutor({ run() {} }, { concurrency: 1.5 })).toThrow(RangeError);
  expect(() => poolExecutor({ run() {} }, { name: 7 })).toThrow(TypeError);
});
