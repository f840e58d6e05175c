import { expectTypeOf, it } from 'vitest';
import { aiter, flatMapConcurrent, rateLimit, timeout } from '@x/itertools/async';
import type { AsyncIter, CallContext, ClosableAsyncIterator } from '@x/itertools/async';

declare const numbers: AsyncGenerator<number>;
declare const texts: ReadableStream<string>;

it('flatMapConcurrent infers the values of every kind of inner source', () => {
  expectTypeOf(flatMapConcurrent(numbers, async () => texts)).toEqualTypeOf<
    ClosableAsyncIterator<string>
  >();
  expectTypeOf(flatMapConcurrent(numbers, (n) => (n > 0 ? [n] : texts))).toEqualTypeOf<
    ClosableAsyncIterator<number | string>
  >();
  expectTypeOf(
    aiter(texts).flatMapConcurrent(async function* (text, context) {
      yield [text, context] as const;
    }),
  ).toEqualTypeOf<AsyncIter<readonly [string, CallContext]>>();
  // @ts-expect-error A number is no source.
  flatMapConcurrent(numbers, (n) => n);
});

it('rateLimit and timeout keep the type of the values', () => {
  expectTypeOf(rateLimit(texts, 1, { per: 1 })).toEqualTypeOf<ClosableAsyncIterator<string>>();
  expectTypeOf(timeout(numbers, 1)).toEqualTypeOf<ClosableAsyncIterator<number>>();
  expectTypeOf(aiter(texts).rateLimit(1, { per: 1 }).timeout(1)).toEqualTypeOf<AsyncIter<string>>();
  // @ts-expect-error A rate needs its span of time.
  rateLimit(texts, 1);
});
