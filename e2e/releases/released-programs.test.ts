import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { describeWithRedis } from '../queue/prerequisite.js';
import { startRedis, supervise } from '../servers/redis.js';
import { readerOfDocs } from '../user/examples.js';
import { LIFTED_LIMITS, RELEASED_COMMITS } from './commits.js';
import { breaksOf, checkOut, writeShownFiles } from './release.js';

describe.each(RELEASED_COMMITS)("the docs of %s, on today's tarballs", (commit) => {
  let release, user;
  beforeAll(async () => {
    [release, user] = await Promise.all([checkOut(commit), readerOfDocs()]);
    writeShownFiles(release, user);
  });

  it('compile, run and give what they claim', async () => {
    const lifted = (LIFTED_LIMITS[commit] ?? []).map((failure) => expect.stringMatching(failure));
    expect(await breaksOf(release, user)).toEqual(lifted);
  });

  async function expectAllSeals(file) {
    const { orders, seal } = await import(user.path('job.js'));
    const lines = (await user.run('node', file)).split('\n');
    expect(lines.sort()).toEqual(Array.from(orders(), seal).sort());
  }

  it.each(['on-promises.js', 'on-threads.js'])('do their job with %s', expectAllSeals);

  describeWithRedis('on a queue', () => {
    it('do their job with on-queue.js', async () => {
      const redis = await startRedis();
      onTestFinished(redis.stop);
      user.env.REDIS_URL = `redis://${redis.connection.host}:${redis.connection.port}`;
      const worker = spawn('node', ['queue-worker.js'], { cwd: user.folder, env: user.env });
      onTestFinished(supervise(worker).stop);
      await expectAllSeals('on-queue.js');
    });
  });
});

it('a removed export, a removed type and a changed result are each found', async () => {
  const [release, user] = await Promise.all([checkOut(RELEASED_COMMITS[0]), readerOfDocs()]);
  const edit = (file, change) => {
    const path = `node_modules/@x/itertools/dist/${file}`;
    user.write(path, change(readFileSync(user.path(path), 'utf8')));
  };
  const without = (name) => (code) =>
    code.replace(new RegExp(`(?<=^export {.*) ${name},`, 'm'), '');
  edit('index.js', without('pairwise'));
  edit(
    'index.js',
    (code) => `${without('sum')(code)}\nconst zero = () => 0;\nexport { zero as sum };`,
  );
  edit('index.d.ts', without('type Iter'));

  expect(await breaksOf(release, user)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/does not provide an export named 'pairwise'/),
      expect.stringMatching(/^the exports of @x\/itertools: .*'Iter'/),
      expect.stringMatching(/finish\.ts:\d+: AssertionError/),
    ]),
  );
});
