import { execFile, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { describeWithRedis } from './prerequisite.js';
import { startRedis, supervise } from '../servers/redis.js';
import { orders, seal } from './tour/job.js';

// These are the files that docs/concurrency.md shows.
const cwd = fileURLToPath(new URL('tour', import.meta.url));

/** The sort is stable, so it keeps the order within each customer. */
const byCustomer = (lines) =>
  lines.toSorted((a, b) => a.split(' ')[0].localeCompare(b.split(' ')[0]));

async function expectAllSeals(file, env = process.env) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [file], { cwd, env });
  expect(stderr).toBe('');
  expect(byCustomer(stdout.trimEnd().split('\n'))).toEqual(byCustomer(Array.from(orders(), seal)));
}

it.each(['on-promises.js', 'on-threads.js'])('%s prints what a plain loop does, and ends', (file) =>
  expectAllSeals(file),
);

describeWithRedis('on-queue.js', () => {
  it('prints what a plain loop does, and ends', async () => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const { host, port } = redis.connection;
    const env = { ...process.env, REDIS_URL: `redis://${host}:${port}` };
    for (let i = 0; i < 2; i++) {
      onTestFinished(supervise(spawn(process.execPath, ['queue-worker.js'], { cwd, env })).stop);
    }
    await expectAllSeals('on-queue.js', env);
  });
});
