import { keyOf, plainLoop, recordsOf, sumOf } from '../keyed-work/job.js';

const pool = {
  filename: new URL('../keyed-work/pool-worker.js', import.meta.url).href,
  minThreads: 2,
  maxThreads: 2,
};

const onPool = (importPool, options) => async (records, cleanUp) => {
  const { poolExecutor, splitMapJoinIterator } = await import('@x/itertools/concurrent');
  const { default: Pool } = await importPool();
  const threads = new Pool(pool);
  cleanUp(() => threads.destroy());
  return () => sumOf(splitMapJoinIterator(records, keyOf, poolExecutor(threads), options));
};

export default {
  title: '`splitMapJoinIterator` on two threads, about 50 µs of work a value',
  against: 'a plain loop on one thread',
  target: { atLeast: 1.5, aim: 1.9 },
  unit: 'value',
  cases: { '16 keys': recordsOf(16), '10,000 keys': recordsOf(10_000) },
  ours: onPool(() => import('piscina')),
  peers: { 'a plain loop': plainLoop },
  references: {
    'ours in input order': onPool(() => import('piscina'), { order: 'input' }),
    'ours on Tinypool': onPool(() => import('tinypool')),
  },
};
