import { createReadStream } from 'node:fs';
import { Tokenizer } from '@streamparser/json';
import {
  IdleJsonHandler,
  type JsonMatch,
  parse,
  parseStream,
  parseValue,
  REMOVE,
  ReplaceJsonHandler,
  select,
  selectMatches,
  selectSync,
  TeeJsonHandler,
  TextJsonHandler,
  transform,
  ValueJsonHandler,
} from '@x/json-handler';
import { fromClarinet, fromJsoncParser, fromStreamParser } from '@x/json-handler/adapters';
import clarinet from 'clarinet';
import { visit } from 'jsonc-parser';
import { expectTypeOf, it } from 'vitest';

it('a driver has the result of its handler', () => {
  const text = new TextJsonHandler();
  expectTypeOf(parse('', new IdleJsonHandler())).toEqualTypeOf<undefined>();
  expectTypeOf(parse('', new TeeJsonHandler(text, new ValueJsonHandler<number>()))).toEqualTypeOf<
    [string, number]
  >();
  expectTypeOf(parseStream('', new ReplaceJsonHandler(text, { $: REMOVE }))).toEqualTypeOf<
    Promise<string>
  >();
  expectTypeOf(parseValue('')).toBeUnknown();
  expectTypeOf(fromStreamParser(Tokenizer, text).end()).toBeString();
  expectTypeOf(fromClarinet(clarinet.parser(), text).end()).toBeString();
  expectTypeOf(fromJsoncParser(visit, '', text)).toBeString();
});

it('selections are the usual iterators, from the usual sources', () => {
  expectTypeOf(select<number>(createReadStream(''), '$')).toExtend<AsyncIterableIterator<number>>();
  expectTypeOf(selectMatches<number>(new Response(), ['$'])).toExtend<
    AsyncIterableIterator<JsonMatch<number>>
  >();
  expectTypeOf(selectSync(Buffer.of(), '$')).toExtend<IterableIterator<unknown>>();
  select(new Blob([]), '$');
  select(new Blob([]).stream(), '$');
  // @ts-expect-error A stream must be waited for.
  selectSync(createReadStream(''), '$');
});

it('a rule may declare the type of its value', () => {
  transform('', {
    '$.a': (value: number) => value + 1,
    '$.b': (value) => expectTypeOf(value).toBeUnknown(),
  });
});
