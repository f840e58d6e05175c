import { describeAsyncLaws } from '@x/testkit';
import { abortable, batched, mapConcurrent, merge, prefetch } from '../../src/async/flow/index.js';

const oneToSix = [1, 2, 3, 4, 5, 6];

describeAsyncLaws({
  name: 'abortable',
  make: (source) => abortable(source, new AbortController().signal),
  expected: oneToSix,
});

describeAsyncLaws({
  name: 'batched with maxWait',
  make: (source) => batched(source, 4, { maxWait: 60_000 }),
  expected: [
    [1, 2, 3, 4],
    [5, 6],
  ],
  pulls: [4],
});

for (const order of ['input', 'ready']) {
  describeAsyncLaws({
    name: `mapConcurrent in ${order} order`,
    make: (source) => mapConcurrent(source, async (n) => n * 10, { concurrency: 2, order }),
    expected: [10, 20, 30, 40, 50, 60],
    pulls: [4],
    failing: (fail, source) => mapConcurrent(source, fail, { concurrency: 2, order }),
  });
}

describeAsyncLaws({
  name: 'merge',
  make: merge,
  inputs: [
    [1, 3, 5],
    [2, 4],
  ],
  expected: [1, 2, 3, 4, 5],
});

describeAsyncLaws({
  name: 'prefetch',
  make: (source) => prefetch(source, 2),
  expected: oneToSix,
  pulls: [3],
});
