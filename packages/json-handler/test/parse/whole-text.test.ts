import * as library from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { damaged, jsonText } from '../../fuzz/inputs.js';
import { outcomeOf } from '../../fuzz/properties.js';
import { workOf } from '../support/work.js';

/** Holds a string to the same text as a chunk, and says whether it went to `JSON.parse` whole. */
function goesWhole(text, options = {}) {
  const outcomeFor = (input) =>
    outcomeOf(library, (keep) => keep(library.parseValue(input, options)));
  const { result, count } = workOf(() => outcomeFor(text));
  expect(result).toEqual(outcomeFor([text]));
  return count('parse a whole text') === 1;
}

it('a string is built as its chunks are, under any options', () => {
  const options = fc.constantFrom(
    {},
    { numbers: 'number' },
    { numbers: String },
    { duplicateNames: 'first' },
    { uniqueNames: true },
    { maxDepth: 2 },
    { maxStringLength: 3 },
    { maxMatchSize: 20 },
    { fenced: true },
    { revive: { '$..*': (value, keys) => [keys, value] } },
    { revive: { '$[?@]': (value) => [value] } },
  );
  let wholes = 0;
  fc.assert(
    fc.property(damaged(jsonText), options, (text, options) => {
      if (goesWhole(text.toString(), options)) wholes++;
    }),
    { numRuns: 500 },
  );
  expect(wholes).toBeGreaterThan(20);
});

it.each([
  ['"😀"', true],
  ['12345678901234567890', false],
  ['1e999', false],
  ['1,', false],
])('a long string that ends in %s goes whole: %s', (last, expected) => {
  expect(goesWhole(`[${'"é😀",'.repeat(15_000)}${last}]`)).toBe(expected);
});

it('no option of a query that the options inherit is taken', () => {
  const options = Object.create({ where: '@.z', fields: { b: '@.a' }, required: true });
  expect(library.parseValue('{"a":1}', options)).toEqual({ a: 1 });
  expect(library.parseValue(['{"a":1}'], options)).toEqual({ a: 1 });
});
