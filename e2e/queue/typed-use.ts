// Compiled by types.test.ts, and never run.
import { batchWorker, queueExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import type { JobPayload } from '@x/itertools/concurrent';
import { Queue, QueueEvents, Worker } from 'bullmq';
import * as five from 'bullmq-5';

const options = { connection: {} };
const events = new QueueEvents('jobs', options);
const executor = queueExecutor<string, number>(new Queue('jobs', options), events);

export const lengths: AsyncIterable<number> = splitMapJoinIterator(['a'], String, executor);
export const typed = queueExecutor(new Queue<JobPayload, JobPayload>('jobs', options), events);
export const worker = new Worker(
  'jobs',
  batchWorker((text: string) => text.length),
  options,
);
export const onFive = queueExecutor(
  new five.Queue('jobs', options),
  new five.QueueEvents('jobs', options),
);
export const workerOnFive = new five.Worker('jobs', batchWorker(String), options);
// @ts-expect-error The arguments are swapped.
queueExecutor(events, new Queue('jobs', options));
