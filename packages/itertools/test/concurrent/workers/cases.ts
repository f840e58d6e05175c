import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { batchWorker } from '@x/itertools/concurrent';
import { throwers } from './throwers.js';

export default batchWorker((value) => {
  if (value === 'throw') throw new RangeError('bad value');
  if (value?.throws) throwers[value.throws].run();
  if (value === 'exit') process.exit(3);
  if (value === 'function') return () => value;
  while (value === 'spin');
  return value;
});

const worker = `${process.pid}-${threadId}`;
let hasMet = false;

/** Waits for a second worker first, so that a quick one cannot finish all before a slow one starts. */
export const whereabouts = batchWorker((value) => {
  if (!hasMet) writeFileSync(join(value.meeting, worker), '');
  while (!hasMet) hasMet = readdirSync(value.meeting).length > 1;
  return { ...value, worker };
});
