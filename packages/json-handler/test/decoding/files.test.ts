// JSON as people and programs save it.
import {
  IdleJsonHandler,
  JsonParser,
  parse,
  parseValue,
  TextJsonHandler,
  ValueJsonHandler,
} from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { describeEachLexer } from '../support/lexers.js';
import { chunked, errorOf, eventsOf, utf8, valuesOf } from '../support/outcomes.js';

const inAnyChunks = (input) => [input, ...[1, 2, 3].map((size) => [...chunked(input, size)])];
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();

describeEachLexer('encodings', () => {
  const text = '{"name": "Zoë 地 😀",\r\n "n": 1}';

  it.each([
    ['a string', String],
    ['UTF-8', utf8],
    ['UTF-16LE', utf16le],
    ['UTF-16BE', utf16be],
  ])('%s is read with and without a mark', (_name, encode) => {
    for (const mark of ['', '\ufeff']) {
      for (const input of inAnyChunks(encode(mark + text)))
        expect(parseValue(input)).toEqual(JSON.parse(text));
      for (const input of inAnyChunks(encode(`${mark}7`))) expect(parseValue(input)).toBe(7);
      for (const input of inAnyChunks(encode(`${mark}1\r\n\r\n${mark}2\n \n3`))) {
        expect(valuesOf(input, '$', { documents: 'lines' })).toEqual({ kept: [1, 2, 3] });
      }
    }
  });

  it('a mark inside a string stays', () => {
    expect(parse(utf8('["\ufeffa"]'), new ValueJsonHandler())).toEqual(['\ufeffa']);
  });

  it('half a surrogate pair survives in a string or in UTF-16', () => {
    const odd = '{"\ud800": ["\udc00\ud800", "😀\ud83d", "한 long enough for the batch \udfff"]}';
    for (const input of [...inAnyChunks(odd), ...inAnyChunks(utf16le(odd))]) {
      expect(parseValue(input, {})).toEqual(JSON.parse(odd));
      expect(parse(input, new ValueJsonHandler())).toEqual(JSON.parse(odd));
    }
  });

  it.each([
    ['windows-1252', [0x22, 0x80, 0x93, 0xe9, 0x22], '€“é'],
    ['latin1', [0x22, 0xe9, 0x22], 'é'],
    ['shift_jis', [0x22, 0x95, 0x5c, 0x22], '表'],
    ['utf-16', [0x22, 0, 0xe9, 0, 0x22, 0], 'é'],
    ['windows-1252', [...utf8('\ufeff"é"')], 'é'],
  ])('the label %s is followed, unless a mark says otherwise', (encoding, bytes, value) => {
    for (const input of inAnyChunks(Uint8Array.from(bytes)))
      expect(parseValue(input, { encoding })).toBe(value);
  });

  it('a byte that the code page lacks is refused', () => {
    for (const input of inAnyChunks(Uint8Array.of(...utf8('[1,"'), 0xff, 0x22, 0x5d))) {
      expect(valuesOf(input, '$[*]', { encoding: 'shift_jis' })).toMatchObject({
        kept: [1],
        error: { code: 'encoding', offset: 4 },
      });
    }
  });

  it('chunks may be of mixed kinds, but not inside a character', () => {
    expect(parseValue([utf8('['), '"é', utf8('é"'), ']'])).toEqual(['éé']);
    expect(errorOf(() => parseValue([utf8('["é').subarray(0, 3), 'a"]'])).code).toBe('encoding');
  });

  it.each([utf8, utf16le])('the buffer of a chunk may be reused', (encode) => {
    const parser = new JsonParser(new ValueJsonHandler());
    const buffer = Buffer.alloc(1);
    for (const byte of encode(`\ufeff${text}`)) parser.write(buffer.fill(byte));
    expect(parser.end()).toEqual(JSON.parse(text));
  });
});

describe('several documents', () => {
  it.each([
    ['many', '{}[]"a"1 2\ntrue', [{}, [], 'a', 1, 2, true]],
    ['many', '\x1e{\n}\n\x1e\x1e7\n', [{}, 7]],
    ['many', ' \n', []],
    ['lines', '', []],
    ['lines', '\n1\r\n\t\r\n[2] \n', [1, [2]]],
  ])('%s: %j', (documents, text, kept) => {
    for (const input of inAnyChunks(text))
      expect(valuesOf(input, '$', { documents })).toEqual({ kept });
  });

  it.each([
    ['many', '01', 'malformed'],
    ['many', '12-3', 'malformed'],
    ['many', '\x1e12\x1e3\n', 'malformed'],
    ['many', '1,2', 'malformed'],
    ['lines', '1 2\n', 'extra-document'],
    ['lines', '{\n}\n', 'truncated'],
    ['lines', '"a\n', 'truncated'],
  ])('%s refuses %j', (documents, text, code) => {
    for (const input of inAnyChunks(text))
      expect(eventsOf(input, { documents }).error.code).toBe(code);
  });

  it('are never dropped by what builds one value', () => {
    const options = { documents: 'many' };
    for (const text of ['', '1 2', '[] [']) {
      expect(() => parse(text, new ValueJsonHandler(), options)).toThrow("select(source, '$')");
    }
    for (const text of ['', '1 2'])
      expect(() => parseValue(text, options)).toThrow("select(source, '$')");
    expect(parseValue('1\n', options)).toBe(1);
  });
});

describe('onInvalidLine', () => {
  const bytes = Uint8Array.of(
    ...utf8('[1]\n[2, oops]\n[3, 1e999]\n[4, "'),
    0xe9,
    ...utf8('"]\n[5] 6\n[7]\n[8, 9'),
  );
  const expected = [
    ['malformed', 2, 8],
    ['number-range', 3, 18],
    ['encoding', 4, 30],
    ['extra-document', 5, 38],
    ['truncated', 7, 49],
  ];

  function skipping(read, options) {
    const errors = [];
    const onInvalidLine = ({ code, line, offset }) => errors.push([code, line, offset]);
    return [read({ ...options, documents: 'lines', onInvalidLine }), errors];
  }

  it('gets each error, and none of the matches or events of that line come', () => {
    class Longs extends IdleJsonHandler {
      seen = [];
      onLong = (value) => this.seen.push(value);
      getResult = () => this.seen;
    }
    for (const input of inAnyChunks(bytes)) {
      expect(skipping((options) => valuesOf(input, '$[*]', options).kept)).toEqual([
        [1, 7],
        expected,
      ]);
      expect(skipping((options) => parse(input, new Longs(), options))).toEqual([[1, 7], expected]);
    }
  });

  it('holds a line up to maxMatchSize', () => {
    for (const input of inAnyChunks('[1]\n[2, 2]\n[333]\n')) {
      const read = (options) => parse(input, new TextJsonHandler(), options);
      expect(skipping(read, { maxMatchSize: 5 })).toEqual([
        '[1]\n[333]\n',
        [['max-match-size', 2, 9]],
      ]);
    }
  });

  it('takes lines that are longer than a window', () => {
    const line = JSON.stringify(Array(40_000).fill('é'));
    const read = (options) => parse(utf8(`${line}\n${line}x\n0`), new TextJsonHandler(), options);
    expect(skipping(read)[0]).toBe(`${line}\n0\n`);
  });

  it('may throw, to stop', () => {
    const onInvalidLine = (error) => {
      throw error;
    };
    expect(valuesOf('1\nx\n2', '$', { documents: 'lines', onInvalidLine })).toMatchObject({
      kept: [1],
      error: { line: 2 },
    });
  });

  it("does not get what the user's own code throws", () => {
    const numbers = () => parseValue('nested');
    const read = (options) => valuesOf('1\n', '$', options).error.code;
    expect(skipping(read, { numbers })).toEqual(['malformed', []]);
  });
});

describe('jsonc', () => {
  const options = { syntax: 'jsonc' };

  it('has comments anywhere, and trailing commas', () => {
    const text = '// é\r/***/{/*/*/"a"/**/:/**/[1/**/,/* ] */],"b"://\n"/* no */",/**/}// end';
    for (const input of inAnyChunks(utf8(text))) {
      expect(parseValue(input, options)).toEqual({ a: [1], b: '/* no */' });
      expect(parse(input, new TextJsonHandler(), options)).toBe('{"a":[1],"b":"/* no */"}');
    }
    expect(valuesOf('1 // one\n// none\n2', '$', { ...options, documents: 'lines' })).toEqual({
      kept: [1, 2],
    });
  });

  it.each([
    '[,]',
    '{,}',
    '[1,,]',
    '{"a":}',
    '[1,}',
    '{"a":1,]',
    '1 /* open',
    '1 /',
    '/ 1',
    '// only',
    '[1/**/2]',
  ])('refuses %s', (text) => {
    for (const input of inAnyChunks(text))
      expect(eventsOf(input, options).error.name).toBe('JsonSyntaxError');
  });
});
