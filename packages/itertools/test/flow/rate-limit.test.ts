import { AsyncProbe, settle } from '@x/testkit';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { rateLimit } from '../../src/flow/rate-limit.js';
import { readOnFakeClock, taking, useFakeClock } from './timelines.js';

useFakeClock();

const delay = fc.oneof(fc.constant(0), fc.nat(150));

it('lets each value pass at the first moment at which the limit allows it', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(delay, delay)),
      fc.integer({ min: 1, max: 4 }),
      fc.integer({ min: 1, max: 300 }),
      async (steps, count, per) => {
        const [delays, pauses] = [0, 1].map((column) => steps.map((step) => step[column]));
        const times = [];
        let askedAt = 0;
        for (const [i, [wait, pause]] of steps.entries()) {
          times.push(Math.max(askedAt + wait, i < count ? 0 : times[i - count] + per));
          askedAt = times[i] + pause;
        }
        const seen = await readOnFakeClock(rateLimit(taking(delays), count, { per }), pauses);
        expect(seen).toEqual({ values: [...steps.keys()], times, end: askedAt });
      },
    ),
    { numRuns: 60 },
  ));

it('allows no double burst around the end of a period', async () => {
  const { times } = await readOnFakeClock(rateLimit(taking([0, 99, 0, 0, 0]), 2, { per: 100 }));
  expect(times).toEqual([0, 99, 100, 199, 200]);
});

it("does not delay the source's error", async () => {
  const error = new Error('boom');
  const source = new AsyncProbe([undefined], { after: error });
  expect(await readOnFakeClock(rateLimit(source, 1, { per: 100 }))).toEqual({
    values: [undefined],
    times: [0],
    error,
    end: 0,
  });
});

it('keeps the limit when a timer fires early, or the date is set', async () => {
  const iterator = rateLimit([1, 2], 1, { per: 100 });
  await iterator.next();
  const passed = vi.fn();
  void iterator.next().then(passed);
  vi.setSystemTime(1e9);
  vi.spyOn(performance, 'now').mockReturnValueOnce(performance.now() + 99.5);
  await vi.advanceTimersByTimeAsync(100);
  expect(passed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(passed).toHaveBeenCalledWith({ done: false, value: 2 });
});

it('waits longer than one timer can', async () => {
  const month = 31 * 86_400_000;
  expect((await readOnFakeClock(rateLimit([1, 2], 1, { per: month }))).times).toEqual([0, month]);
});

it('can be stopped while it holds a value back', async () => {
  const source = new AsyncProbe([1, 2, 3]);
  const iterator = rateLimit(source, 1, { per: 100 });
  await iterator.next();
  const pending = iterator.next();
  await settle();
  expect([source.pulls, vi.getTimerCount()]).toEqual([2, 1]);
  await iterator.return();
  expect([(await pending).done, source.closes]).toEqual([true, 1]);
});

it.each([
  [[7, 1, { per: 1 }], /source must be an iterable/],
  [[[], 0, { per: 1 }], /count must be a positive integer, got 0/],
  [[[], 1], /options must be an object such as { per: 1000 }, got undefined/],
  [[[], 1, 1000], /options must be an object such as { per: 1000 }, got 1000/],
  [[[], 1, null], /options must be an object, got null/],
  [[[], 1, {}], /per must be a positive, finite number of milliseconds, got undefined/],
  [[[], 1, { per: 0 }], /per must be .* got 0/],
  [[[], 1, { per: Infinity }], /per must be .* got Infinity/],
  [[[], 1, { interval: 1 }], /unknown option "interval"/],
])('refuses bad arguments at the call: %#', (parameters, message) => {
  expect(() => rateLimit(...parameters)).toThrow(message);
});
