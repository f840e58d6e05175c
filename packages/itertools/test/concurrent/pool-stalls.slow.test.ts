import { poolExecutor } from '@x/itertools/concurrent';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundledWorker } from './workers/bundle.js';

const { folder, filename } = bundledWorker();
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

  it('after a stop, and the pool has its options left alone while its queue has room', async () => {
    const { pool, run } = await setUp();
    const changing = vi.fn();
    Object.defineProperty(pool.options, 'maxQueue', { get: () => 5, set: changing });
    const controller = new AbortController();
    const outcomes = Promise.allSettled([run(['spin'], controller), run([1])]);
    controller.abort();
    expect((await outcomes)[1].value).toEqual([1]);
    expect(changing).not.toHaveBeenCalled();
  });

  it.each([
    ['that is still running', 60_000],
    ['whose reply is on its way', 0],
  ])('after the user aborts a task of their own %s', async (_, milliseconds) => {
    const { pool, run } = await setUp();
    const controller = new AbortController();
    const own = pool.run(milliseconds, { name: 'nap', signal: controller.signal });
    const waiting = run([1]);
    // The thread replies meanwhile, and the reply is not read.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    controller.abort();
    await expect(own).rejects.toMatchObject({ name: 'AbortError' });
    expect(await waiting).toEqual([1]);
  });

  it("after a task of the user's own has made the only thread exit", async () => {
    const { pool, run } = await setUp();
    const exited = new Promise((resolve) => pool.threads[0].once('exit', resolve));
    const own = Promise.allSettled([pool.run(['exit'])]);
    await exited;
    expect(await run([1])).toEqual([1]);
    expect(await own).toMatchObject([{ status: 'rejected' }]);
  });

  it.each([0, 1])(
    'after a stop with two tasks for each thread, and minThreads %d',
    async (minThreads) => {
      const { pool, run } = await setUp({ minThreads, concurrentTasksPerWorker: 2 });
      const [short, long] = [0, 200].map((milliseconds) => pool.run(milliseconds, { name: 'nap' }));
      const controller = new AbortController();
      const stopped = run(['spin'], controller);
      const waiting = run([1]);
      // Tinypool has now passed the first batch over, and put it in its second queue.
      await short;
      controller.abort();
      await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
      await long;
      expect([await waiting, await run([2])]).toEqual([[1], [2]]);
    },
  );

  it('after a stop of a batch that the pool has just refused', async () => {
    const { run } = await setUp({ maxQueue: 0 });
    const controller = new AbortController();
    const outcomes = Promise.allSettled([run([1]), run([2], controller), run([() => {}])]);
    controller.abort();
    expect((await outcomes).map(({ value }) => value)).toEqual([[1], undefined, undefined]);
    expect(await run([3])).toEqual([3]);
  });

  it('unless the pool is destroyed, which then stays without threads', async () => {
    const { pool, run } = await setUp({ concurrentTasksPerWorker: 2 });
    const outcomes = Promise.allSettled([run(['spin']), run([1])]);
    await pool.destroy();
    expect(await outcomes).toMatchObject([{ status: 'rejected' }, { status: 'rejected' }]);
    await vi.waitFor(() => expect(pool.listenerCount('error')).toBe(0));
    expect(pool.threads).toEqual([]);
  });

  describe.each([0, 1])('or fails, with minThreads %d, if the worker file', (minThreads) => {
    it.each([
      ['is missing', undefined, /Cannot find module|exited/],
      ['throws', 'throw new Error("cannot load")', /cannot load|exited/],
      ['exits', 'process.exit(4)', /exited/],
    ])('%s', async (fault, source, message) => {
      const broken = join(folder, `${fault}.mjs`);
      if (source) writeFileSync(broken, source);
      const pool = makePool({ filename: broken, minThreads, maxThreads: 2 });
      onTestFinished(() => pool.destroy());
      const runs = [1, 2, 3].map((n) => poolExecutor(pool).run([n], new AbortController()));
      await Promise.all(runs.map((run) => expect(run).rejects.toThrow(message)));
      await vi.waitFor(() => expect(pool.listenerCount('error')).toBe(0), 10_000);
      expect(pool.threads).toEqual([]);
    });
  });

  it("leaves an error of the pool's own unheard, as it would be without us", async () => {
    const { pool, run } = await setUp();
    const running = run([1]);
    expect(() => pool.emit('error', new Error('not ours'))).toThrow('not ours');
    await running;
  });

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

it('can be stopped just after Tinypool has cancelled its batch', async () => {
  const pool = new Tinypool(settings);
  onTestFinished(() => pool.destroy());
  const controller = new AbortController();
  const running = poolExecutor(pool).run([1], controller);
  pool.cancelPendingTasks();
  controller.abort();
  await expect(running).rejects.toMatchObject({ name: 'CancelError' });
});

// If one of these fails, the library has changed, and the care that we take of it may go.
describe('what has no public remedy', { timeout: 20_000 }, () => {
  it.each([Piscina, Tinypool])('a full queue gets no thread: %#', async (Pool) => {
    const pool = new Pool({ ...settings, maxQueue: 1 });
    onTestFinished(() => pool.destroy());
    await pool.run([0]);
    const controller = new AbortController();
    void Promise.allSettled([pool.run(['spin'], { signal: controller.signal }), pool.run([1])]);
    controller.abort();
    await expect(pool.run([2])).rejects.toThrow('Task queue is at limit');
    expect(pool.threads).toEqual([]);
  });

  it('Tinypool tells of an ended thread by a text alone', async () => {
    const pool = new Tinypool(settings);
    const [error] = await Promise.all([pool.run([1]).catch((thrown) => thrown), pool.destroy()]);
    expect(error).toStrictEqual(new Error('Terminating worker thread'));
    expect(Object.keys(error)).toEqual([]);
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
