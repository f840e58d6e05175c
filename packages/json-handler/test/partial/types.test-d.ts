import { type DeepPartial, PartialJsonParser, partialValues } from '@x/json-handler';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

interface Answer {
  kind: 'yes' | 'no';
  steps: { done: boolean }[];
  place: [number, number];
}

it('a snapshot may lack any entry, and its strings may be short', () => {
  expectTypeOf<DeepPartial<Answer>>().toEqualTypeOf<{
    kind?: string;
    steps?: { done?: boolean }[];
    place?: [number?, number?];
  }>();
  const parser = new PartialJsonParser<Answer>();
  expectTypeOf(parser.value).toEqualTypeOf<DeepPartial<Answer> | undefined>();
  expectTypeOf(parser.end()).toEqualTypeOf<Answer>();
  expectTypeOf(new PartialJsonParser().value).toBeUnknown();
  expectTypeOf(partialValues<Answer>('')).toExtend<AsyncIterable<DeepPartial<Answer>>>();
});

it('a schema types the snapshots by what it takes, and the end by what it gives', () => {
  const schema = z.object({ at: z.string().transform((text) => new Date(text)) });
  const parser = new PartialJsonParser({ schema });
  expectTypeOf(parser.value).toEqualTypeOf<{ at?: string } | undefined>();
  expectTypeOf(parser.end()).toEqualTypeOf<{ at: Date }>();
  expectTypeOf(partialValues('', { schema })).toExtend<
    AsyncIterable<{ at?: string } | { at: Date }>
  >();
  const plain = z.object({ kind: z.enum(['yes', 'no']) });
  expectTypeOf(
    new PartialJsonParser<{ kind: 'yes' | 'no' }>({ schema: plain }).end().kind,
  ).toEqualTypeOf<'yes' | 'no'>();
});
