import { splitMapJoinIterator } from '@x/itertools/concurrent';
import { AsyncProbe, collect, collectUntilError, settle } from '@x/testkit';
import fc from 'fast-check';
import { getEventListeners } from 'node:events';
import { describe, expect, it } from 'vitest';
import { manualCalls, scheduledSource } from '../flow/scheduling.js';

const boom = new Error('boom');
const initial = (text) => text[0];
const small = (max) => fc.integer({ min: 1, max });

const jobs = fc.record({
  keys: fc.array(fc.nat(4), { maxLength: 40, size: 'max' }),
  isSourceAsync: fc.boolean(),
  isExecutor: fc.boolean(),
  options: fc.record({
    concurrency: small(4),
    maxBuffered: small(12),
    batchSize: small(5),
    order: fc.constantFrom('input', 'ready'),
  }),
});

/** Runs a job under the scheduler, and checks the promises that hold at every moment. */
async function runChecked(scheduler, job, { failing = [], signal = undefined } = {}) {
  const { keys, options } = job;
  const values = keys.map((key, index) => ({ key, index }));
  const [yielded, started, violations] = [[], [], []];
  const check = (holds, rule) => holds || violations.push(rule);
  const running = new Set();
  let hasFailed = false;

  async function run(batch, context) {
    const busyKeys = [...running].flatMap((other) => other.batch.map(({ key }) => key));
    check(!batch.some(({ key }) => busyKeys.includes(key)), 'a key runs once at a time');
    check(running.size < options.concurrency, 'concurrency');
    check(batch.length > 0 && batch.length <= options.batchSize, 'batchSize');
    check(!hasFailed && !signal?.aborted, 'no work starts after a failure');
    const call = { batch, context };
    running.add(call);
    started.push(...batch);
    await scheduler.schedule(Promise.resolve());
    running.delete(call);
    if (!batch.some(({ index }) => failing.includes(index))) return batch;
    hasFailed = true;
    throw boom;
  }

  const onRead = (count) => check(count - yielded.length <= options.maxBuffered, 'maxBuffered');
  function* syncSource() {
    for (const value of values) yield (onRead(value.index + 1), value);
  }
  const source = job.isSourceAsync ? scheduledSource(scheduler, values, onRead) : syncSource();
  const work = job.isExecutor
    ? { concurrency: 99, run }
    : (value, context) => {
        check(context.key === value.key && context.index === value.index, 'context');
        return run([value], context).then(([result]) => result);
      };

  async function read() {
    for await (const value of splitMapJoinIterator(source, ({ key }) => key, work, {
      ...options,
      signal,
    })) {
      yielded.push(value);
      if (value.index % 3 === 0) await scheduler.schedule(Promise.resolve());
    }
  }
  const error = await scheduler.waitFor(
    read().catch((thrown) => {
      check(
        [...running].every(({ context }) => context.signal.aborted),
        'running work is signalled',
      );
      return thrown;
    }),
  );
  await scheduler.waitIdle();

  expect(violations).toEqual([]);
  for (const seen of [started, yielded]) {
    for (const key of new Set(keys)) {
      const ofKey = (list) => list.filter((value) => value.key === key);
      expect(ofKey(seen)).toEqual(ofKey(values).slice(0, ofKey(seen).length));
    }
  }
  if (options.order === 'input') expect(yielded).toEqual(values.slice(0, yielded.length));
  return { yielded, error };
}

describe('under every schedule', () => {
  it('yields each result once, in order within its key, and keeps its limits', () =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), jobs, async (scheduler, job) => {
        const { yielded, error } = await runChecked(scheduler, job);
        expect([yielded.length, error]).toEqual([job.keys.length, undefined]);
      }),
      { numRuns: 300 },
    ));

  it('ends with the error when some calls fail', () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        jobs,
        fc.array(fc.nat(20)),
        async (scheduler, job, failing) => {
          const { yielded, error } = await runChecked(scheduler, job, { failing });
          expect(error).toBe(failing.some((index) => index < job.keys.length) ? boom : undefined);
          expect(yielded.filter(({ index }) => failing.includes(index))).toEqual([]);
        },
      ),
    ));

  it('ends with the reason of an abort at any point, and leaves no listener', () =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), jobs, async (scheduler, job) => {
        const controller = new AbortController();
        const { signal } = controller;
        void scheduler.schedule(Promise.resolve()).then(() => controller.abort(boom));
        const { yielded, error } = await runChecked(scheduler, job, { signal });
        if (error !== boom) expect([yielded.length, error]).toEqual([job.keys.length, undefined]);
        expect(getEventListeners(signal, 'abort')).toEqual([]);
      }),
    ));
});

describe('with a function', () => {
  it('lets other keys pass a slow one until the buffer is full', async () => {
    const source = new AsyncProbe(['a1', 'a2', 'b1', 'b2', 'a3', 'b3', 'a4', 'b4']);
    const work = (value) => (value === 'a1' ? new Promise(() => {}) : value);
    const iterator = splitMapJoinIterator(source, initial, work, { maxBuffered: 4 });
    const reading = collect(iterator);
    await settle();
    await iterator.return();
    expect([await reading, source.pulls]).toEqual([['b1', 'b2', 'b3'], 7]);
  });

  it('by default runs 16 calls and holds 1,024 values', async () => {
    const { work, calls } = manualCalls();
    const source = new AsyncProbe(Array(5000).keys());
    void splitMapJoinIterator(source, (n) => n, work).next();
    await settle();
    expect([calls.length, source.pulls]).toEqual([16, 1024]);
  });

  it('compares keys as a Map does', async () => {
    const { work, calls } = manualCalls();
    void splitMapJoinIterator(
      [NaN, NaN, 0, -0, '0', undefined, undefined, null],
      (key) => key,
      work,
    ).next();
    expect(calls.map((call) => call.context.index)).toEqual([0, 2, 4, 5, 7]);
  });

  it('yields what was finished and due, then the first of two failures', async () => {
    const { work, calls } = manualCalls();
    const iterator = splitMapJoinIterator(['a', 'b', 'c', 'd', 'e', 'f'], initial, work, {
      order: 'input',
    });
    const first = iterator.next();
    for (const index of [0, 1, 4]) await calls[index].resolve();
    await Promise.all([calls[3].reject(boom), calls[2].reject(new Error('second'))]);
    expect(calls[5].context.signal.reason).toBe(boom);
    expect((await first).value).toBe('a');
    expect(await collectUntilError(iterator)).toEqual({ values: ['b'], error: boom });
  });

  it('works off a long line behind one slow call without overflowing the stack', async () => {
    const work = (n) => (n === 0 ? Promise.resolve(n) : n);
    const iterator = splitMapJoinIterator(Array(1e5).keys(), () => 0, work, { maxBuffered: 1e5 });
    expect(await collect(iterator)).toHaveLength(1e5);
  });
});

describe('with an executor', () => {
  async function batchSizes(source, split, concurrency, options?) {
    const sizes = [];
    const run = (batch) => (
      sizes.push(batch.length),
      new Promise((done) => setImmediate(done, batch))
    );
    await collect(splitMapJoinIterator(source, split, { concurrency, run }, options));
    return sizes;
  }

  it('spreads few values over all workers', async () => {
    expect(await batchSizes(Array(100).keys(), (n) => n, 4)).toEqual([25, 25, 25, 25]);
    expect(await batchSizes(new AsyncProbe(Array(100).keys()), (n) => n % 4, 4)).toEqual([
      25, 25, 25, 25,
    ]);
  });

  it('does not split a key for the sake of workers that it cannot use', async () => {
    expect(await batchSizes(Array(600).keys(), () => 0, 4)).toEqual([256, 256, 88]);
  });

  it.each([2, 8, 16])(
    'keeps batches large on %d workers, though values come one by one',
    async (workers) => {
      for (const order of ['ready', 'input']) {
        const source = new AsyncProbe(Array(10_000).keys());
        const sizes = await batchSizes(source, (n) => n % 100, workers, { order });
        expect(10_000 / sizes.length).toBeGreaterThan(Math.min(256, 1024 / workers) / 2);
      }
    },
  );

  it('sends a short batch when the source pauses', async () => {
    const { work, calls } = manualCalls();
    const source = new AsyncProbe([1, 2], { after: 'hang' });
    void splitMapJoinIterator(source, String, { concurrency: 1, run: work }).next();
    await settle();
    expect(calls.map((call) => call.value)).toEqual([[1, 2]]);
  });

  it.each([
    [[1], 'one of 1'],
    [undefined, 'undefined'],
  ])('refuses %j as the results of two values', async (results, got) => {
    const executor = { concurrency: 1, run: async () => results };
    await expect(splitMapJoinIterator([1, 2], String, executor).next()).rejects.toThrow(
      new TypeError(`splitMapJoinIterator: a batch must give an array of 2 results, got ${got}`),
    );
  });
});

it.each([
  [[7, String, String], /inputs must be an iterable/],
  [[[], 'id', String], /split must be a function, got "id"/],
  [[[], String, {}], /work must be a function or an executor/],
  [[[], String, { run() {} }], /the executor's concurrency must be a positive integer/],
  [[[], String, String, { maxBuffered: 0 }], /maxBuffered must be a positive integer, got 0/],
  [[[], String, String, { batchSize: 1.5 }], /batchSize must be a positive integer/],
  [[[], String, String, { ordered: true }], /unknown option "ordered"/],
])('refuses bad arguments at the call: %#', (parameters, message) => {
  expect(() => splitMapJoinIterator(...parameters)).toThrow(message);
});
