import {
  type JsonMatchLocation,
  parseValue,
  select,
  SelectJsonHandler,
  selectMatches,
  selectSync,
  type StreamOptions,
} from '@x/json-handler';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare function itemOf<T>(results: AsyncIterable<T> | Iterable<T>): T;

const zod = z.object({ id: z.string().transform(Number) });

test("a schema's output is the type of the results", () => {
  const valibot = v.object({ id: v.pipe(v.string(), v.transform(Number)) });
  const arkType = type({ id: 'string.numeric.parse' });
  expectTypeOf(itemOf(select('', '$', { schema: zod }))).toEqualTypeOf<{ id: number }>();
  expectTypeOf(itemOf(selectSync('', '$', { schema: valibot }))).toEqualTypeOf<{ id: number }>();
  expectTypeOf(itemOf(selectMatches('', '$', { schema: arkType })).value).toEqualTypeOf<{
    id: number;
  }>();
  expectTypeOf(parseValue('', { schema: arkType })).toEqualTypeOf<{ id: number }>();
  new SelectJsonHandler('$', ({ value }) => expectTypeOf(value).toEqualTypeOf<{ id: number }>(), {
    schema: zod,
  });
  // @ts-expect-error -- the schema gives another type
  select<string>('', '$', { schema: zod });
});

test('fields give their names, unless a schema or the caller says more', () => {
  const fields = { id: '@.id', url: '@.request.url' } as const;
  expectTypeOf(itemOf(select('', '$', { fields }))).toEqualTypeOf<{ id: unknown; url: unknown }>();
  expectTypeOf(itemOf(selectSync('', '$', { fields: { n: '@.n' } }))).toEqualTypeOf<{
    n: unknown;
  }>();
  expectTypeOf(itemOf(selectMatches('', '$', { fields })).value).toEqualTypeOf<{
    id: unknown;
    url: unknown;
  }>();
  new SelectJsonHandler('$', ({ value }) => expectTypeOf(value).toEqualTypeOf<{ n: unknown }>(), {
    fields: { n: '@.n' },
  });
  expectTypeOf(itemOf(select('', '$', { fields, schema: zod }))).toEqualTypeOf<{ id: number }>();
  const schema = z.object({ id: z.number() }).transform(({ id }) => id);
  expectTypeOf(itemOf(select('', '$', { fields, schema }))).toEqualTypeOf<number>();
  expectTypeOf(itemOf(select<{ id: string }>('', '$', { fields }))).toEqualTypeOf<{ id: string }>();
});

test('without them nothing changes', () => {
  const options: StreamOptions = {};
  expectTypeOf(itemOf(select('', '$', options))).toBeUnknown();
  expectTypeOf(itemOf(select<number>('', '$', { where: '@ > 1' }))).toBeNumber();
  expectTypeOf(parseValue('', options)).toBeUnknown();
});

test('a location is there if it is asked for', () => {
  expectTypeOf(
    itemOf(selectMatches('', '$', { locations: true })).location,
  ).toEqualTypeOf<JsonMatchLocation>();
  expectTypeOf(itemOf(selectMatches('', '$')).location).toEqualTypeOf<
    JsonMatchLocation | undefined
  >();
});
