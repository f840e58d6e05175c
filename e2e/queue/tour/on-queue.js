import { queueExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue, QueueEvents } from 'bullmq';
import { customerOf, orders } from './job.js';

const connection = { url: process.env.REDIS_URL };
const queue = new Queue('seals', { connection });
const events = new QueueEvents('seals', { connection });
try {
  const work = queueExecutor(queue, events, { concurrency: 4 });
  for await (const line of splitMapJoinIterator(orders(), customerOf, work)) console.log(line);
} finally {
  // BullMQ's close() would wait for a Redis that is frozen or was never reached, and hide the error.
  const closed = Promise.all([queue.close(), events.close()]);
  await Promise.race([closed, sleep(2000, undefined, { ref: false })]);
}
