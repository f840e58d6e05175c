import { repeat } from '@x/itertools';
import { list } from '@x/itertools/async';
import { AsyncProbe, collect, collectUntilError, countAlive, settle } from '@x/testkit';
import fc from 'fast-check';
import { PassThrough } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { merge } from '../../src/flow/index.js';
import { scheduledSource } from './scheduling.js';

describe('merge', () => {
  it("yields every value once, in its source's order", () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.array(fc.nat(6), { maxLength: 5 }),
        async (scheduler, lengths) => {
          const lists = lengths.map((length, id) => Array.from({ length }, (_, i) => [id, i]));
          const sources = lists.map((list, id) =>
            id === 2 ? list : scheduledSource(scheduler, list),
          );
          const merged = await scheduler.waitFor(collect(merge(...sources)));
          expect(merged.toSorted(([a], [b]) => a - b)).toEqual(lists.flat());
        },
      ),
    ));

  it('lets an async source through beside an endless one that answers at once', async () => {
    const merged = merge(repeat('sync'), new AsyncProbe(['a', 'b']));
    expect(await list(merged, { max: 100 })).toEqual(expect.arrayContaining(['a', 'b']));
  });

  it('reads and closes an iterator once, however often it is given', async () => {
    const source = new AsyncProbe([1, 2, 3]);
    const merged = merge(source, source);
    await merged.next();
    await merged.return();
    expect([source.pulls, source.closes]).toEqual([1, 1]);
  });

  it('yields values as they arrive', async () => {
    const streams = [0, 1, 2].map(() => new PassThrough({ objectMode: true }));
    const reading = collect(merge(...streams));
    for (const id of [2, 0, 2, 1]) {
      streams[id].write(id);
      await settle();
    }
    for (const stream of streams) stream.end();
    expect(await reading).toEqual([2, 0, 2, 1]);
  });

  it('lets no source starve another', async () => {
    const seen = [];
    for await (const value of merge(
      Array(1e6).fill('sync'),
      new AsyncProbe(Array(1e6).fill('async')),
    )) {
      if (seen.push(value) === 100) break;
    }
    expect(seen.filter((value) => value === 'async').length).toBeGreaterThan(10);
  });

  it('closes the silent sources when one fails', async () => {
    const error = new Error('boom');
    const silent = new PassThrough();
    const outcome = await collectUntilError(merge(silent, new AsyncProbe([1], { after: error })));
    expect([outcome, silent.destroyed]).toEqual([{ values: [1], error }, true]);
  });

  it('keeps no old values for the sake of a silent source', async () => {
    const references = [];
    async function* chatty() {
      for (;;) yield (references[references.length] = new WeakRef({})).deref();
    }
    const silent = new AsyncProbe([], { after: 'hang' });
    const iterator = merge(silent, chatty());
    for (let i = 0; i < 1000; i++) await iterator.next();
    expect(await countAlive(references, 2)).toBeLessThanOrEqual(2);
    expect(silent.pulls).toBe(1);
    await iterator.return();
  });

  it('names the argument that is no source', () => {
    expect(() => merge([], null)).toThrow(/^merge: sources\[1\] must be .*, got null$/);
  });
});
