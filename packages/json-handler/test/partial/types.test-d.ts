import { type DeepPartial, PartialJsonParser, partialValues } from '@x/json-handler';
import { expectTypeOf, it } from 'vitest';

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
