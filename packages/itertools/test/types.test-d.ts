import { describe, expectTypeOf, it } from 'vitest';
import * as x from '@x/itertools';
import * as a from '@x/itertools/async';

declare function valueOf<T>(iterator: Iterable<T> | AsyncIterable<T>): T;
declare const numbers: number[];
declare const words: Set<string>;
declare const flags: Iterator<boolean>;
declare const mixed: (string | number)[];
declare const stream: ReadableStream<string>;
declare const dates: AsyncGenerator<Date>;
declare const users: { id: number; name: string }[];
declare const logins: { userId: number }[];
const isText = (value: unknown) => typeof value === 'string';

describe('sync', () => {
  it('takes a source of sources of different types, or of a type parameter', () => {
    expectTypeOf(valueOf(x.flatten([numbers, words]))).toEqualTypeOf<number | string>();
    expectTypeOf(valueOf(x.zipAll([numbers, words]))).toEqualTypeOf<(number | string)[]>();
    expectTypeOf(valueOf(x.productAll([numbers, words]))).toEqualTypeOf<(number | string)[]>();
    const flat = <T>(sources: Iterable<Iterable<T>>): Iterable<T> => x.flatten(sources);
    const columns = <T>(rows: x.IteratorSource<T>[]): Iterable<T[]> => x.zipAll(rows);
    expectTypeOf(valueOf(flat(columns([numbers])))).toEqualTypeOf<number>();
  });

  it('infers tuples, also with options', () => {
    expectTypeOf(valueOf(x.zip(numbers, words, flags))).toEqualTypeOf<[number, string, boolean]>();
    expectTypeOf(valueOf(x.zip(numbers, 'ab', {}))).toEqualTypeOf<[number, string]>();
    expectTypeOf(valueOf(x.zip([1], ['a'], { strict: true }))).toEqualTypeOf<[number, string]>();
    expectTypeOf(valueOf(x.product(numbers, words))).toEqualTypeOf<[number, string]>();
    expectTypeOf(valueOf(x.product(numbers, words, {}))).toEqualTypeOf<[number, string]>();
    expectTypeOf(valueOf(x.product(numbers, words, { repeat: 2 }))).toEqualTypeOf<
      (number | string)[]
    >();
    expectTypeOf(valueOf(x.pairwise(words))).toEqualTypeOf<[string, string]>();
    expectTypeOf(valueOf(x.zipAll([numbers, numbers]))).toEqualTypeOf<number[]>();
    expectTypeOf(valueOf(x.chain(numbers, words))).toEqualTypeOf<number | string>();
    expectTypeOf(x.tee(words)).toEqualTypeOf<
      [x.AbstractIterator<string>, x.AbstractIterator<string>]
    >();
    expectTypeOf(x.tee(words, 3).length).toEqualTypeOf<3>();
    expectTypeOf(x.tee(words, numbers.length)).toEqualTypeOf<x.AbstractIterator<string>[]>();
    // @ts-expect-error: no such option
    x.zip(numbers, { fill: 0 });
    // @ts-expect-error: no such option
    x.zipPadded(numbers, words, { fill: 0 });
  });

  it('adds the fill or pad to a tuple', () => {
    expectTypeOf(valueOf(x.zipLongest(numbers, words))).toEqualTypeOf<
      [number | undefined, string | undefined]
    >();
    expectTypeOf(valueOf(x.zipLongest(numbers, {}))).toEqualTypeOf<[number | undefined]>();
    expectTypeOf(valueOf(x.zipLongest(numbers, words, { fill: null }))).toEqualTypeOf<
      [number | null, string | null]
    >();
    expectTypeOf(valueOf(x.zipLongest(numbers, { fill: undefined }))).toEqualTypeOf<
      [number | undefined]
    >();
    expectTypeOf(valueOf(x.zipLongest(numbers, words, { fill: 0 }))).toEqualTypeOf<
      [number, string | number]
    >();
    expectTypeOf(valueOf(x.zipPadded(numbers, words))).toEqualTypeOf<[number, string]>();
    expectTypeOf(valueOf(x.zipPadded(numbers, words, { right: undefined }))).toEqualTypeOf<
      [number, string | undefined]
    >();
  });

  it('narrows by type guards', () => {
    expectTypeOf(valueOf(x.filter(mixed, isText))).toEqualTypeOf<string>();
    expectTypeOf(valueOf(x.filterFalse(mixed, isText))).toEqualTypeOf<number>();
    expectTypeOf(valueOf(x.takeWhile(mixed, isText))).toEqualTypeOf<string>();
    expectTypeOf(x.find(mixed, isText)).toEqualTypeOf<string | undefined>();
    expectTypeOf(x.partition(mixed, isText)).toEqualTypeOf<
      [x.AbstractIterator<string>, x.AbstractIterator<number>]
    >();
  });

  it('narrows the rows of a join by kind', () => {
    const row = valueOf(
      x.joinSorted(users, logins, {
        leftKey: (user) => user.id,
        rightKey: (login) => login.userId,
        compare: (p, q) => p - q,
      }),
    );
    expectTypeOf(row.key).toEqualTypeOf<number>();
    if (row.kind === 'both') expectTypeOf(row.left.name).toEqualTypeOf<string>();
    if (row.kind === 'right') expectTypeOf(row).not.toHaveProperty('left');
    if (row.kind !== 'left') expectTypeOf(row.right.userId).toEqualTypeOf<number>();
    x.joinSorted(users, users, { key: (user) => user.name, compare: (p, q) => p.localeCompare(q) });
    x.mergeOrHandleSorted(
      words,
      (word) => word.length,
      numbers,
      (n) => n,
      (word, n) => {
        expectTypeOf(word).toEqualTypeOf<string | undefined>();
        expectTypeOf(n).toEqualTypeOf<number | undefined>();
      },
    );
    // @ts-expect-error: one key is missing
    x.joinSorted(users, logins, { leftKey: () => 1 });
  });

  it('types the callbacks of orders, reducers and starMap', () => {
    x.sorted(words, { compare: (p, q) => p.localeCompare(q) });
    x.collate(users, users, { key: (user) => user.name, compare: (p, q) => p.localeCompare(q) });
    x.collate(numbers, numbers, { compare: (p, q) => p - q });
    expectTypeOf(
      valueOf(x.starMap([[1, 'a']], (n, text) => text.repeat(n))),
    ).toEqualTypeOf<string>();
    expectTypeOf(x.reduce(words, (total, word) => total + word.length, 0)).toEqualTypeOf<number>();
    expectTypeOf(valueOf(x.accumulate([1, 2] as const))).toEqualTypeOf<number>();
    expectTypeOf(valueOf(x.accumulate(numbers, (total, n) => total * n))).toEqualTypeOf<number>();
    expectTypeOf(valueOf(x.range(1n))).toEqualTypeOf<bigint>();
    expectTypeOf(valueOf(x.count())).toEqualTypeOf<number>();
    // @ts-expect-error: numbers and bigints do not mix
    x.range(1n, 2);
    // @ts-expect-error: text has no sum
    x.sum(words);
  });

  it('keeps the types through the methods', () => {
    expectTypeOf(x.iter(mixed).filter(isText).zip(numbers, {}).toArray()).toEqualTypeOf<
      [string, number][]
    >();
    expectTypeOf(x.iter([words]).flatten().first()).toEqualTypeOf<string | undefined>();
    expectTypeOf(
      x
        .iter(words)
        .enumerate()
        .starMap((n, text) => text.repeat(n)),
    ).toEqualTypeOf<x.Iter<string>>();
    expectTypeOf(
      x
        .iter(numbers)
        .accumulate((total, n) => total + n)
        .sum(),
    ).toEqualTypeOf<number>();
    expectTypeOf(
      x
        .iter(users)
        .collate(users, { key: (user) => user.id })
        .first(),
    ).toEqualTypeOf<(typeof users)[0] | undefined>();
    expectTypeOf(x.iter(numbers).pipe(x.pairwise)).toEqualTypeOf<x.Iter<[number, number]>>();
    expectTypeOf(x.iter(numbers).pipe((source) => x.list(source))).toEqualTypeOf<number[]>();
    expectTypeOf(
      x.iter(function* () {
        yield 1n;
      }),
    ).toEqualTypeOf<x.Iter<bigint>>();
    expectTypeOf(x.iter(numbers)).toExtend<x.Iter<number | string>>();
    expectTypeOf(x.iter(numbers)).toExtend<IteratorObject<number, undefined>>();
    // @ts-expect-error: numbers are no sources
    x.iter(numbers).flatten();
    // @ts-expect-error: text has no sum
    x.iter(words).sum();
  });
});

describe('async', () => {
  it('infers tuples from every kind of source', () => {
    expectTypeOf(valueOf(a.zip(stream, dates, numbers, flags, {}))).toEqualTypeOf<
      [string, Date, number, boolean]
    >();
    expectTypeOf(valueOf(a.zipLongest(stream, { fill: null }))).toEqualTypeOf<[string | null]>();
    expectTypeOf(valueOf(a.chain(stream, dates))).toEqualTypeOf<string | Date>();
    expectTypeOf(valueOf(a.flatten([stream]))).toEqualTypeOf<string>();
  });

  it('unwraps the promises of callbacks', () => {
    expectTypeOf(valueOf(a.flatMap(numbers, async () => dates))).toEqualTypeOf<Date>();
    expectTypeOf(
      valueOf(a.groupBy(stream, async (text) => text.length))[0],
    ).toEqualTypeOf<number>();
    expectTypeOf(a.countBy(stream, async (text) => text.length)).toEqualTypeOf<
      Promise<Map<number, number>>
    >();
    expectTypeOf(a.reduce(stream, async (total, text) => total + text.length, 0)).toEqualTypeOf<
      Promise<number>
    >();
    expectTypeOf(
      valueOf(a.joinSorted(users, users, { key: async (user) => user.id })).key,
    ).toEqualTypeOf<number>();
    a.sorted(stream, { key: async (text) => text.length, compare: (p, q) => p - q });
  });

  it('keeps the types through the methods', () => {
    expectTypeOf(
      a
        .aiter(mixed)
        .filter(isText)
        .map(async (text) => text.length)
        .batched(2)
        .toArray(),
    ).toEqualTypeOf<Promise<number[][]>>();
    expectTypeOf(a.aiter(stream).merge(dates).first()).toEqualTypeOf<
      Promise<string | Date | undefined>
    >();
    expectTypeOf(a.aiter(mixed).find(isText)).toEqualTypeOf<Promise<string | undefined>>();
    expectTypeOf(a.aiter(() => dates)).toEqualTypeOf<a.AsyncIter<Date>>();
    expectTypeOf(a.aiter(numbers)).toExtend<a.AsyncIter<number | string>>();
  });
});
