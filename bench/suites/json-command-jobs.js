import { contestants, jobCase, jobs } from '../json/command-jobs.js';

const FILE_SIZE = 281e6;

const scatter = (n, salt) =>
  Math.imul(Math.imul(n + 1, 0x9e3779b1) >>> 7, 2 * salt + 0x85ebca6b) >>> 8;
const pick = (choices, n, salt) => choices[scatter(n, salt) % choices.length];

/** About 190 bytes. */
const request = (n) => ({
  time: new Date(1_760_000_000_000 + n * 37).toISOString(),
  level: pick(['info', 'info', 'info', 'debug', 'warn', 'error'], n, 1),
  status: pick([200, 200, 200, 304, 404, 500], n, 2),
  ms: (scatter(n, 3) % 90_000) / 100,
  req: {
    method: pick(['GET', 'POST'], n, 4),
    path: `/api/${pick(['orders', 'users', 'search'], n, 5)}/${scatter(n, 6) % 100_000}`,
  },
  user: { id: scatter(n, 7) % 100_000, name: `user${scatter(n, 8) % 1000}` },
  msg: 'request completed',
});

const onLog = (job) => jobCase(request, FILE_SIZE, job);

export default {
  title: '`x-json` on 281 MB of log lines, from a file to a file',
  against: 'DuckDB, as whole processes',
  target: { atLeast: 0.55, aim: 1 },
  unit: 'byte',
  mostRounds: 1,
  cases: {
    'one field': onLog(jobs.fields('req.path')),
    'a filter that keeps a sixth': onLog(jobs.filter('status', 500)),
    'three fields': onLog(jobs.fields('level', 'req.path', 'ms')),
    'three fields as CSV': onLog(jobs.csv('level', 'req.path', 'ms')),
    'count and percentiles by key': onLog(jobs.stats('level', 'ms')),
    sort: onLog(jobs.sort('ms')),
  },
  ...contestants,
};
