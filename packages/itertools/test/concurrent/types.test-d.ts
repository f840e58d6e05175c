import {
  batchWorker,
  JoinUncertainIteratorsIterator,
  poolExecutor,
  SplitMapUncertainIterator,
  splitMapJoinIterator,
} from '@x/itertools/concurrent';
import type { ClosableAsyncIterator, Executor } from '@x/itertools/concurrent';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { expectTypeOf, it } from 'vitest';

it('infers the key and the result', () => {
  const results = splitMapJoinIterator(
    ['a'],
    (text) => text.length,
    async (text, { key }) => [text, key] as const,
  );
  expectTypeOf(results).toEqualTypeOf<ClosableAsyncIterator<readonly [string, number]>>();
});

it('takes real pools', () => {
  const executor = poolExecutor<string, number>(new Piscina());
  expectTypeOf(splitMapJoinIterator(['a'], String, executor)).toEqualTypeOf<
    ClosableAsyncIterator<number>
  >();
  expectTypeOf(poolExecutor(new Piscina<number[], string[]>())).toEqualTypeOf<
    Executor<unknown, unknown>
  >();
  expectTypeOf(splitMapJoinIterator(['a'], String, poolExecutor(new Tinypool()))).toEqualTypeOf<
    ClosableAsyncIterator<unknown>
  >();
  // @ts-expect-error The executor is for strings.
  splitMapJoinIterator([1], String, executor);
});

it('types both sides of a batch worker, and a join', () => {
  expectTypeOf(batchWorker(async (n: number) => `${n}`)([1])).toEqualTypeOf<Promise<string[]>>();
  const splitter = new SplitMapUncertainIterator(
    [1],
    (n) => n % 2,
    (n) => `${n}`,
  );
  expectTypeOf([...new JoinUncertainIteratorsIterator(splitter)]).toEqualTypeOf<string[]>();
});
