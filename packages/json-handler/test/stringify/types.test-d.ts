import { Readable } from 'node:stream';
import {
  asObject,
  asString,
  KEEP,
  type LazyJsonValue,
  type RawNumber,
  rawNumber,
  REMOVE,
  select,
  stringify,
  stringifyStream,
  transform,
} from '@x/json-handler';
import { expectTypeOf, it } from 'vitest';

it('rawNumber serves as the numbers option', () => {
  expectTypeOf(rawNumber('1')).toEqualTypeOf<RawNumber>();
  select('1', '$', { numbers: rawNumber });
  // @ts-expect-error A number has lost its text already.
  rawNumber(1);
});

it('asObject and asString take the usual sources', () => {
  expectTypeOf(asObject(new Map<string, Date>())).toEqualTypeOf<LazyJsonValue>();
  asObject(Object.entries({ a: 1 }));
  asObject([1, 2].map((id) => [id, id]));
  asObject(['a'].map((name) => Promise.resolve([name, 1] as const)));
  asString(Readable.from(['a']));
  asString(new Response('a'));
  // @ts-expect-error An object is no source of entries.
  asObject({ a: 1 });
  // @ts-expect-error Numbers are no text.
  asString([1]);
});

it('rules in a variable may hold and return KEEP', () => {
  const rules = { '$.a': KEEP, '$.b': (ok: boolean) => (ok ? KEEP : REMOVE) };
  expectTypeOf(transform('{}', rules)).toExtend<AsyncIterable<string>>();
});

it('a replacer gets unknown values, unless it declares a type', () => {
  stringify(1, {
    replacer(name, value) {
      expectTypeOf(value).toBeUnknown();
      return this[name];
    },
  });
  stringifyStream(1, { replacer: (_name: string, value: number) => Promise.resolve(value) });
  // @ts-expect-error A list of names is no replacer.
  stringify(1, { replacer: ['a'] });
});
