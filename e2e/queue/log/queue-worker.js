// The recipe's worker on BullMQ. It reports each job before it answers, so that it can be killed in one.
import { Worker } from 'bullmq';
import processor from './summarize-log.js';

const { name, connection } = JSON.parse(process.argv[2]);
// Short locks, so that the job of a killed worker is soon given to another.
const locks = { lockDuration: 1000, stalledInterval: 500, maxStalledCount: 5 };

async function work(job) {
  const result = await processor(job);
  // The result is kept back until the test lets it go.
  await new Promise((resolve) => process.once('message', resolve).send(job.id));
  return result;
}

const worker = new Worker(name, work, { connection, ...locks }).on('error', () => {});
process.once('disconnect', () => process.exit());
await worker.waitUntilReady();
