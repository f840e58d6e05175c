import { queueExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import { Redis } from 'ioredis';
import { once } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { throwers } from '../../packages/itertools/test/concurrent/workers/throwers.js';
import { describeOnEachBullMq } from './prerequisite.js';
import { eventually, name, setUpOn } from './set-up.js';

describeOnEachBullMq('queueExecutor', (library) => {
  const setUp = (...options) => setUpOn(library, ...options);

  it('brings back the message, name and code of whatever the work throws', async () => {
    const { startWorker, run, expectNothingLeft } = await setUp();
    await startWorker();
    for (const [kind, { arrives, type }] of Object.entries(throwers)) {
      const error = await run([{ throws: kind }]).catch((thrown) => thrown);
      expect(error.message, kind).toMatch(/^queueExecutor: job \S+ failed: /);
      expect(error.message, kind).toContain(`failed: ${error.cause?.message ?? arrives}`);
      expect([error.name, error.code], kind).toEqual([error.cause?.name ?? 'Error', arrives?.code]);
      if (type === undefined) expect(error, kind).toHaveProperty('cause', arrives);
      else {
        expect(error.cause, kind).toBeInstanceOf(type);
        expect(error.cause, kind).toMatchObject(arrives);
      }
    }
    await expectNothingLeft();
  });

  it('brings them back from a sandboxed processor too', async () => {
    const { redis, run } = await setUp();
    const { Worker } = await import(library);
    const processor = new URL('sandboxed.js', import.meta.url);
    const worker = new Worker(name, processor, { connection: redis.connection });
    onTestFinished(() => worker.close());
    await expect(run(['a DOMException'])).rejects.toMatchObject({
      name: 'TimeoutError',
      message: expect.stringMatching(/failed: too late$/),
    });
  });

  it("leaves BullMQ's own errors their meaning", async () => {
    const { startWorker, run } = await setUp({ defaultJobOptions: { attempts: 3 } });
    const attempts = vi.fn();
    (await startWorker()).process.on('message', attempts);
    await expect(run([{ announce: true, failForGood: 'never' }])).rejects.toMatchObject({
      name: 'UnrecoverableError',
    });
    await eventually(() => expect(attempts).toHaveBeenCalledOnce());
  });

  it.each([
    ['at once', undefined],
    ['after a backoff', 100],
  ])('does not work on a stopped job again %s', async (_, backoff) => {
    const { startWorker, queue, events, jobKeys } = await setUp({
      defaultJobOptions: { attempts: 5, backoff },
    });
    const attempts = vi.fn();
    const worker = await startWorker();
    worker.process.on('message', attempts);
    const values = [{ announce: true, awaitRelease: true, fail: 'no luck' }];
    const results = splitMapJoinIterator(values, String, queueExecutor(queue, events));
    void results.next();
    await Promise.all([once(worker.process, 'message'), once(events, 'active')]);
    await queue.getActiveCount();
    await results.return();
    await queue.close();
    worker.process.send('release');
    await eventually(async () => expect(await jobKeys()).toEqual([]));
    expect(attempts).toHaveBeenCalledOnce();
  });

  it('withdraws the waiting jobs though the queue is closed right after the stop', async () => {
    const { queue, events, jobKeys } = await setUp();
    const results = splitMapJoinIterator([1, 2, 3], String, queueExecutor(queue, events));
    void results.next();
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(3));
    await results.return();
    await queue.close();
    expect(await jobKeys()).toEqual([]);
  });

  it('holds commands back while the connection is down, and sends them when it is up', async () => {
    const { redis, queue, run, jobKeys, startWorker } = await setUp();
    const controller = new AbortController();
    const stopped = run([1], { signal: controller.signal });
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(1));
    const [stoppedKey] = await jobKeys();
    const admin = new Redis(redis.connection);
    onTestFinished(() => admin.disconnect());
    await Promise.all([once(queue, 'ioredis:close'), admin.client('KILL', 'TYPE', 'normal')]);
    const removing = vi.spyOn(queue, 'remove');
    controller.abort();
    expect(removing).not.toHaveBeenCalled();
    await expect(stopped).rejects.toBe(controller.signal.reason);
    const later = run([2]);
    await eventually(async () => expect(await jobKeys()).not.toContain(stoppedKey));
    await startWorker();
    expect(await later).toEqual([2]);
  });

  it(
    'lets the queue close though a job was sent just as Redis died',
    { timeout: 30_000 },
    async () => {
      const { redis, queue, run } = await setUp();
      const add = queue.add.bind(queue);
      vi.spyOn(queue, 'add').mockImplementation(async (...job) => {
        await new Promise((resolve) => (queue.once('ioredis:close', resolve), redis.stop()));
        return add(...job);
      });
      await expect(run([1], { connectionTimeout: 2000 })).rejects.toThrow(/has not answered/);
      await queue.close();
    },
  );

  it('holds commands back from a socket that has broken before the client has noticed', async () => {
    const { queue, run, startWorker } = await setUp();
    const controller = new AbortController();
    const stopped = run([1], { signal: controller.signal });
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(1));
    const client = await (queue.getBackend?.() ?? queue).client;
    const removing = vi.spyOn(queue, 'remove');
    client.stream.destroy();
    controller.abort();
    expect([client.status, removing.mock.calls]).toEqual(['ready', []]);
    await expect(stopped).rejects.toBe(controller.signal.reason);
    await eventually(() => expect(removing).toHaveBeenCalled());
    await startWorker();
    expect(await run([2])).toEqual([2]);
  });

  it('loses no result in a short event stream, with two iterations on the queue', async () => {
    const { startWorker, run } = await setUp({ streams: { events: { maxLen: 10 } } });
    await startWorker({ concurrency: 16 });
    // Redis trims whole blocks of 4 kB, so with large results it trims exactly.
    const values = Array.from({ length: 300 }, (_, key) => ({ key, text: 'x'.repeat(5000) }));
    const options = { concurrency: 32, batchSize: 1, order: 'input', connectionTimeout: 2000 };
    const both = await Promise.all([run(values, options), run(values, options)]);
    expect(both).toEqual([values, values]);
  });

  it('gives up the place of a job that is stopped while it waits for one', async () => {
    const { queue, run, startWorker } = await setUp({ streams: { events: { maxLen: 1 } } });
    const controller = new AbortController();
    const stopped = run([{ key: 1 }, { key: 2 }, { key: 3 }], { signal: controller.signal });
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(1));
    const other = run([4]);
    controller.abort();
    await expect(stopped).rejects.toBe(controller.signal.reason);
    await startWorker();
    expect(await other).toEqual([4]);
  });
});
