import { threadId } from 'node:worker_threads';
import { batchWorker } from '@x/itertools/concurrent';

export default batchWorker((value) => {
  if (value === 'throw') throw new RangeError('bad value');
  if (value === 'exit') process.exit(3);
  if (value === 'function') return () => value;
  while (value === 'spin');
  return value;
});

export const whereabouts = batchWorker((value) => ({
  ...value,
  worker: `${process.pid} ${threadId}`,
}));
