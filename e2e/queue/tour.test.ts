import { execFile, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { describeOnEachBullMq } from './prerequisite.js';
import { startRedis, supervise } from '../servers/redis.js';
import { eventually } from './set-up.js';
import { orders, seal } from './tour/job.js';

// These are the files that docs/iteration/concurrency.md shows.
const cwd = fileURLToPath(new URL('tour', import.meta.url));

/** The sort is stable, so it keeps the order within each customer. */
const byCustomer = (lines) =>
  lines.toSorted((a, b) => a.split(' ')[0].localeCompare(b.split(' ')[0]));

const runNode = (parameters, env) =>
  promisify(execFile)(process.execPath, parameters, { cwd, env, timeout: 60_000 });

async function expectAllSeals(parameters, env = process.env) {
  const { stdout, stderr } = await runNode(parameters, env);
  expect(stderr).toBe('');
  expect(byCustomer(stdout.trimEnd().split('\n'))).toEqual(byCustomer(Array.from(orders(), seal)));
}

it.each(['on-promises.js', 'on-threads.js'])('%s prints what a plain loop does, and ends', (file) =>
  expectAllSeals([file]),
);

describeOnEachBullMq('on-queue.js', (library) => {
  /** Gives the parameters with which Node runs a file on this version, after an edit. */
  function program(file, edit = (code) => code) {
    const code = readFileSync(join(cwd, file), 'utf8').replace("'bullmq'", `'${library}'`);
    return ['--input-type=module', '--eval', edit(code)];
  }

  async function setUp() {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const { host, port } = redis.connection;
    return { redis, env: { ...process.env, REDIS_URL: `redis://${host}:${port}` } };
  }

  it('prints what a plain loop does, and ends', async () => {
    const { env } = await setUp();
    for (let i = 0; i < 2; i++) {
      const worker = spawn(process.execPath, program('queue-worker.js'), { cwd, env });
      onTestFinished(supervise(worker).stop);
    }
    await expectAllSeals(program('on-queue.js'), env);
  });

  const impatient = (code) => code.replace('concurrency: 4', '$&, connectionTimeout: 1000');
  const withPlainClose = (code) => impatient(code).replace('sleep(2000', 'sleep(600_000');
  const silence = {
    code: 1,
    stderr: expect.stringContaining('Error: queueExecutor: Redis has not'),
  };

  it.each([
    ['dies', 'SIGKILL', impatient],
    ['dies, even if it waits for close()', 'SIGKILL', withPlainClose],
    ['freezes', 'SIGSTOP', impatient],
  ])('ends with our error when Redis %s', async (_, signal, edit) => {
    const { redis, env } = await setUp();
    const running = runNode(program('on-queue.js', edit), env).catch((error) => error);
    const { Queue } = await import(library);
    const queue = new Queue('seals', { connection: redis.connection });
    await eventually(async () => expect(await queue.getWaitingCount()).toBe(4));
    await queue.close();
    redis.process.kill(signal);
    expect(await running).toMatchObject(silence);
  });

  it('ends with our error when Redis is gone from the start', async () => {
    const { redis, env } = await setUp();
    await redis.stop();
    await expect(runNode(program('on-queue.js', impatient), env)).rejects.toMatchObject(silence);
  });
});
