import { iter, sum, summarize, summarizeBy, Summary, type Measures } from '@x/itertools';
import * as async from '@x/itertools/async';
import { expectTypeOf, it } from 'vitest';

interface Row {
  path: string;
  ms: number | null;
  time: Date;
}
declare const rows: Row[];

it('infers rows and results', () => {
  const result = summarize(rows, {
    n: 'count',
    total: { sum: (row) => row.ms },
    mean: { mean: (row) => row.ms },
    least: { min: (row) => row.ms },
    last: { max: (row) => row.time },
    paths: { distinct: (row) => row.path },
    p99: { quantile: (row) => row.ms, at: 0.99, error: 0.01 },
  });
  expectTypeOf(result).toEqualTypeOf<{
    n: number;
    total: number | bigint;
    mean: number | undefined;
    least: number | undefined;
    last: Date | undefined;
    paths: number;
    p99: number | undefined;
  }>();
});

type Groups = [string, { n: number; last: Date | undefined }][];

it('infers keys, in every form', () => {
  expectTypeOf(
    summarizeBy(rows, (row) => row.path, { n: 'count', last: { max: (row) => row.time } }),
  ).toEqualTypeOf<Groups>();
  expectTypeOf(
    iter(rows).summarizeBy((row) => row.path, { n: 'count', last: { max: (row) => row.time } }),
  ).toEqualTypeOf<Groups>();
  expectTypeOf(
    async.summarizeBy(rows, async (row) => row.path, {
      n: 'count',
      last: { max: async (row) => row.time },
    }),
  ).toEqualTypeOf<Promise<Groups>>();
  expectTypeOf(
    async.aiter(rows).summarize({ total: { sum: async (row) => row.ms } }),
  ).toEqualTypeOf<Promise<{ total: number | bigint }>>();
  const summary = new Summary(
    { n: 'count', last: { max: (row) => row.time } },
    { by: (row: Row) => row.path },
  );
  expectTypeOf(summary.entries()).toEqualTypeOf<Groups>();
});

it('takes measures from a variable', () => {
  const measures = { n: 'count', last: { max: (row: Row) => row.time } };
  expectTypeOf(summarizeBy(rows, (row) => row.path, measures)).toEqualTypeOf<Groups>();
  expectTypeOf(new Summary(measures, { by: (row) => row.path }).entries()).toEqualTypeOf<Groups>();
  expectTypeOf(new Summary(measures).add).parameter(0).toEqualTypeOf<Row>();
  expectTypeOf(new Summary(measures).entries()[0]![0]).toEqualTypeOf<undefined>();
  const checked = { n: 'count', last: { max: (row) => row.time } } satisfies Measures<Row>;
  expectTypeOf(summarizeBy(rows, (row) => row.path, checked)).toEqualTypeOf<Groups>();
});

it('refuses what would throw', () => {
  // @ts-expect-error: text has no sum
  summarize(rows, { total: { sum: (row) => row.path } });
  // @ts-expect-error: no such measure
  summarize(rows, { n: 'cuont' });
  // @ts-expect-error: a quantile needs its share
  summarize(rows, { p: { quantile: (row: Row) => row.ms } });
});

it('adds integers of both kinds', () => {
  expectTypeOf(sum([1, 2n])).toEqualTypeOf<number | bigint>();
  expectTypeOf(iter([1, 2n]).sum()).toEqualTypeOf<number | bigint>();
  expectTypeOf(async.sum([1, 2n])).toEqualTypeOf<Promise<number | bigint>>();
});
