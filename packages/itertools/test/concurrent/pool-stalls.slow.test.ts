import { poolExecutor } from '@x/itertools/concurrent';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundledWorker } from './workers/bundle.js';

const { filename } = bundledWorker();
const settings = { filename, minThreads: 0, maxThreads: 1, idleTimeout: 60_000 };

describe.each([
  ['Piscina', (options) => new Piscina(options)],
  ['Tinypool', (options) => new Tinypool(options)],
  ['Tinypool with processes', (options) => new Tinypool({ ...options, runtime: 'child_process' })],
])('what waits in the queue of %s still runs', { timeout: 20_000 }, (_, makePool) => {
  /** Gives a pool whose one thread is ready, so that the first batch starts at once and the others wait. */
  async function setUp(options = {}) {
    const pool = makePool({ ...settings, ...options });
    onTestFinished(() => pool.destroy());
    const run = (batch, { signal } = new AbortController()) =>
      poolExecutor(pool).run(batch, { signal });
    await run([0]);
    return { pool, run };
  }

  it.each([Infinity, 2])(
    'after a stop ends the only thread, with maxQueue %d',
    async (maxQueue) => {
      const { pool, run } = await setUp({ maxQueue });
      const controller = new AbortController();
      const stopped = run(['spin'], controller);
      const waiting = Promise.all([run([1]), pool.run([2])]);
      controller.abort();
      await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
      expect(await waiting).toEqual([[1], [2]]);
      expect(pool.options.maxQueue).toBe(maxQueue);
    },
  );

  it.each(['exit', 'function'])('after the only thread dies of %s', async (value) => {
    const { run } = await setUp();
    const outcomes = await Promise.allSettled([run([value]), run([1]), run([value]), run([2])]);
    expect(outcomes.map((outcome) => outcome.value)).toEqual([undefined, [1], undefined, [2]]);
  });

  it.each([0, 1])(
    'behind a batch that cannot be cloned, with minThreads %d',
    async (minThreads) => {
      const { run } = await setUp({ minThreads });
      const [first, bad, last] = await Promise.allSettled([run([1]), run([() => {}]), run([2])]);
      expect([first.value, last.value]).toEqual([[1], [2]]);
      expect(bad.reason.message).toMatch(/could not be cloned|plain data/);
    },
  );

  it('and only a batch that waits is ever copied on trial', async () => {
    const { run } = await setUp();
    const copying = vi.spyOn(globalThis, 'structuredClone');
    onTestFinished(() => copying.mockRestore());
    expect(await run([1])).toEqual([1]);
    expect(copying).not.toHaveBeenCalled();
  });
});

it("takes Piscina's default number of threads on an odd number of cores", async () => {
  const pool = new Piscina({ ...settings, maxThreads: 1.5 });
  onTestFinished(() => pool.destroy());
  const executor = poolExecutor(pool);
  const runs = [1, 2, 3].map((n) => executor.run([n], new AbortController()));
  expect(pool.threads).toHaveLength(executor.concurrency);
  expect(await Promise.all(runs)).toEqual([[1], [2], [3]]);
});
