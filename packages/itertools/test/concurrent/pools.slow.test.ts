import { count, range } from '@x/itertools';
import { nth, size } from '@x/itertools/async';
import { poolExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import { rawNumber, stringify } from '@x/json-handler';
import { collect } from '@x/testkit';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { bundledWorker } from './workers/bundle.js';
import { throwers } from './workers/throwers.js';

const { folder, filename } = bundledWorker();
const settings = { filename, minThreads: 2, maxThreads: 2 };

describe.each([
  ['Piscina', () => new Piscina(settings)],
  ['Piscina that keeps no threads', () => new Piscina({ ...settings, minThreads: 0 })],
  ['Tinypool', () => new Tinypool(settings)],
  ['Tinypool that keeps no threads', () => new Tinypool({ ...settings, minThreads: 0 })],
  ['Tinypool with processes', () => new Tinypool({ ...settings, runtime: 'child_process' })],
])('poolExecutor on %s', (name, makePool) => {
  let pool;
  beforeAll(() => void (pool = makePool()));
  afterAll(() => pool.destroy());

  const run = (values, options?) =>
    collect(
      splitMapJoinIterator(values, String, poolExecutor(pool), { order: 'input', ...options }),
    );

  it("uses every worker, and keeps each key's order", async () => {
    const executor = poolExecutor(pool, { name: 'whereabouts', filename });
    expect(executor.concurrency).toBe(2);
    const meeting = mkdtempSync(join(folder, 'meeting-'));
    const values = Array.from({ length: 3000 }, (_, n) => ({ key: n % 7, n, meeting }));
    const results = await collect(splitMapJoinIterator(values, ({ key }) => key, executor));
    const byKey = (list) => list.toSorted((a, b) => a.key - b.key).map(({ n }) => n);
    expect(byKey(results)).toEqual(byKey(values));
    // A pool that keeps no threads may replace one between two batches.
    const workers = new Set(results.map(({ worker }) => worker)).size;
    expect(name.includes('keeps no threads') ? Math.min(workers, 2) : workers).toBe(2);
  });

  it('brings back what JSON would change', async () => {
    const values = [undefined, NaN, -0, 1n, new Date(0), { missing: undefined }];
    expect(await run(values)).toStrictEqual(values);
  });

  it('carries a rawNumber each way, or refuses it where batches travel as JSON', async () => {
    const price = rawNumber('1.50');
    if (name.includes('processes')) {
      await expect(run([{ price }])).rejects.toThrow(/batch\[0\]\["price"\] .* a rawNumber/);
      await expect(run([{ read: '1.50' }])).rejects.toThrow(/results\[0\].* a rawNumber/);
      return;
    }
    const values = [price, [{ price }], { text: '1.50' }, { write: [price] }, { read: '1E+400' }];
    expect(stringify(await run(values))).toBe(
      '[1.50,[{"price":1.50}],{"text":"1.50"},"[1.50]",{"price":1E+400}]',
    );
    expect(stringify((await run([{ refuse: price }]).catch((error) => error)).price)).toBe('1.50');
  });

  it("throws a worker's error", async () => {
    await expect(run(['fine', 'throw'])).rejects.toMatchObject({ message: 'bad value' });
  });

  it.each(Object.keys(throwers))('throws what the work threw: %s', async (kind) => {
    const { arrives, type } = throwers[kind];
    const [outcome] = await Promise.allSettled([run([{ throws: kind }])]);
    expect(outcome.status).toBe('rejected');
    if (type === undefined) return expect(outcome.reason).toEqual(arrives);
    expect(outcome.reason).toBeInstanceOf(type);
    expect(outcome.reason).toMatchObject(arrives);
    expect(outcome.reason.stack).toMatch(/cases\.mjs/);
  });

  it('throws when a worker exits, and the pool goes on', async () => {
    for (let i = 0; i < 3; i++) await expect(run(['exit'])).rejects.toThrow(/exit/);
    expect(await run([1, 2])).toEqual([1, 2]);
  });

  it('throws for a value that cannot be sent', async () => {
    await expect(run([() => name])).rejects.toThrow(/could not be cloned|plain data/);
  });

  it('throws for a result that cannot be sent', async () => {
    await expect(run(['function'])).rejects.toThrow(/could not be cloned|plain data/);
  });

  it('harms neither the process nor other work when it is stopped with replies on their way', async () => {
    const quick = (values) =>
      splitMapJoinIterator(values, Number, poolExecutor(pool), { batchSize: 8 });
    for (let round = 0; round < 5; round++) {
      const beside = size(quick(range(2000)));
      await nth(quick(count()), 200);
      expect(await Promise.all([beside, size(quick(range(100)))])).toEqual([2000, 100]);
    }
    await vi.waitFor(() => expect(pool.listenerCount('error')).toBe(0));
  });

  it('frees a busy worker on an abort', async () => {
    const controller = new AbortController();
    const posted = vi.spyOn(pool, 'run');
    const reading = run(['spin'], { signal: controller.signal });
    await vi.waitFor(() => expect(posted).toHaveBeenCalled());
    controller.abort();
    await expect(reading).rejects.toBe(controller.signal.reason);
    await expect(posted.mock.results[0].value).rejects.toMatchObject({ name: 'AbortError' });
    expect(await run([1, 2])).toEqual([1, 2]);
  });
});
