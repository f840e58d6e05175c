import { JsonSyntaxError, parseValue } from '@x/json-handler';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { chunkSizes, cut } from '../../fuzz/inputs.js';
import { chunked, errorOf, valuesOf } from '../support/outcomes.js';

const quoted = (hex) => Buffer.from(`22${hex}22`, 'hex');
const cutsOf = (bytes) => [1, 2, 3, 99].map((size) => chunked(bytes, size));

// The bytes are those of Python's codecs.
it.each([
  ['shift_jis', '955cb17f82a0', '表ｱ\x7fあ'],
  ['euc-jp', 'c9bd8eb18fb0a1', '表ｱ丂'],
  ['euc-kr', 'c7d1b1db', '한글'],
  ['big5', 'b35ca55c', '許功'],
  ['gbk', 'd6d09439fc36', '中😀'],
  ['gb18030', '8431a4379439fc3681308130', '\ufffd😀\x80'],
  ['iso-2022-jp', '1b24422422493d1b284261', 'あ表a'],
])('every character of %s is read, wherever it is cut', (encoding, hex, text) => {
  for (const chunks of cutsOf(quoted(hex))) expect(parseValue(chunks, { encoding })).toBe(text);
});

it.each([
  ['shift_jis', '82'],
  ['shift_jis', '85ff'],
  ['euc-jp', '8fb0'],
  ['euc-jp', '8130'],
  ['euc-kr', '80'],
  ['big5', 'ff'],
  ['gb18030', '813081'],
  ['gb18030', '8130'],
  ['gbk', 'ff'],
  ['iso-2022-jp', 'e9'],
])('%s refuses %s, wherever it is cut', (encoding, hex) => {
  for (const chunks of cutsOf(quoted(`61${hex}`))) {
    const error = errorOf(() => parseValue(chunks, { encoding }));
    expect(error).toBeInstanceOf(JsonSyntaxError);
    expect(error).toMatchObject({ code: 'encoding', offset: 2 });
  }
});

it.each([
  ['euc-kr', '8c63', '똠'],
  ['big5', '8740', '䏰'],
])('an extension of %s is read rightly, or refused', (encoding, hex, text) => {
  for (const chunks of cutsOf(quoted(hex))) {
    const { kept, error } = valuesOf(chunks, '$', { encoding });
    expect([text, 'encoding']).toContain(error?.code ?? kept[0]);
  }
});

it('a broken character spoils one line, and the end inside one is an error', () => {
  const bytes = Buffer.from('"\x82\n"\x82\xa0"\n"\x82', 'latin1');
  for (const chunks of cutsOf(bytes)) {
    const codes = [];
    const onInvalidLine = ({ code }) => codes.push(code);
    const options = { encoding: 'shift_jis', documents: 'lines', onInvalidLine };
    expect(valuesOf(chunks, '$', options)).toEqual({ kept: ['あ'] });
    expect(codes).toEqual(['encoding', 'truncated']);
  }
});

it('any bytes give the same in any chunks', () => {
  const encoding = fc.constantFrom('shift_jis', 'euc-jp', 'euc-kr', 'big5', 'gbk', 'iso-2022-jp');
  const piece = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.constantFrom('61', '35', '2422', 'b0a1', 'e0b0', '1b2442', '1b2842'),
    },
    fc.nat(255).map((byte) => byte.toString(16).padStart(2, '0')),
  );
  fc.assert(
    fc.property(encoding, fc.array(piece), chunkSizes, (label, pieces, sizes) => {
      const bytes = quoted(pieces.join(''));
      const expected = valuesOf(bytes, '$', { encoding: label });
      for (const chunks of [cut(bytes, sizes), chunked(bytes, 1)]) {
        expect(valuesOf(chunks, '$', { encoding: label })).toEqual(expected);
      }
    }),
    { numRuns: 500 },
  );
});

it('good text is decoded in one call', () => {
  const decode = vi.spyOn(TextDecoder.prototype, 'decode');
  expect(parseValue(quoted('82a0'.repeat(4)), { encoding: 'shift_jis' })).toBe('ああああ');
  expect(decode.mock.contexts.filter(({ encoding }) => encoding === 'shift_jis')).toHaveLength(1);
  decode.mockRestore();
});
