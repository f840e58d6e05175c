import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { batchWorker } from '@x/itertools/concurrent';
import { rawNumber, stringify } from '@x/json-handler';
import { throwers } from './throwers.js';

export default batchWorker((value) => {
  if (value === 'throw') throw new RangeError('bad value');
  if (value?.throws) throwers[value.throws].run();
  if (value === 'exit') process.exit(3);
  if (value === 'function') return () => value;
  if (value?.write) return stringify(value.write);
  if (value?.read) return { price: rawNumber(value.read) };
  if (value?.refuse) throw Object.assign(new Error('too much'), { price: value.refuse });
  while (value === 'spin');
  return value;
});

/** A task of the user's own. */
export const nap = (milliseconds) => milliseconds && sleep(milliseconds);

const worker = `${process.pid}-${threadId}`;
let hasMet = false;

/** Waits for a second worker first, so that a quick one cannot finish all before a slow one starts. */
export const whereabouts = batchWorker((value) => {
  if (!hasMet) writeFileSync(join(value.meeting, worker), '');
  while (!hasMet) hasMet = readdirSync(value.meeting).length > 1;
  return { ...value, worker };
});
