import { batchWorker } from '@x/itertools/concurrent';
import { Worker } from 'bullmq';
import { work } from './job.js';

const { name, connection } = JSON.parse(process.argv[2]);
await new Worker(name, batchWorker(work), { connection }).waitUntilReady();
process.once('disconnect', () => process.exit());
process.send('ready');
