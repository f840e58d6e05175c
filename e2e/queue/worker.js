// A worker process for the tests. A value says how it is to be treated.
import { setTimeout as sleep } from 'node:timers/promises';
import { batchWorker } from '@x/itertools/concurrent';
import { Worker } from 'bullmq';

const { name, connection } = JSON.parse(process.argv[2]);

const processor = batchWorker(async (value) => {
  if (value?.announce) process.send('working');
  if (value?.milliseconds) await sleep(value.milliseconds);
  if (value?.fail) throw new Error(value.fail);
  return value?.giveMap ? new Map() : value;
});

// Short locks, so that the job of a killed worker is soon given to another.
const locks = { lockDuration: 1000, stalledInterval: 500, maxStalledCount: 5 };
const worker = new Worker(name, processor, { connection, ...locks });
worker.on('error', () => {});
process.once('disconnect', () => process.exit());
await worker.waitUntilReady();
process.send('ready');
