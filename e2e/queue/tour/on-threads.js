import { poolExecutor, splitMapJoinIterator } from '@x/itertools/concurrent';
import { Piscina } from 'piscina';
import { customerOf, orders } from './job.js';

const pool = new Piscina({ filename: new URL('pool-worker.js', import.meta.url).href });
try {
  const work = poolExecutor(pool);
  for await (const line of splitMapJoinIterator(orders(), customerOf, work)) console.log(line);
} finally {
  await pool.destroy();
}
