import { count, range } from '@x/itertools';
import { nth, size } from '@x/itertools/async';
import { poolExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import { collect } from '@x/testkit';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { build } from 'tsup';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'pools-'));
const filename = join(folder, 'cases.mjs');
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

// Workers cannot load TypeScript, so theirs is bundled with the source.
beforeAll(() =>
  build({
    entry: [pathOf('workers/cases.ts')],
    tsconfig: pathOf('../../../../tsconfig.base.json'),
    outDir: folder,
    format: 'esm',
    outExtension: () => ({ js: '.mjs' }),
    noExternal: [/^@x\//],
    config: false,
    silent: true,
  }),
);
afterAll(() => rmSync(folder, { recursive: true }));

const settings = { filename, minThreads: 2, maxThreads: 2 };

describe.each([
  ['Piscina', () => new Piscina(settings)],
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

  it("throws a worker's error", async () => {
    await expect(run(['fine', 'throw'])).rejects.toMatchObject({ message: 'bad value' });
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

it('refuses what is no pool, and bad options', () => {
  expect(() => poolExecutor({})).toThrow(/pool must be an object with the method run\(\)/);
  expect(() => poolExecutor({ run() {} }, { concurrency: 0 })).toThrow(RangeError);
  expect(() => poolExecutor({ run() {} }, { name: 7 })).toThrow(TypeError);
});
