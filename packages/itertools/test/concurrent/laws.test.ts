import * as concurrent from '@x/itertools/concurrent';
import { describeAsyncLaws, describeLaws, unmatchedExports } from '@x/testkit';
import { expect, it } from 'vitest';

const { JoinUncertainIteratorsIterator, splitMapJoinIterator, SplitMapUncertainIterator } =
  concurrent;

const parity = (n) => n % 2;
const tenfold = (n) => n * 10;
const options = { maxBuffered: 3, order: 'input' };
const executorOf = (run) => ({ concurrency: 2, run });
const tenfoldEach = executorOf(async (batch) => batch.map(tenfold));

const syncCases = {
  JoinUncertainIteratorsIterator: {
    create: (source, watch) =>
      new JoinUncertainIteratorsIterator(
        new SplitMapUncertainIterator(
          source([1, 2, 3]),
          watch((n) => n % 2),
          watch((n) => n * 10),
        ),
      ),
    yields: [10, 20, 30],
    pulls: [1, 2, 3],
  },
};

const asyncCases = {
  'splitMapJoinIterator with a function': {
    make: (source) => splitMapJoinIterator(source, parity, async (n) => tenfold(n), options),
    failing: (fail, source) => splitMapJoinIterator(source, parity, fail, options),
  },
  'splitMapJoinIterator with an async split, and objects as keys': {
    make: (source) => splitMapJoinIterator(source, async (n) => n, tenfold, options),
    failing: (fail, source) => splitMapJoinIterator(source, fail, String, options),
  },
  'splitMapJoinIterator with an executor': {
    make: (source) => splitMapJoinIterator(source, parity, tenfoldEach, options),
    failing: (fail, source) => splitMapJoinIterator(source, parity, executorOf(fail), options),
  },
};

describeLaws(syncCases);

for (const [name, row] of Object.entries(asyncCases)) {
  describeAsyncLaws({ name, expected: [10, 20, 30, 40, 50, 60], pulls: [3], ...row });
}

it('has a row for every export', () => {
  const executors = ['batchWorker', 'poolExecutor', 'queueExecutor'];
  const noIterators = [...executors, 'HAS_NEXT', 'SplitMapUncertainIterator'];
  expect(unmatchedExports(concurrent, { ...syncCases, ...asyncCases }, noIterators)).toEqual([]);
});
