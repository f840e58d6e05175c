// A worker process for the tests. A value says how it is to be treated.
import { rawNumber } from '@x/json-handler';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { throwers } from '../../packages/itertools/test/concurrent/workers/throwers.js';

const { library, itertools, name, ...options } = JSON.parse(process.argv[2]);
const { Worker, UnrecoverableError } = await import(library);
const { batchWorker } = await import(itertools);

const released = once(process, 'message');

const processor = batchWorker(async (value) => {
  if (value?.announce) process.send('working');
  if (value?.awaitRelease) await released;
  if (value?.milliseconds) await sleep(value.milliseconds);
  if (value?.fail) throw new Error(value.fail);
  if (value?.failForGood) throw new UnrecoverableError(value.failForGood);
  if (value?.throws) throwers[value.throws].run();
  if (value?.read) return rawNumber(value.read);
  return value?.giveMap ? new Map() : value;
});

// Short locks, so that the job of a killed worker is soon given to another.
const locks = { lockDuration: 1000, stalledInterval: 500, maxStalledCount: 5 };
const worker = new Worker(name, processor, { ...options, ...locks });
worker.on('error', () => {});
process.once('disconnect', () => process.exit());
await worker.waitUntilReady();
process.send('ready');
