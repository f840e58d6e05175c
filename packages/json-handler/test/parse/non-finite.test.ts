import {
  parse,
  parseValue,
  RecordingJsonHandler,
  TeeJsonHandler,
  ValidatingJsonHandler,
  ValueJsonHandler,
} from '@x/json-handler';
import { expect, it } from 'vitest';
import { describeEachLexer } from '../support/lexers.js';
import { chunked, eventsOf, utf8, valuesOf } from '../support/outcomes.js';

const allowNonFinite = true;
// This is what Python's json.dumps writes.
const text = '{"a": [NaN, Infinity, -Infinity, 1.5, "NaN"], "id": 9007199254740993}';
const a = [NaN, Infinity, -Infinity, 1.5, 'NaN'];

describeEachLexer('allowNonFinite', () => {
  it.each([1, 2, 3, 5, 8, 99])('reads the three words in chunks of %i', (size) => {
    const chunks = [...chunked(utf8(text), size)];
    const expected = { a, id: 9007199254740993n };
    expect(parseValue(chunks, { allowNonFinite })).toEqual(expected);
    const checked = new ValidatingJsonHandler(new TeeJsonHandler(new ValueJsonHandler()));
    expect(parse(chunks, checked, { allowNonFinite })).toEqual([expected]);
    expect(valuesOf(chunks, '$.a[*]', { allowNonFinite, numbers: 'number' })).toEqual({ kept: a });
    const options = { allowNonFinite, documents: 'lines', onInvalidLine: expect.unreachable };
    const lines = [...chunked('NaN\n-Infinity\nInfinity', size)];
    expect(valuesOf(lines, '$', options)).toEqual({ kept: [NaN, -Infinity, Infinity] });
    expect(eventsOf(lines, options).kept).toHaveLength(9);
  });

  it.each([
    ['[Nan]', 'malformed', 3],
    ['[nan]', 'malformed', 2],
    ['[-NaN]', 'malformed', 2],
    ['[+Infinity]', 'malformed', 1],
    ['[Infinite]', 'malformed', 8],
    ['[Infinity1]', 'malformed', 9],
    ['{NaN:1}', 'malformed', 1],
    ['-Infinit', 'truncated', 8],
    ['1 NaN', 'extra-document', 2],
    ['1e999', 'number-range', 0],
  ])('still refuses %s', (input, code, offset) => {
    for (const size of [1, 99]) {
      const { error } = valuesOf(chunked(input, size), '$', { allowNonFinite });
      expect(error).toMatchObject({ code, offset });
    }
  });
});

it('gives them as doubles, even where other numbers come as text', () => {
  expect(parseValue('[NaN, 1.0]', { allowNonFinite, numbers: String })).toEqual([NaN, '1.0']);
  const [, event] = parse('-Infinity', new RecordingJsonHandler(), { allowNonFinite });
  expect(event).toEqual({ type: 'double', value: '-Infinity' });
});

it('must be a boolean', () => {
  expect(() => parseValue('1', { allowNonFinite: 1 })).toThrow('allowNonFinite must be a boolean');
});
