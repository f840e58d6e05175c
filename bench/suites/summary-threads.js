import { logFile } from '../large-data/log-file.js';

const RECIPE = new URL('../../e2e/queue/log/summarize-log.js', import.meta.url).href;

const totalsOf = (counts) => ({ groups: counts.length, rows: counts.reduce((a, b) => a + b) });

export default {
  title: 'a `Summary` of 300 MB of log lines, by ranges on two threads',
  against: 'one pass on one thread',
  target: { atLeast: 1.5, aim: 1.9 },
  unit: 'byte',
  cases: {
    'count, sum and p99 by hour and status': (scale) => ({
      input: 300e6 * scale,
      units: 300e6 * scale,
    }),
  },
  ours: async (size, cleanUp) => {
    const { poolExecutor } = await import('@x/itertools/concurrent');
    const { Piscina } = await import('piscina');
    const { summarizeLog } = await import(RECIPE);
    const { file } = logFile(size, cleanUp);
    const pool = new Piscina({ filename: RECIPE, minThreads: 2, maxThreads: 2 });
    cleanUp(() => pool.destroy());
    return async () =>
      totalsOf((await summarizeLog(file, poolExecutor(pool))).map(([, { requests }]) => requests));
  },
  peers: {
    'one thread': async (size, cleanUp) => {
      const { summarizePart } = await import(RECIPE);
      const { file } = logFile(size, cleanUp);
      return async () => totalsOf((await summarizePart(file)).groups.map(({ rows }) => rows));
    },
  },
};
