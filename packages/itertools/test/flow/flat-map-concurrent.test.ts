import { repeat } from '@x/itertools';
import { find } from '@x/itertools/async';
import { AsyncProbe, collect, collectUntilError, settle } from '@x/testkit';
import fc from 'fast-check';
import { getEventListeners } from 'node:events';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { flatMapConcurrent } from '../../src/flow/flat-map-concurrent.js';
import { manualCalls, scheduledSource } from './scheduling.js';

const boom = new Error('boom');
const silent = (values = []) => new AsyncProbe(values, { after: 'hang' });

const jobs = fc.record({
  inners: fc.array(
    fc.record({ length: fc.nat(4), isPromised: fc.boolean(), isAsync: fc.boolean() }),
  ),
  isSourceAsync: fc.boolean(),
  concurrency: fc.integer({ min: 1, max: 4 }),
});

/** Runs a job under the scheduler, and checks the promises that hold however it ends. */
async function runChecked(scheduler, job, { failing = -1, stopAfter = Infinity, signal } = {}) {
  const [made, yielded, violations] = [[], [], []];
  const later = () => scheduler.schedule(Promise.resolve());
  const yieldedOf = (index) => yielded.filter(([inner]) => inner === index);

  function converter({ length, isPromised, isAsync }, context) {
    const { index } = context;
    if (made.filter(({ hasEnded }) => !hasEnded).length >= job.concurrency)
      violations.push('limit');
    const record = { context, given: 0, closes: 0, hasEnded: false };
    made.push(record);
    function step() {
      if (record.closes > 0) return { done: true };
      if (record.given > yieldedOf(index).length + 1) violations.push('read ahead');
      if (record.given < length) return { value: [index, record.given++] };
      record.hasEnded = true;
      if (index === failing) throw boom;
      return { done: true };
    }
    const inner = {
      next: isAsync ? () => later().then(step) : step,
      return: () => record.closes++,
    };
    return isPromised ? later().then(() => inner) : inner;
  }

  async function read() {
    const source = job.isSourceAsync ? scheduledSource(scheduler, job.inners) : job.inners;
    const options = { concurrency: job.concurrency, signal };
    for await (const value of flatMapConcurrent(source, converter, options)) {
      if (yielded.push(value) > stopAfter) break;
      if (yielded.length % 3 === 0) await later();
    }
  }
  const error = await scheduler.waitFor(read().catch((thrown) => thrown));
  await scheduler.waitIdle();

  expect(violations).toEqual([]);
  made.forEach(({ context, closes, hasEnded }, index) => {
    expect(context.index).toBe(index);
    expect(yieldedOf(index).map(([, position]) => position)).toEqual([...yieldedOf(index).keys()]);
    if (hasEnded) expect(closes).toBeLessThan(2);
    else expect([closes, context.signal.aborted]).toEqual([1, true]);
  });
  return { made, yielded, error };
}

const total = ({ inners }) => inners.reduce((sum, { length }) => sum + length, 0);

describe('under every schedule', () => {
  it("yields each value once, in its source's order, and neither closes nor aborts", () =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), jobs, async (scheduler, job) => {
        const { made, yielded, error } = await runChecked(scheduler, job);
        expect([yielded.length, error]).toEqual([total(job), undefined]);
        expect(made.filter(({ closes, context }) => closes || context.signal.aborted)).toEqual([]);
      }),
    ));

  it('releases every inner source on a stop or a failure', () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        jobs,
        fc.nat(8),
        fc.boolean(),
        async (scheduler, job, n, fails) => {
          const { error } = await runChecked(
            scheduler,
            job,
            fails ? { failing: n } : { stopAfter: n },
          );
          expect(error).toBe(fails && n < job.inners.length ? boom : undefined);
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
        if (error !== boom) expect([yielded.length, error]).toEqual([total(job), undefined]);
        expect(getEventListeners(signal, 'abort')).toEqual([]);
      }),
    ));
});

it('by default makes 16 calls, and reads the source no further', async () => {
  const { work, calls } = manualCalls();
  const source = new AsyncProbe(Array(100).keys());
  void flatMapConcurrent(source, work).next();
  await settle();
  await calls[0].resolve(silent());
  expect([calls.length, source.pulls]).toEqual([16, 16]);
  await calls[1].resolve([]);
  expect([calls.length, source.pulls]).toEqual([17, 17]);
});

it('lets other sources pass a silent one, and a late one pass an endless one', async () => {
  const inners = [silent(), repeat('again'), Promise.resolve(['late'])];
  const values = flatMapConcurrent(new AsyncProbe(inners), (inner) => inner);
  expect(await find(values, (value, index) => value === 'late' || index > 1000)).toBe('late');
});

it('passes many empty sources without overflowing the stack', async () => {
  expect(await collect(flatMapConcurrent(Array(50_000).keys(), () => []))).toEqual([]);
});

describe('on a failure', () => {
  it('yields what had arrived, starts no more calls, and signals the others', async () => {
    const { work, calls } = manualCalls();
    const iterator = flatMapConcurrent([1, 2, 3, 4, 5], work, { concurrency: 4 });
    const first = iterator.next();
    await calls[0].resolve(['a']);
    await calls[1].resolve(['b']);
    await calls[2].reject(boom);
    expect((await first).value).toBe('a');
    expect(await collectUntilError(iterator)).toEqual({ values: ['b'], error: boom });
    expect([calls.length, calls[3].context.signal.reason]).toEqual([4, boom]);
  });

  it('hears a stream that fails before its turn', async () => {
    const iterator = flatMapConcurrent([0, 1], (n) => (n ? createReadStream('missing') : [n]));
    await iterator.next();
    await settle();
    await expect(collect(iterator)).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it.each(['text', 7, Promise.resolve(undefined)])('refuses %o as an inner source', (inner) =>
    expect(flatMapConcurrent([1], () => inner).next()).rejects.toThrow(
      /^flatMapConcurrent: each inner source must be/,
    ),
  );
});

describe('on a stop', () => {
  it("ends the inner sources before the outer, and throws a cleanup's error", async () => {
    const log = [];
    async function* logging(name, values) {
      try {
        yield* values;
      } finally {
        if (name !== 'outer') await settle();
        log.push(name);
      }
    }
    const inners = [logging('inner', [1, 2]), new AsyncProbe([1, 2], { closeError: boom })];
    const iterator = flatMapConcurrent(logging('outer', inners), (inner) => inner, {
      concurrency: 2,
    });
    await iterator.next();
    await settle();
    await expect(iterator.return()).rejects.toBe(boom);
    expect(log).toEqual(['inner', 'outer']);
  });

  const endlessNodeStream = (signal) =>
    new Readable({
      signal,
      objectMode: true,
      read() {
        this.push(1);
      },
    });
  const endlessWebStream = (signal) =>
    new ReadableStream({
      start: (controller) =>
        signal.addEventListener('abort', () => controller.error(signal.reason)),
      pull: (controller) => controller.enqueue(1),
    });

  it.each([endlessNodeStream, endlessWebStream])(
    "does not take a stream's answer to its signal for a failed cleanup: %#",
    async (streamOn) => {
      const slowToClose = () => ({ next: () => ({ value: 1 }), return: settle });
      for (const wrap of [(stream) => stream, (stream) => flatMapConcurrent(stream, slowToClose)]) {
        const iterator = flatMapConcurrent([1], (_, { signal }) => wrap(streamOn(signal)));
        await iterator.next();
        await settle();
        expect((await iterator.return()).done).toBe(true);
      }
    },
  );

  it('closes the source of the very call that stops it', async () => {
    const inner = silent();
    const converter = vi.fn(() => (void iterator.return(), inner));
    const iterator = flatMapConcurrent([1, 2], converter);
    expect((await iterator.next()).done).toBe(true);
    expect([converter.mock.calls.length, inner.closes]).toEqual([1, 1]);
  });
});

it.each([
  [[7, Array], /source must be an iterable/],
  [[[], 'pages'], /converter must be a function, got "pages"/],
  [[[], Array, { concurrency: 0 }], /concurrency must be a positive integer, got 0/],
  [[[], Array, { order: 'input' }], /unknown option "order"/],
  [[[], Array, { signal: {} }], /signal must be/],
])('refuses bad arguments at the call: %#', (parameters, message) => {
  expect(() => flatMapConcurrent(...parameters)).toThrow(message);
});
