import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { Checkout } from '../../testkit/docs/checkout.js';
import { describeWithRedis } from '../queue/prerequisite.js';
import { startRedis, supervise } from '../servers/redis.js';
import { failedCommandsOf } from '../user/commands.js';
import { readerOfDocs } from '../user/examples.js';
import { repo } from '../user/project.js';
import { LIFTED_LIMITS, RELEASED_COMMITS } from './commits.js';
import { breaksOf, checkOut, newMembersOf, writeShownFiles } from './release.js';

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

  it('run their x-json commands, which print what they show', async () => {
    expect(await failedCommandsOf(release, user)).toEqual([]);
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

it('a command that fails, prints nothing or prints something else is found', async () => {
  const [release, user] = await Promise.all([checkOut('9cb931e'), readerOfDocs()]);
  const program = `#!/bin/sh
    case $1 in outline) exit 1;; check) echo Fine;; esac`;
  user.write('node_modules/.bin/x-json', program);

  expect(await failedCommandsOf(release, user)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/README\.md: npx x-json outline .*: Command failed/),
      expect.stringMatching(/help\.ts: x-json select .*: it printed nothing/),
      expect.stringMatching(/json-command\.md: x-json check quakes.json: it printed Fine/),
    ]),
  );
});

describe('a released class', () => {
  it('has gained no member since the latest release', async () => {
    const release = await checkOut(RELEASED_COMMITS.at(-1));
    expect(newMembersOf(release, new Checkout(repo))).toEqual([]);
  });

  it('is found if it has, by an inherited or a static member too', async () => {
    const [first, second] = await Promise.all(RELEASED_COMMITS.slice(0, 2).map(checkOut));
    expect(newMembersOf(first, second)).toEqual(
      expect.arrayContaining([
        'AbstractSequence: move',
        'ListSequence: move',
        'ArrayStack: static from',
      ]),
    );
  });
});
