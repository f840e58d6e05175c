import { aiter, forEach, groupBy, list, partition, prefetch, tee } from '@x/itertools/async';
import { AsyncProbe } from '@x/testkit';
import fc from 'fast-check';
import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';

describe('readers of one source keep their async context', () => {
  it.each(
    Object.entries({
      tee: (source) => tee(source),
      'tee of a source that reads ahead': (source) => tee(prefetch(source, 2)),
      partition: (source) => partition(source, async (n) => n % 2),
      'one iterator': (source) => Array(2).fill(aiter(source).map(String)),
    }),
  )('%s', async (_name, split) => {
    const storage = new AsyncLocalStorage();
    const seen = [new Set(), new Set()];
    const read = (branch, at) =>
      storage.run(at, () => forEach(branch, () => seen[at].add(storage.getStore())));
    await Promise.all(split(new AsyncProbe(Array(10).keys())).map(read));
    storage.disable();
    expect(seen).toEqual([new Set([0]), new Set([1])]);
  });
});

describe('groupBy', () => {
  it('gives whole groups or throws, however early the next group is asked for', async () => {
    const outcomes = new Set();
    const property = fc.asyncProperty(fc.stringMatching(/^[ab]{0,8}$/), async (text) => {
      const runs = aiter(new AsyncProbe(text))
        .groupBy()
        .mapConcurrent(([, group]) => group.string());
      const outcome = await runs.toArray().catch((error) => error);
      outcomes.add(Array.isArray(outcome));
      if (Array.isArray(outcome)) expect(outcome).toEqual(text.match(/a+|b+/g) ?? []);
      else
        expect([outcome.name, outcome.message]).toEqual([
          'IllegalStateError',
          expect.stringContaining('chunkBy'),
        ]);
    });
    await fc.assert(property);
    expect(outcomes.size).toBe(2);
  });

  it('gives whole groups of a stream that has its values at hand, as of an array', async () => {
    for (const source of [Readable.from([...'aaabbb']), [...'aaabbb']]) {
      const runs = aiter(source)
        .groupBy()
        .mapConcurrent(([, group]) => group.string());
      expect(await runs.toArray()).toEqual(['aaa', 'bbb']);
    }
  });

  it('lets a group that was read to its last value end after the next has come', async () => {
    const groups = groupBy(new AsyncProbe('ab'));
    const [, group] = (await groups.next()).value;
    await group.next();
    await groups.next();
    expect(await list(group)).toEqual([]);
  });
});
