import { abortable, aiter, batched, mapConcurrent, merge, prefetch } from '@x/itertools/async';
import { flatMapConcurrent, rateLimit, timeout } from '@x/itertools/async';
import type { AsyncLawRow } from '@x/testkit';

const oneToSix = [1, 2, 3, 4, 5, 6];

const concurrently = (order) => ({
  make: (source) => mapConcurrent(source, async (n) => n * 10, { concurrency: 2, order }),
  expected: [10, 20, 30, 40, 50, 60],
  pulls: [4],
  failing: (fail, source) => mapConcurrent(source, fail, { concurrency: 2, order }),
});

async function* doubled(numbers) {
  for await (const n of numbers) yield n * 2;
}

// prettier-ignore
export const asyncOnlyCases: Record<string, Omit<AsyncLawRow, 'name'>> = {
  abortable: { make: (source) => abortable(source, new AbortController().signal), expected: oneToSix },
  aiter: { make: aiter, expected: oneToSix },
  'aiter piped through a generator': { make: (source) => aiter(source).pipe(doubled), expected: [2, 4, 6, 8, 10, 12] },
  'batched with maxWait': { make: (source) => batched(source, 4, { maxWait: 60_000 }), expected: [[1, 2, 3, 4], [5, 6]], pulls: [4] },
  flatMapConcurrent: {
    make: (source) => flatMapConcurrent(source, (n) => [n], { concurrency: 1 }),
    expected: oneToSix,
    failing: (fail, source) => flatMapConcurrent(source, fail, { concurrency: 2 }),
  },
  'mapConcurrent in input order': concurrently('input'),
  'mapConcurrent in ready order': concurrently('ready'),
  merge: { make: merge, inputs: [[1, 3, 5], [2, 4]], expected: [1, 2, 3, 4, 5] },
  prefetch: { make: (source) => prefetch(source, 2), expected: oneToSix, pulls: [3] },
  rateLimit: { make: (source) => rateLimit(source, 1000, { per: 60_000 }), expected: oneToSix },
  timeout: { make: (source) => timeout(source, 60_000), expected: oneToSix },
};
