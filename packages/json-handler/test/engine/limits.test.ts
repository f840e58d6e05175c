import {
  IdleJsonHandler,
  JsonLimitError,
  parse,
  parseValue,
  SelectJsonHandler,
  stringify,
  TextJsonHandler,
  ValueJsonHandler,
  describeValue,
} from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { chunked, errorOf, eventsOf, utf8, valuesOf } from '../support/outcomes.js';

function endless(start, chunk) {
  const source = {
    pulls: 0,
    *[Symbol.iterator]() {
      yield start;
      for (const bytes = utf8(chunk); ; source.pulls++) yield bytes;
    },
  };
  return source;
}

describe('a limit', () => {
  it.each([
    ['maxDepth', '[[{"a":[]}]]', 4, { code: 'max-depth', offset: 7, path: '$[0][0].a' }],
    ['maxNumberLength', '[0, -1.5e+10]', 8, { code: 'max-number-length', offset: 4, path: '$[1]' }],
    ['maxNumberLength', '[0, 12345]', 5, { code: 'max-number-length', offset: 4, path: '$[1]' }],
    [
      'maxStringLength',
      '[0, "é😀\\n\\u0041"]',
      5,
      { code: 'max-string-length', offset: 4, path: '$[1]' },
    ],
    ['maxStringLength', '{"abc": 0}', 3, { code: 'max-string-length', offset: 1, path: '$' }],
    ['maxMatchSize', ' [1, [2]] ', 8, { code: 'max-match-size', offset: 8, path: '$' }],
    ['maxMatchSize', '"abc"', 5, { code: 'max-match-size', offset: 4, path: '$' }],
  ])('%s lets %s pass at %i, and not below', (name, text, least, expected) => {
    for (const input of [text, [...chunked(utf8(text), 1)]]) {
      expect(parseValue(input, { [name]: least })).toEqual(JSON.parse(text));
      const error = errorOf(() => parseValue(input, { [name]: least - 1 }));
      expect(error).toBeInstanceOf(JsonLimitError);
      expect(error).toMatchObject({ ...expected, message: expect.stringContaining(name) });
    }
  });

  it.each([
    ['[', '[', 'max-depth', 1],
    ['[', '1', 'max-number-length', 1],
    ['["', 'a', 'max-string-length', 1526],
  ])('ends an endless run of %s%s by default', (start, fill, code, pulls) => {
    const source = endless(start, fill.repeat(65_536));
    expect(valuesOf(source, '$.z').error.code).toBe(code);
    expect(source.pulls).toBe(pulls - 1);
  });

  it.each([
    ['[[', '1,'],
    ['["', 'aa'],
  ])('ends an endless match %s%s in the chunk that passes it', (start, fill) => {
    const source = endless(start, fill.repeat(500));
    expect(valuesOf(source, '$[0]', { maxMatchSize: 9500 }).error).toMatchObject({
      code: 'max-match-size',
      path: '$[0]',
    });
    expect(source.pulls).toBe(9);
  });

  it('holds for values that are built from events', () => {
    const tooLarge = { code: 'max-match-size' };
    expect(
      errorOf(() => parse('["abcdef"]', new ValueJsonHandler(), { maxMatchSize: 9 })),
    ).toMatchObject(tooLarge);
    const handler = new SelectJsonHandler('$[*]', () => {}, { maxMatchSize: 7 });
    expect(errorOf(() => describeValue(['abcdef'], handler))).toMatchObject(tooLarge);
  });

  it('can be raised', () => {
    const deep = '['.repeat(100_000) + ']'.repeat(100_000);
    const options = { maxDepth: 100_000 };
    expect(stringify(parseValue(deep, options))).toBe(deep);
    expect(stringify(parse(deep, new ValueJsonHandler(), options))).toBe(deep);
    expect(valuesOf(deep, '$..*', options).kept).toHaveLength(99_999);
    const long = '7'.repeat(200_000);
    expect(parse(chunked(long, 999), new TextJsonHandler(), { maxNumberLength: Infinity })).toBe(
      long,
    );
  });
});

describe('a number too large for a double', () => {
  it('is refused where it would be built', () => {
    for (const read of [
      () => parseValue('[1e999]'),
      () => parse('[1e999]', new IdleJsonHandler()),
      () => parseValue('[1e999, 1e999]'),
      () => parse('[1e999]', new ValueJsonHandler()),
    ]) {
      expect(errorOf(read)).toMatchObject({
        name: 'JsonLimitError',
        code: 'number-range',
        offset: 1,
        path: '$[0]',
      });
    }
    expect(() => parseValue('{"a":1e999,"a":0}')).toThrow(JsonLimitError);
  });

  it('passes where it is not, or where options or the handler take it', () => {
    expect(valuesOf('[1e999, 1]', '$[1]')).toEqual({ kept: [1] });
    expect(parseValue('-1e999', { numbers: 'number' })).toBe(-Infinity);
    expect(parse('1e999', new ValueJsonHandler({ numbers: 'number' }))).toBe(Infinity);
    expect(parseValue('1e999', { numbers: String })).toBe('1e999');
    expect(eventsOf('1e999').error).toBeUndefined();
  });
});
