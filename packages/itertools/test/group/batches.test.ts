import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt, twins } from '../support/twins.js';

const numbers = fc.array(fc.nat(6), { maxLength: 12 });
const total = (batch) => batch.reduce((a, b) => a + b, 0);

function greedyBatches(weights, size, maxWeight) {
  const batches = [];
  for (const weight of weights) {
    const last = batches.at(-1);
    if (last?.length < size && total(last) + weight <= maxWeight) last.push(weight);
    else batches.push([weight]);
  }
  return batches;
}

describe.each(twins)('$name', ({ x, wrap, Source }) => {
  it('fills each batch as far as its size and weight allow', async () => {
    const sizes = fc.constantFrom(1, 2, 3, Infinity);
    const agrees = fc.asyncProperty(numbers, sizes, fc.nat(8), async (array, size, maxWeight) => {
      const weighed = [];
      const weight = (...parameters) => (weighed.push(...parameters), parameters[0]);
      const batches = await x.list(x.batched(array, size, { weight, maxWeight }));
      expect([batches, weighed]).toEqual([greedyBatches(array, size, maxWeight), array]);
    });
    await fc.assert(agrees);
  });

  it.each([NaN, -1, '1', undefined])(
    'refuses the weight %o, and closes the source',
    async (bad) => {
      const source = new Source([1, bad, 1]);
      const batches = x.batched(source, 5, { weight: (value) => value, maxWeight: 9 });
      await expect(attempt(() => batches.next())).rejects.toThrow(
        'batched: the weight at position 1 must be a non-negative number, got ',
      );
      expect(source.closes).toBe(1);
    },
  );

  it('gives the full batches before strict refuses a short one', async () => {
    const batches = x.batched('abc', 2, { strict: true });
    expect((await batches.next()).value).toEqual(['a', 'b']);
    await expect(attempt(() => batches.next())).rejects.toThrow(
      new RangeError('batched: the last batch must have 2 values, got 1'),
    );
    expect(await x.list(x.batched('', 2, { strict: true }))).toEqual([]);
  });

  it('gives a partial window only for a source that is too short and not empty', async () => {
    const agrees = fc.asyncProperty(
      numbers,
      fc.integer({ min: 1, max: 9 }),
      async (array, size) => {
        const full = array
          .map((_, at) => array.slice(at, at + size))
          .filter((window) => window.length === size);
        const partial = full.length === 0 && array.length > 0 ? [array] : full;
        expect(await x.list(x.windows(array, size, 'only-full'))).toEqual(full);
        expect(await x.list(x.windows(array, size, 'allow-partial'))).toEqual(partial);
      },
    );
    await fc.assert(agrees);
  });

  it('chunks by the runs that groupBy finds', async () => {
    const key = (n) => [n >> 1];
    const agrees = fc.asyncProperty(numbers, async (array) => {
      const runs = [];
      for await (const [found, group] of x.groupBy(array, key))
        runs.push([found, await x.list(group)]);
      expect(await x.list(x.chunkBy(array, key))).toEqual(runs);
    });
    await fc.assert(agrees);
  });

  it('gives each chunk its own key when the key function reuses an array', async () => {
    const key = [];
    const chunks = x.chunkBy([1, 1, 2], (n) => Object.assign(key, [n]));
    expect(await x.list(chunks)).toEqual([
      [[1], [1, 1]],
      [[2], [2]],
    ]);
  });

  it('has chunks and join under their native names', async () => {
    const values = [1, null, undefined, [2, 3], 'a'];
    expect(await wrap('abc').chunks(2).toArray()).toEqual([['a', 'b'], ['c']]);
    expect(await wrap(values).join()).toBe(values.join());
    expect(await wrap(values).join('')).toBe(values.join(''));
  });
});
