import { queueExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import { Redis } from 'ioredis';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, vi } from 'vitest';
import { collect } from '../../testkit/src/async-probe.js';
import { startRedis, supervise } from '../servers/redis.js';

export const name = 'jobs';
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
export const ignore = () => {};

/** A Redis of its own for one test, with a queue on it. */
export async function setUpOn(library, queueOptions = {}, eventsOptions = {}) {
  const { Queue, QueueEvents } = await import(library);
  const redis = await startRedis();
  const { connection } = redis;
  const queue = new Queue(name, { connection, ...queueOptions }).on('error', ignore);
  const events = new QueueEvents(name, { connection, ...eventsOptions }).on('error', ignore);
  onTestFinished(async () => {
    await Promise.all([queue.close(), events.close()]);
    await redis.stop();
  });

  async function startWorker({ itertools = '@x/itertools/concurrent', concurrency = 1 } = {}) {
    const settings = { library, itertools, name, connection, concurrency };
    const worker = supervise(
      fork(new URL('worker.js', import.meta.url), [JSON.stringify(settings)]),
    );
    onTestFinished(worker.stop);
    await once(worker.process, 'message');
    return worker;
  }

  function run(values, { connectionTimeout = undefined, ...options } = {}) {
    const executor = queueExecutor(queue, events, { concurrency: 4, connectionTimeout });
    return collect(splitMapJoinIterator(values, (value) => value?.key, executor, options));
  }

  async function jobKeys() {
    const client = new Redis(connection);
    return client.keys(`bull:${name}:*-*-*-*-*`).finally(() => client.disconnect());
  }

  async function expectNothingLeft() {
    await eventually(async () => expect(await jobKeys()).toEqual([]));
    expect(Object.values(await queue.getJobCounts()).filter(Boolean)).toEqual([]);
    expect(events.eventNames()).toEqual(['error']);
  }

  return { QueueEvents, redis, queue, events, startWorker, run, jobKeys, expectNothingLeft };
}
