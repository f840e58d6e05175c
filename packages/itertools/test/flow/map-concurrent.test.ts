import { AsyncProbe, collect, collectUntilError, settle } from '@x/testkit';
import fc from 'fast-check';
import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { mapConcurrent } from '../../src/flow/index.js';
import { manualCalls, scheduledSource } from './scheduling.js';

const boom = new Error('boom');
const orders = fc.constantFrom('input', 'ready');

describe('mapConcurrent', () => {
  it('keeps its limits and its order, however the calls and the source interleave', () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.nat(30),
        fc.integer({ min: 1, max: 5 }),
        orders,
        async (scheduler, length, concurrency, order) => {
          const values = Array.from({ length }, (_, i) => i);
          const [finished, yielded] = [[], []];
          let running = 0;
          const source = scheduledSource(scheduler, values, (read) =>
            expect(read - yielded.length).toBeLessThanOrEqual(2 * concurrency),
          );
          async function converter(value, { index }) {
            expect(index).toBe(value);
            expect(++running).toBeLessThanOrEqual(concurrency);
            await scheduler.schedule(Promise.resolve());
            running--;
            finished.push(value);
            return value;
          }
          async function read() {
            for await (const value of mapConcurrent(source, converter, { concurrency, order })) {
              yielded.push(value);
              await scheduler.schedule(Promise.resolve());
            }
          }
          await scheduler.waitFor(read());
          expect(finished).toHaveLength(length);
          expect(yielded).toEqual(order === 'input' ? values : finished);
        },
      ),
    ));

  it('runs 16 calls at once, and goes on past a slow one until 32 values are held', async () => {
    const { work, calls } = manualCalls();
    const iterator = mapConcurrent(Array(100).keys(), work);
    void iterator.next();
    expect(calls).toHaveLength(16);
    for (let i = 1; i < calls.length; i++) await calls[i].resolve();
    expect(calls).toHaveLength(32);
    await iterator.return();
  });

  it.each([
    ['input', ['a']],
    ['ready', ['c', 'a']],
  ])('on a failure in %s order, yields what is due and stops the rest', async (order, values) => {
    const { work, calls } = manualCalls();
    const source = new AsyncProbe('abcdefghij');
    const reading = collectUntilError(mapConcurrent(source, work, { concurrency: 4, order }));
    await settle();
    await calls[2].resolve('c');
    await calls[0].resolve('a');
    await Promise.all([calls[3].reject(boom), calls[4].reject(new Error('second'))]);
    await calls[1].resolve('too late');
    expect(await reading).toEqual({ values, error: boom });
    expect(calls.map((call) => call.context.signal.reason)).toEqual([
      undefined,
      boom,
      undefined,
      undefined,
      boom,
      boom,
    ]);
    expect(source.closes).toBe(1);
  });

  it('stops at a failure even while nobody is reading', async () => {
    const { work, calls } = manualCalls();
    const source = new AsyncProbe('abcdef');
    const iterator = mapConcurrent(source, work, { concurrency: 2 });
    void iterator.next();
    await settle();
    await calls[0].resolve();
    await calls[1].reject(boom);
    expect([source.closes, calls[2].context.signal.aborted]).toEqual([1, true]);
    await expect(iterator.next()).rejects.toBe(boom);
  });

  it('signals running calls on return() and on an abort, and leaves no listener', async () => {
    for (const isAbort of [false, true]) {
      const controller = new AbortController();
      const { work, calls } = manualCalls();
      const iterator = mapConcurrent([1], work, { signal: controller.signal });
      const reading = collectUntilError(iterator);
      const { signal } = { ...calls[0].context };
      await (isAbort ? controller.abort(boom) : iterator.return());
      expect((await reading).error).toBe(isAbort ? boom : undefined);
      expect(signal.reason).toMatchObject(isAbort ? boom : { name: 'AbortError' });
      expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    }
  });

  it('gives a context that does not log its signal as undefined', async () => {
    const { value } = await mapConcurrent([1], (_, context) => inspect(context)).next();
    expect(value).toBe('{ index: 0, signal: Symbol(an AbortSignal, made when read) }');
  });

  it('makes no call under a signal that has aborted', async () => {
    const converter = vi.fn();
    const iterator = mapConcurrent([1], converter, { signal: AbortSignal.abort(boom) });
    await expect(iterator.next()).rejects.toBe(boom);
    expect(converter).not.toHaveBeenCalled();
  });

  it('takes a converter that is not async, at any concurrency', async () => {
    const results = await collect(mapConcurrent(Array(1e5).keys(), (n) => n, { concurrency: 1e6 }));
    expect(results).toHaveLength(1e5);
  });

  it.each([
    [
      { concurrency: 0 },
      new RangeError('mapConcurrent: concurrency must be a positive integer, got 0'),
    ],
    [
      { order: 'any' },
      new RangeError('mapConcurrent: order must be one of "input", "ready", got "any"'),
    ],
    [{ signal: {} }, new TypeError('mapConcurrent: signal must be an AbortSignal, got an object')],
    [4, new TypeError('mapConcurrent: options must be an object, got 4')],
    [{ limit: 4 }, /unknown option "limit"/],
  ])('refuses the options %j', (options, error) => {
    expect(() => mapConcurrent([], String, options)).toThrow(error);
  });
});
