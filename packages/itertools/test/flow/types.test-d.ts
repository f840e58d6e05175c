import { Readable } from 'node:stream';
import { expectTypeOf, it } from 'vitest';
import type { ClosableAsyncIterator } from '#internal/async';
import {
  abortable,
  batched,
  mapConcurrent,
  merge,
  prefetch,
  toReadableStream,
} from '../../src/flow/index.js';

declare const numbers: AsyncGenerator<number>;
declare const texts: ReadableStream<string>;

it('infers values from every kind of source', () => {
  expectTypeOf(prefetch(numbers, 1)).toEqualTypeOf<ClosableAsyncIterator<number>>();
  expectTypeOf(prefetch(texts, 1)).toEqualTypeOf<ClosableAsyncIterator<string>>();
  expectTypeOf(prefetch(new Set([1n]), 1)).toEqualTypeOf<ClosableAsyncIterator<bigint>>();
  expectTypeOf(prefetch<Buffer>(new Readable(), 1)).toEqualTypeOf<ClosableAsyncIterator<Buffer>>();
  expectTypeOf(batched(prefetch(numbers, 1), 2)).toEqualTypeOf<ClosableAsyncIterator<number[]>>();
  expectTypeOf(abortable(texts, AbortSignal.abort())).toEqualTypeOf<
    ClosableAsyncIterator<string>
  >();
  expectTypeOf(toReadableStream(numbers)).toEqualTypeOf<ReadableStream<number>>();
});

it("awaits a callback's promise, and no value", () => {
  expectTypeOf(mapConcurrent(numbers, async (n) => `${n}`)).toEqualTypeOf<
    ClosableAsyncIterator<string>
  >();
  expectTypeOf(prefetch([Promise.resolve(1)], 1)).toEqualTypeOf<
    ClosableAsyncIterator<Promise<number>>
  >();
});

it('merges into a union', () => {
  expectTypeOf(merge(numbers, texts, [true])).toEqualTypeOf<
    ClosableAsyncIterator<number | string | boolean>
  >();
  expectTypeOf(merge(...[numbers].slice())).toEqualTypeOf<ClosableAsyncIterator<number>>();
});

it('is an AsyncIterableIterator that can be disposed', () => {
  expectTypeOf(prefetch(numbers, 1)).toExtend<AsyncIterableIterator<number> & AsyncDisposable>();
});

it("takes Node's own ReadableStream type", () => {
  const stream = {} as import('node:stream/web').ReadableStream<string>;
  expectTypeOf(prefetch(stream, 1)).toEqualTypeOf<ClosableAsyncIterator<string>>();
});
