import { aiter, batched, chunkBy, includes, takeWhile } from '@x/itertools/async';
import type { AsyncIter, BatchedOptions, ClosableAsyncIterator } from '@x/itertools/async';
import { expectTypeOf, it } from 'vitest';

const isText = (value: unknown): value is string => typeof value === 'string';

it('awaits keys and weights', () => {
  expectTypeOf(chunkBy(['a'], async (word) => word.length)).toEqualTypeOf<
    ClosableAsyncIterator<[key: number, values: string[]]>
  >();
  expectTypeOf(
    batched(['a'], 2, { weight: async (word) => word.length, maxWeight: 3 }),
  ).toEqualTypeOf<ClosableAsyncIterator<string[]>>();
  expectTypeOf(includes(['a'], 'b')).toEqualTypeOf<Promise<boolean>>();
});

it('takes the options of batched without a type argument', () => {
  const options: BatchedOptions = { maxWait: 1 };
  expectTypeOf(aiter([1]).batched(2, options)).toEqualTypeOf<AsyncIter<number[]>>();
  expectTypeOf(batched([1], 2, options)).toEqualTypeOf<ClosableAsyncIterator<number[]>>();
});

it('narrows by a guard unless the failing value is included', () => {
  expectTypeOf(takeWhile(['a', 1], isText)).toEqualTypeOf<ClosableAsyncIterator<string>>();
  expectTypeOf(takeWhile(['a', 1], isText, { inclusive: true })).toEqualTypeOf<
    ClosableAsyncIterator<string | number>
  >();
});

it('keeps an iterator of narrow values assignable to one of wide values', () => {
  expectTypeOf(aiter(['a'])).toExtend<AsyncIter<string | number>>();
});
