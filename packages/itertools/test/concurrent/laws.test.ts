import { splitMapJoinIterator } from '@x/itertools/concurrent';
import { describeAsyncLaws } from '@x/testkit';

const parity = (n) => n % 2;
const options = { maxBuffered: 3, order: 'input' };
const row = { expected: [10, 20, 30, 40, 50, 60], pulls: [3] };

describeAsyncLaws({
  ...row,
  name: 'splitMapJoinIterator with a function',
  make: (source) => splitMapJoinIterator(source, parity, async (n) => n * 10, options),
  failing: (fail, source) => splitMapJoinIterator(source, parity, fail, options),
});

describeAsyncLaws({
  ...row,
  name: 'splitMapJoinIterator with an async split, and objects as keys',
  make: (source) =>
    splitMapJoinIterator(
      source,
      async (n) => n,
      (n) => n * 10,
      options,
    ),
  failing: (fail, source) => splitMapJoinIterator(source, fail, String, options),
});

const executorOf = (run) => ({ concurrency: 2, run });
const timesTen = executorOf(async (batch) => batch.map((n) => n * 10));

describeAsyncLaws({
  ...row,
  name: 'splitMapJoinIterator with an executor',
  make: (source) => splitMapJoinIterator(source, parity, timesTen, options),
  failing: (fail, source) => splitMapJoinIterator(source, parity, executorOf(fail), options),
});
