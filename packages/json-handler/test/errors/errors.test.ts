import { gzipSync } from 'node:zlib';
import {
  IdleJsonHandler,
  InvalidJsonValueError,
  JsonError,
  JsonHandlingError,
  JsonLimitError,
  JsonParser,
  JsonSyntaxError,
  parse,
  parseStream,
  parseValue,
  select,
  selectSync,
  transform,
  ValueJsonHandler,
} from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { chunked, errorOf, eventsOf, utf8, valuesOf } from '../support/outcomes.js';

describe('a syntax error', () => {
  it.each([
    ['', 'empty', /input is empty.*select\(source, '\$'\)/],
    [' \n', 'empty', /input is empty/],
    ['{"a": [1, 2', 'truncated', /expected ',' or '\]'.*cut short/],
    ['"ab\\u00', 'truncated', /cut short/],
    ['[tru', 'truncated', /cut short/],
    ['1.', 'truncated', /cut short/],
    [
      '{}\n{}',
      'extra-document',
      /second document.*documents: 'lines' or 'many'.*select\(source, '\$'\)/,
    ],
    ['{} x', 'malformed', /expected nothing after the document/],
    ['[1, // one\n2]', 'malformed', /comments.*syntax: 'jsonc'/],
    ['[1,]', 'malformed', /trailing comma.*syntax: 'jsonc'/],
    ['{"a":1,}', 'malformed', /trailing comma.*syntax: 'jsonc'/],
    ["{'a':1}", 'malformed', /single quotes/],
    ["['a']", 'malformed', /single quotes/],
    ['{a:1}', 'malformed', /bare names/],
    ['[NaN]', 'malformed', /NaN or Infinity/],
    ['Infinity', 'malformed', /NaN or Infinity/],
    ['[-Infinity]', 'malformed', /NaN or Infinity/],
    ['[True]', 'malformed', /lower case/],
    ['[007]', 'malformed', /leading zero/],
    ['"C:\\data"', 'malformed', /backslash/],
    ['"a\tb"', 'malformed', /U\+0009.*must be escaped/],
    ['\n<!DOCTYPE html>', 'malformed', /HTML page/],
    ['```json\n{}\n```', 'malformed', /Markdown/],
    ['data.json', 'malformed', /never as a file name/],
    ['feed.json', 'malformed', /never as a file name/],
    ['/srv/data.json', 'malformed', /never as a file name/],
    ['\x1e{}\n', 'malformed', /RFC 7464.*documents: 'many'/],
    [gzipSync('{}'), 'encoding', /gzip.*openFile/],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), 'encoding', /UTF-32/],
    [Uint8Array.of(0x31, 0, 0, 0), 'encoding', /UTF-32/],
    [Uint8Array.of(0, 0, 0, 0x31), 'encoding', /UTF-32/],
    [Buffer.from('["café"]', 'latin1'), 'encoding', /not UTF-8.*encoding: 'windows-1252'/],
    [Buffer.from('[1]', 'utf16le').subarray(0, 5), 'truncated', /inside a character/],
  ])('names the cause in %j', (input, code, message) => {
    const error = errorOf(() => parseValue(input));
    expect(error).toBeInstanceOf(JsonSyntaxError);
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(errorOf(() => parseValue(chunked(input, 1))).message).toBe(error.message);
  });

  it('tells its place in bytes or in code units, and columns in code points', () => {
    const text = '{\r\n "é": [0,\n {"😀": "😀" x';
    const place = { line: 3, column: 12, path: "$['é'][1]['😀']" };
    const offset = text.length - 1;
    expect(errorOf(() => parseValue(text))).toMatchObject({ ...place, offset });
    expect(errorOf(() => parseValue(utf8(text)))).toMatchObject({ ...place, offset: offset + 5 });
    expect(errorOf(() => parseValue(Buffer.from(`\ufeff${text}`, 'utf16le')))).toMatchObject({
      ...place,
      offset: 2 + offset * 2,
    });
    expect(errorOf(() => parseValue(text)).message).toBe(
      `Unexpected 'x', expected ',' or '}' (line 3, column 12, offset ${offset}, path ${place.path})`,
    );
  });

  it('counts a byte-order mark for the offset alone', () => {
    expect(errorOf(() => parseValue(utf8('\ufeff[x')))).toMatchObject({ offset: 4, column: 2 });
  });

  it.each([
    ['[', '$[0]'],
    ['[1,[2],x', '$[2]'],
    ['[1,"a', '$[1]'],
    ['{"a":1,x', '$'],
    ['{"a":1,"b', '$'],
    ['{"a":{"b c":', "$.a['b c']"],
    ['{"it\'s \\"\\\\\\u001b\u009b":x', "$['it\\'s \"\\\\\\u001b\\u009b']"],
  ])('in %s has the path %s, also where select skips', (text, path) => {
    expect(eventsOf(text).error.path).toBe(path);
    expect(valuesOf(chunked(text, 1), '$.z').error.path).toBe(path);
  });

  it('is right after many windows', () => {
    const text = `{"rows": [\n${'{"id": "é"},\n'.repeat(30_000)}{"id": ?`;
    const place = { line: 30_002, column: 8, path: '$.rows[30000].id' };
    expect(valuesOf(text, '$.z').error).toMatchObject({ ...place, offset: text.length - 1 });
    expect(valuesOf(utf8(text), '$.z').error).toMatchObject({
      ...place,
      offset: text.length + 29_999,
    });
  });

  it('keeps its message short', () => {
    expect(errorOf(() => parseValue(`{"${'n'.repeat(9999)}":x`)).message.length).toBeLessThan(400);
  });

  it('comes after all that was complete', () => {
    expect(valuesOf('[1, {"a": 2}, [3', '$[*]')).toMatchObject({
      kept: [1, { a: 2 }],
      error: { code: 'truncated' },
    });
    expect(valuesOf(Uint8Array.of(...utf8('[1,"'), 0xff), '$[*]').kept).toEqual([1]);
    expect(valuesOf('[[1], [1e999]]', '$[*]')).toMatchObject({
      kept: [[1]],
      error: { path: '$[1][0]' },
    });
    expect(valuesOf('[1, 1e999]', '$[*]')).toMatchObject({ kept: [1], error: { path: '$[1]' } });
  });
});

it('the error classes form a tree, and set their names', () => {
  const error = new InvalidJsonValueError('No');
  expect([error.name, error.code]).toEqual(['InvalidJsonValueError', 'invalid-value']);
  expect(
    [JsonHandlingError, JsonError, JsonLimitError].map((type) => error instanceof type),
  ).toEqual([true, true, false]);
});

describe('a parser', () => {
  it("passes a handler's exception on, and then refuses input", () => {
    const boom = new Error('boom');
    const handler = new IdleJsonHandler();
    handler.onNull = () => {
      throw boom;
    };
    const parser = new JsonParser(handler);
    expect(errorOf(() => parser.write('[null'))).toBe(boom);
    expect(errorOf(() => parser.write(']'))).toMatchObject({ code: 'closed', cause: boom });
    expect(() => parser.end()).toThrow('takes no input after an error');
  });

  it('refuses input after its end, and from its own handler', () => {
    const handler = new IdleJsonHandler();
    const parser = new JsonParser(handler);
    handler.onNull = () => expect(() => parser.write('1')).toThrow('from its own handler');
    parser.write('null');
    parser.end();
    expect(() => parser.write(' ')).toThrow('after end()');
  });
});

describe('a bad argument is refused at the call', () => {
  const idle = new IdleJsonHandler();
  const used = new Response('1');
  void used.text();

  it.each([
    [
      () => parse(7, idle),
      TypeError,
      'parse: input must be a string, a Uint8Array or a sync iterable of them, got 7',
    ],
    [() => parse(new Blob([]).stream(), idle), TypeError, 'Streams go to select or parseStream'],
    [
      () => parse([7], idle),
      TypeError,
      'parse: each chunk must be a string or a Uint8Array, got 7',
    ],
    [() => parse(new Uint16Array(1), idle), TypeError, 'parse: input must be'],
    [
      () => parse('1', {}),
      TypeError,
      'parse: handler must be an object with the method onDocumentBegin()',
    ],
    [() => parse('1', idle, { signal: undefined }), TypeError, 'unknown option "signal"'],
    [() => parseValue('1', () => 1), TypeError, 'options must be an object, got a function'],
    [
      () => parseValue('1', { maxDepth: -1 }),
      RangeError,
      'maxDepth must be a non-negative integer or Infinity, got -1',
    ],
    [() => parseValue('1', { maxMatchSize: NaN }), RangeError, 'maxMatchSize'],
    [() => parseValue('1', { numbers: 'bigint' }), RangeError, 'numbers must be'],
    [() => parseValue('1', { syntax: 'json5' }), RangeError, 'syntax must be one of'],
    [
      () => parseValue('1', { encoding: 'ebcdic' }),
      RangeError,
      'encoding must be a TextDecoder label',
    ],
    [() => parseValue('1', { onInvalidLine() {} }), TypeError, 'documents must be "lines"'],
    [() => new ValueJsonHandler({ indent: 1 }), TypeError, 'ValueJsonHandler: unknown option'],
    [() => parseStream('1', idle, { signal: 1 }), TypeError, 'signal must be an AbortSignal'],
    [() => select(Promise.resolve('1'), '$'), TypeError, 'Await the promise first'],
    [() => select(null, '$'), TypeError, 'select: source must be'],
    [() => select(used, '$'), TypeError, 'has been read already'],
    [() => selectSync('1', ['$', 1]), TypeError, 'selectSync: path must be a string, got 1'],
    [
      () => transform('1', { $: 1 }),
      TypeError,
      'the rule for $ must be a function, REMOVE or KEEP',
    ],
    [() => transform('1', new Map()), TypeError, 'rules must be a plain object'],
    [
      () => transform('1', {}, { indent: 2, documents: 'lines' }),
      RangeError,
      'indent must be left out',
    ],
  ])('%s', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });

  it.each([
    ['items[*]', 'invalid', 'expected $'],
    ['$.a-b', 'invalid', "['a-b']"],
    ['$[?@.a == $.b]', 'unsupported', '$ inside a filter'],
    ['$[?@.a = 1]', 'invalid', 'an operator such as =='],
    ['$[::-1]', 'unsupported', 'a negative step'],
  ])('the path %s', (path, code, advice) => {
    expect(errorOf(() => select('1', path))).toMatchObject({
      name: 'JsonPathError',
      code,
      message: expect.stringContaining(advice),
    });
  });
});
