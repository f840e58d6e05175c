import { fork } from 'node:child_process';
import { once } from 'node:events';
import { startRedis, supervise } from '../../e2e/servers/redis.js';
import { keyOf, plainLoop, recordsOf, sumOf } from '../keyed-work/job.js';

const name = 'bench';
const workerFile = new URL('../keyed-work/queue-worker.js', import.meta.url);

const onWorkers = (count) => async (records, cleanUp) => {
  const { queueExecutor, splitMapJoinIterator } = await import('@x/itertools/concurrent');
  const { Queue, QueueEvents } = await import('bullmq');
  const { connection, stop } = await startRedis();
  cleanUp(stop);
  for (let i = 0; i < count; i++) {
    const worker = supervise(fork(workerFile, [JSON.stringify({ name, connection })]));
    cleanUp(worker.stop);
    await once(worker.process, 'message');
  }
  const queue = new Queue(name, { connection });
  const events = new QueueEvents(name, { connection });
  cleanUp(() => Promise.all([queue.close(), events.close()]));
  const executor = queueExecutor(queue, events, { concurrency: 2 * count });
  return () => sumOf(splitMapJoinIterator(records, keyOf, executor));
};

export default {
  title: '`splitMapJoinIterator` on two BullMQ workers, about 50 µs of work a value',
  against: 'a plain loop on one thread',
  unit: 'value',
  cases: { '100 keys': recordsOf(100) },
  ours: onWorkers(2),
  peers: { 'a plain loop': plainLoop },
  references: { 'ours on one worker': onWorkers(1) },
};
