import { AsyncProbe, collect, collectUntilError, settle } from '@x/testkit';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { batched } from '../../src/flow/index.js';

const boom = new Error('boom');
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Yields each time at that time, and ends, or throws, at the last one. */
async function* arrivingAt(times, end, error?) {
  for (const time of [...times, end]) {
    await sleep(time - Date.now());
    if (time !== end) yield time;
  }
  if (error) throw error;
}

async function timeline(batches, pause = 0) {
  const seen = [];
  async function read() {
    for await (const batch of batches) {
      seen.push([Date.now(), batch]);
      if (pause) await sleep(pause);
    }
  }
  await Promise.all([read().catch((error) => seen.push(error)), vi.runAllTimersAsync()]);
  return seen;
}

describe('batched with maxWait', () => {
  beforeEach(
    () =>
      void vi.useFakeTimers({
        now: 0,
        toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'],
      }),
  );
  afterEach(() => void vi.useRealTimers());

  it('yields a batch when it is full, or maxWait after its first value, or at the end', async () => {
    const source = arrivingAt([500, 560, 610, 620, 630, 700, 990], 1000);
    expect(await timeline(batched(source, 3, { maxWait: 100 }))).toEqual([
      [600, [500, 560]],
      [630, [610, 620, 630]],
      [800, [700]],
      [1000, [990]],
    ]);
  });

  it('keeps every value, and none longer than maxWait', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.integer({ min: 1, max: 200 })),
        fc.integer({ min: 1, max: 5 }),
        fc.nat(50),
        async (times, size, maxWait) => {
          vi.setSystemTime(0);
          times.sort((a, b) => a - b);
          const seen = await timeline(batched(arrivingAt(times, 300), size, { maxWait }));
          expect(seen.flatMap(([, batch]) => batch)).toEqual(times);
          for (const [time, batch] of seen) {
            expect(batch.length).toBeLessThanOrEqual(size);
            if (batch.length < size) expect(time - batch[0]).toBeGreaterThanOrEqual(maxWait);
            // A timer of 0 ms takes one.
            expect(time - batch[0]).toBeLessThanOrEqual(Math.max(maxWait, 1));
          }
        },
      ),
    ));

  it('keeps to a fake clock however slow the machine is', async () => {
    async function* stalling() {
      for await (const time of arrivingAt([10, 20, 200, 210], 1000)) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 55);
        yield* Array(20).fill(time);
      }
    }
    const seen = await timeline(batched(stalling(), 100, { maxWait: 100 }));
    expect(seen.map(([time, batch]) => [time, batch.length])).toEqual([
      [110, 40],
      [300, 40],
    ]);
  });

  it('fills the next batch, and runs its clock, while the reader is busy', async () => {
    const source = arrivingAt([10, 200, 210, 220, 5000], 5001);
    const seen = await timeline(batched(source, 5, { maxWait: 100 }), 1000);
    expect(seen.slice(0, 2)).toEqual([
      [110, [10]],
      [1110, [200, 210, 220]],
    ]);
  });

  it('yields a batch that was due before the source failed, and no other', async () => {
    const late = batched(arrivingAt([10, 200], 400, boom), 5, { maxWait: 100 });
    expect(await timeline(late, 1000)).toEqual([[110, [10]], [1110, [200]], boom]);
    const early = batched(new AsyncProbe([1, 2, 3], { after: boom }), 2, { maxWait: 100 });
    expect(await collectUntilError(early)).toEqual({ values: [[1, 2]], error: boom });
    expect(vi.getTimerCount()).toBe(0);
  });

  it('leaves no timer behind', async () => {
    await collect(batched(new AsyncProbe([1, 2, 3]), 2, { maxWait: 100 }));
    const stopped = batched(new AsyncProbe([1], { after: 'hang' }), 2, { maxWait: 100 });
    void stopped.next();
    await settle();
    expect(vi.getTimerCount()).toBe(1);
    await stopped.return();
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each([-1, NaN, 2 ** 31])('refuses a maxWait of %d', (maxWait) => {
    expect(() => batched([], 1, { maxWait })).toThrow(RangeError);
  });
});
