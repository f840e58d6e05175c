import { summarizeBy } from '@x/itertools';
import { poolExecutor, queueExecutor } from '@x/itertools/concurrent';
import { lineRanges } from '@x/json-handler/node';
import { fork } from 'node:child_process';
import { appendFileSync, copyFileSync, readFileSync } from 'node:fs';
import { Piscina } from 'piscina';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { supervise } from '../servers/redis.js';
import { Project } from '../user/project.js';
import { summarizeLog } from './log/summarize-log.js';
import { writeLog } from './log/write-log.js';
import { describeWithRedis } from './prerequisite.js';
import { name, setUpOn } from './set-up.js';

// docs/json/recipes.md shows summarize-log.js.
const project = new Project();
const file = project.path('log.jsonl');
const size = 5e5;
let lineCount, singlePass;

beforeAll(() => {
  lineCount = writeLog(file, 3e6, { msApart: 750 });
  const lines = readFileSync(file, 'utf8').trimEnd().split('\n');
  const ms = (row) => row.ms;
  singlePass = summarizeBy(
    lines.map((line) => JSON.parse(line)),
    (row) => [row.time.slice(0, 13), row.status],
    { requests: 'count', total: { sum: ms }, p99: { quantile: ms, at: 0.99, error: 0.01 } },
  );
});

it("gives the single pass's result on one thread", async () => {
  expect(await summarizeLog(file, undefined, size)).toEqual(singlePass);
});

it('gives it on Piscina, where a bad line is named by its place in the file', async () => {
  const filename = new URL('log/summarize-log.js', import.meta.url).href;
  const pool = new Piscina({ filename, maxThreads: 2 });
  onTestFinished(() => pool.destroy());
  expect(await summarizeLog(file, poolExecutor(pool), size)).toEqual(singlePass);

  const damaged = project.path('damaged.jsonl');
  copyFileSync(file, damaged);
  appendFileSync(damaged, '{"ms":?}\n');
  await expect(summarizeLog(damaged, poolExecutor(pool), size)).rejects.toMatchObject({
    name: 'JsonSyntaxError',
    file: damaged,
    line: lineCount + 1,
  });
});

describeWithRedis('on BullMQ', () => {
  it('gives it with two workers, of which one is killed halfway', async () => {
    const { redis, queue, events, expectNothingLeft } = await setUpOn('bullmq');
    const rangeCount = (await lineRanges(file, { size })).length;
    const settings = JSON.stringify({ name, connection: redis.connection });
    const jobs = [];
    let interrupted;
    for (let count = 0; count < 2; count++) {
      const worker = supervise(fork(new URL('log/queue-worker.js', import.meta.url), [settings]));
      onTestFinished(worker.stop);
      worker.process.on('message', (job) => {
        if (jobs.push(job) !== Math.ceil(rangeCount / 2)) return worker.process.send('go on');
        interrupted = job;
        return worker.stop();
      });
    }

    expect(await summarizeLog(file, queueExecutor(queue, events), size)).toEqual(singlePass);
    expect(new Set(jobs).size).toBe(rangeCount);
    expect(jobs.filter((job) => job === interrupted).length).toBeGreaterThan(1);
    await expectNothingLeft();
  });
});
