import { queueExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import { Queue, QueueEvents } from 'bullmq';
import { customerOf, orders } from './job.js';

const connection = { url: process.env.REDIS_URL };
const queue = new Queue('seals', { connection });
const events = new QueueEvents('seals', { connection });
try {
  const work = queueExecutor(queue, events, { concurrency: 4 });
  for await (const line of splitMapJoinIterator(orders(), customerOf, work)) console.log(line);
} finally {
  await Promise.all([queue.close(), events.close()]);
}
