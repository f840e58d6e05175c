import { batchWorker } from '@x/itertools/concurrent';
import { Worker } from 'bullmq';
import { seal } from './job.js';

new Worker('seals', batchWorker(seal), { connection: { url: process.env.REDIS_URL } });
