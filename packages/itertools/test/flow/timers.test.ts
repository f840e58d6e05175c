import { count } from '@x/itertools';
import { aiter, chain, tee } from '@x/itertools/async';
import { expect, it, vi } from 'vitest';

/** Is endless to a test, but fails instead of hanging if no timer ever runs. */
function* busy() {
  const deadline = Date.now() + 10_000;
  while (Date.now() < deadline) yield 0;
}

async function* busyWithPromises() {
  yield* busy();
}

it.each(
  Object.entries({
    'after a filter that passes nothing': (signal) =>
      aiter(busy()).filter(Boolean).abortable(signal),
    'before the work': (signal) => aiter(busy()).abortable(signal).filter(Boolean),
    'after an operator that reads all first': (signal) =>
      aiter(busy()).takeLast(1).abortable(signal),
    'over promises': (signal) => aiter(busyWithPromises()).filter(Boolean).abortable(signal),
    'through shared inputs': (signal) =>
      aiter(chain(tee(aiter(busy()).filter(Boolean), 1)[0])).abortable(signal),
    'in an inner source': (signal) => aiter([0]).flatMap(busy).filter(Boolean).abortable(signal),
    'of mapConcurrent': (signal) => aiter(busy()).mapConcurrent(async (n) => n, { signal }),
  }),
)('a timeout signal fires on data in memory: %s', async (_name, make) => {
  await expect(make(AbortSignal.timeout(5)).size()).rejects.toMatchObject({ name: 'TimeoutError' });
});

it('does not depend on fake timers for its pauses', async () => {
  const deadline = Date.now() + 80;
  vi.useFakeTimers();
  try {
    const values = aiter(count()).takeWhile(() => vi.getRealSystemTime() < deadline);
    await values.abortable(new AbortController().signal).size();
    expect(vi.getTimerCount()).toBe(0);
  } finally {
    vi.useRealTimers();
  }
});
