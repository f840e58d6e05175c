import { queueExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import { rawNumber } from '@x/json-handler';
import { getEventListeners, once } from 'node:events';
import { runInNewContext } from 'node:vm';
import { expect, it, onTestFinished, vi } from 'vitest';
import { collect } from '../../testkit/src/async-probe.js';
import { describeOnEachBullMq } from './prerequisite.js';
import { eventually, ignore, name, setUpOn } from './set-up.js';

const byKey = (values) => values.toSorted((a, b) => a.key - b.key);

describeOnEachBullMq('queueExecutor', (library) => {
  const setUp = (...options) => setUpOn(library, ...options);

  it("gives each input one result, in its key's order, though a worker is killed", async () => {
    const { events, startWorker, run, expectNothingLeft } = await setUp();
    const workers = await Promise.all([startWorker(), startWorker()]);
    const values = Array.from({ length: 2000 }, (_, n) => ({ key: n % 10, n }));
    Object.assign(values[1000], { announce: true, awaitRelease: true });
    const stalled = once(events, 'stalled');
    const reading = run(values, { batchSize: 20, maxBuffered: 200 });
    const victim = await Promise.race(
      workers.map((worker) => once(worker.process, 'message').then(() => worker)),
    );
    await victim.stop();
    workers.find((worker) => worker !== victim).process.send('release');
    await stalled;
    expect(byKey(await reading)).toEqual(byKey(values));
    await expectNothingLeft();
  });

  it('yields a result once when a rerun overlaps the first run', async () => {
    const { startWorker, run, expectNothingLeft } = await setUp();
    const frozen = await startWorker();
    const values = [{ announce: true, awaitRelease: true }, { n: 2 }];
    const reading = run(values, { batchSize: 1 });
    await once(frozen.process, 'message');
    frozen.process.kill('SIGSTOP');
    const second = await startWorker();
    await once(second.process, 'message');
    frozen.process.kill('SIGCONT');
    for (const worker of [frozen, second]) worker.process.send('release');
    expect(await reading).toEqual(values);
    await expectNothingLeft();
  });

  it('misses no result, however fast the jobs are and however new the connection', async () => {
    const { QueueEvents, redis, queue, startWorker } = await setUp();
    await startWorker();
    for (let round = 0; round < 30; round++) {
      const events = new QueueEvents(name, { connection: redis.connection });
      const results = splitMapJoinIterator([1, 2, 3], String, queueExecutor(queue, events), {
        order: 'input',
      });
      expect(await collect(results)).toEqual([1, 2, 3]);
      await events.close();
    }
  });

  it('stores version 1, waits for a worker, and brings back what JSON would change', async () => {
    const { queue, startWorker, run, jobKeys } = await setUp();
    const values = [undefined, NaN, { id: 2n ** 64n, at: new Date(0) }];
    const reading = run(values, { connectionTimeout: 1000 });
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(1));
    const [job] = await queue.getWaiting();
    expect(await jobKeys()).toEqual([`bull:jobs:${job.id}`]);
    expect(job.data).toMatchObject({
      version: 1,
      values: [null, 'NaN', { id: '18446744073709551616' }],
    });
    // Longer than the timeout, which is about the connection alone.
    await new Promise((resolve) => setTimeout(resolve, 2000));
    await startWorker();
    expect(await reading).toStrictEqual(values);
  });

  it("throws a job's error after the queue's attempts, and leaves nothing behind", async () => {
    const defaultJobOptions = { attempts: 2, removeOnFail: false, removeOnComplete: false };
    const { startWorker, run, expectNothingLeft } = await setUp({ defaultJobOptions });
    const attempts = vi.fn();
    (await startWorker()).process.on('message', attempts);
    const slow = [2, 3, 4].map((key) => ({ key, milliseconds: 200 }));
    await expect(run([{ key: 1, fail: 'no luck', announce: true }, ...slow])).rejects.toThrow(
      /^queueExecutor: job \S+ failed: no luck$/,
    );
    await expectNothingLeft();
    expect(attempts).toHaveBeenCalledTimes(2);
  });

  it('refuses a value or a result that JSON would spoil', async () => {
    const { startWorker, run, expectNothingLeft } = await setUp();
    await startWorker();
    await expect(run([new Set()])).rejects.toThrow(/batch\[0\] must be plain data .* Set$/);
    await expect(run([rawNumber('1.50')])).rejects.toThrow(/batch\[0\] .* got a rawNumber/);
    await expect(run([{ read: '1.50' }])).rejects.toThrow(/results\[0\] .* got a rawNumber/);
    await expect(run([{ giveMap: true }])).rejects.toThrow(
      /results\[0\] must be plain data .* Map$/,
    );
    await expectNothingLeft();
  });

  it('takes a date from another realm, as under Jest', async () => {
    const { startWorker, run } = await setUp();
    await startWorker();
    expect(await run(runInNewContext('[{ at: new Date(5) }]'))).toStrictEqual([
      { at: new Date(5) },
    ]);
  });

  it('on an abort withdraws the waiting jobs, and the running one deletes itself', async () => {
    const { queue, startWorker, run, expectNothingLeft } = await setUp();
    const started = vi.fn();
    const worker = await startWorker();
    worker.process.on('message', started);
    const controller = new AbortController();
    const values = [1, 2, 3, 4].map((key) => ({ key, announce: true, awaitRelease: true }));
    const reading = run(values, { signal: controller.signal });
    await once(worker.process, 'message');
    controller.abort();
    await expect(reading).rejects.toBe(controller.signal.reason);
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(0));
    worker.process.send('release');
    await expectNothingLeft();
    expect(started).toHaveBeenCalledOnce();
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  it('withdraws a job that was being added at the abort', async () => {
    const { queue, events, expectNothingLeft } = await setUp();
    const controller = new AbortController();
    const add = queue.add.bind(queue);
    const adding = vi
      .spyOn(queue, 'add')
      .mockImplementation((...job) => (controller.abort(), add(...job)));
    await expect(queueExecutor(queue, events).run([1], controller)).rejects.toThrow(/aborted/);
    await adding.mock.results[0].value;
    await expectNothingLeft();
  });

  it.each([
    ['dies', 'SIGKILL'],
    ['freezes', 'SIGSTOP'],
  ])('throws when Redis %s', async (_, signal) => {
    const { redis, queue, events, run } = await setUp();
    const reading = run([1], { connectionTimeout: 1000 });
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(1));
    redis.process.kill(signal);
    const message = 'queueExecutor: Redis has not answered for 1000 ms';
    await expect(reading).rejects.toThrow(message);
    await expect(run([2], { connectionTimeout: 1000 })).rejects.toThrow(message);
    expect(events.eventNames()).toEqual(['error']);
    redis.process.kill('SIGCONT');
    if (signal === 'SIGKILL') await queue.close();
  });

  it('throws when someone deletes its job', async () => {
    const { queue, run } = await setUp({}, { lastEventId: '0' });
    const reading = run([1], { connectionTimeout: 1000 });
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(1));
    await queue.drain();
    await expect(reading).rejects.toThrow(/job \S+ is gone without a result/);
  });

  it('adds a job again, once, that ended before the events were read', async () => {
    const { events, startWorker, run, expectNothingLeft } = await setUp({}, { autorun: false });
    const runs = vi.fn();
    (await startWorker()).process.on('message', runs);
    const values = [{ announce: true }];
    await expect(run(values, { connectionTimeout: 1000 })).rejects.toThrow(/is not running$/);
    expect(runs).toHaveBeenCalledTimes(2);

    const reading = run(values, { connectionTimeout: 2000 });
    await eventually(() => expect(runs).toHaveBeenCalledTimes(3));
    events.run().catch(ignore);
    expect(await reading).toEqual(values);
    await expectNothingLeft();
  });

  it('throws when the queue is closed', async () => {
    const { queue, run } = await setUp();
    await queue.waitUntilReady();
    await queue.close();
    await expect(run([1])).rejects.toThrow(/could not add a job to Redis: Connection is closed/);
  });

  it('refuses bad arguments at the call', async () => {
    const { QueueEvents, redis, queue, events } = await setUp();
    const other = new QueueEvents('other', { connection: redis.connection });
    onTestFinished(() => other.close());
    await Promise.all([queue, events, other].map((client) => client.waitUntilReady()));
    expect(() => queueExecutor(queue, other)).toThrow(
      /those of "bull:jobs", got those of "bull:other"/,
    );
    expect(() => queueExecutor(events, queue)).toThrow(
      /queue must be an object with the method add/,
    );
    expect(() => queueExecutor(queue, events, { connectionTimeout: 0 })).toThrow(RangeError);
  });
});
