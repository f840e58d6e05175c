import { afterEach, beforeEach, expect, vi } from 'vitest';

export const sleep = (ms) =>
  ms > 0 ? new Promise((resolve) => setTimeout(resolve, ms)) : undefined;

/** Runs a file's tests on a fake clock that starts at 0, and fails one that leaves a timer. */
export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers({ now: 0 }));
  afterEach(() => {
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    expect(timers).toBe(0);
  });
}

/** Yields 0, 1, 2 and so on, and takes the given time for each. */
export async function* taking(delays) {
  for (const [index, delay] of delays.entries()) {
    await sleep(delay);
    yield index;
  }
}

/** Reads to the end with a pause after each value, and notes when each came. Times count from the call. */
export async function readOnFakeClock(source, pauses = []) {
  const start = Date.now();
  const seen = { values: [], times: [], error: undefined, end: undefined };
  async function read() {
    try {
      for await (const value of source) {
        seen.times.push(Date.now() - start);
        await sleep(pauses[seen.values.push(value) - 1]);
      }
    } catch (error) {
      seen.error = error;
    }
    seen.end = Date.now() - start;
  }
  await Promise.all([read(), vi.runAllTimersAsync()]);
  return seen;
}
