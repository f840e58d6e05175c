import { count } from '@x/itertools';
import { filter, flatMap } from '@x/itertools/async';
import { AsyncProbe, settle } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { timeout } from '../../src/flow/timeout.js';
import { readOnFakeClock, sleep, taking, useFakeClock } from './timelines.js';

const never = () => new Promise(() => {});

describe('on a fake clock', () => {
  useFakeClock();

  it('throws at the first wait that is longer, however slow the reader is', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.nat(12), fc.nat(30))),
        fc.integer({ min: 1, max: 12 }),
        async (steps, ms) => {
          const [delays, pauses] = [0, 1].map((column) => steps.map((step) => step[column]));
          const late = delays.findIndex((delay) => delay > ms);
          const inTime = late < 0 ? steps : steps.slice(0, late);
          const spent = inTime.flat().reduce((sum, time) => sum + time, 0);
          const { values, error, end } = await readOnFakeClock(timeout(taking(delays), ms), pauses);
          expect(values).toEqual([...inTime.keys()]);
          expect([error?.name, end]).toEqual(
            late < 0 ? [undefined, spent] : ['TimeoutError', spent + ms],
          );
        },
      ),
      { numRuns: 60 },
    ));

  it('closes the source once, says how long it waited, and stays done', async () => {
    const source = new AsyncProbe([1], { after: 'hang' });
    const iterator = timeout(source, 50);
    const { error } = await readOnFakeClock(iterator);
    expect(String(error)).toBe('TimeoutError: timeout: the source gave no value within 50 ms');
    source.failLate(new Error('too late to matter'));
    expect([(await iterator.next()).done, source.closes]).toEqual([true, 1]);
  });

  it('does not wait for a cleanup that hangs', async () => {
    const outer = { next: async () => ({ value: 1 }), return: vi.fn(never) };
    const { error, end } = await readOnFakeClock(timeout(flatMap(outer, never), 50));
    expect([error.name, end, outer.return.mock.calls.length]).toEqual(['TimeoutError', 50, 1]);
  });

  it('gives each of several overlapping calls the full time', async () => {
    const iterator = timeout(taking([40, 40, 40]), 50);
    const results = Promise.all([iterator.next(), iterator.next(), iterator.next()]);
    await vi.runAllTimersAsync();
    expect((await results).map(({ value }) => value)).toEqual([0, 1, 2]);
  });

  it('counts the time that the source works before it waits', async () => {
    async function* busy() {
      vi.advanceTimersByTime(30);
      yield await sleep(30);
    }
    expect((await readOnFakeClock(timeout(busy(), 50))).end).toBe(50);
  });

  it.each([
    [50, 1],
    [Infinity, 0],
  ])('with %d ms has %d timers while it waits, and none before or after', async (ms, timers) => {
    const iterator = timeout(new AsyncProbe([], { after: 'hang' }), ms);
    expect(vi.getTimerCount()).toBe(0);
    const pending = iterator.next();
    await settle();
    expect(vi.getTimerCount()).toBe(timers);
    await iterator.return();
    expect((await pending).done).toBe(true);
  });
});

it('ends a search through endless values in memory', async () => {
  const nothing = filter(count(), () => false);
  await expect(timeout(nothing, 5).next()).rejects.toMatchObject({ name: 'TimeoutError' });
});

it.each([
  [[7, 1], /source must be an iterable/],
  [[[]], /ms must be a number from 0 to 2147483647, or Infinity, got undefined/],
  [[[], -1], /got -1/],
  [[[], NaN], /got NaN/],
  [[[], 2 ** 31], /got 2147483648/],
])('refuses bad arguments at the call: %#', (parameters, message) => {
  expect(() => timeout(...parameters)).toThrow(message);
});
