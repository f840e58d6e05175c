import * as library from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { damaged, jsonText } from '../../fuzz/inputs.js';
import { outcomeOf } from '../../fuzz/properties.js';
import { workOf } from '../support/work.js';

const outcomeFor = (input) => outcomeOf(library, (keep) => keep(library.parseValue(input)));

/** Holds a whole input to its chunks, which the lexer reads, and says whether it did without that. */
function goesWithoutLexer(input) {
  const { result: outcome, count } = workOf(() => outcomeFor(input));
  expect(outcome).toEqual(outcomeFor([input]));
  return count('read a window') === 0 && outcome.error === undefined;
}

it.each([
  ['any document', damaged(jsonText)],
  [
    'long runs of digits',
    fc
      .tuple(
        fc.constantFrom('#', '[#]', '{"a":#,"b":#}', '["#"]', '["a #"]', '[0.#]', '[#e2]', '[1e#]'),
        fc.stringMatching(/^-?0?\d{14,21}$/),
      )
      .map(([shape, digits]) => Buffer.from(shape.replaceAll('#', digits))),
  ],
])('a short message of %s is read as the lexer reads it', (_, message) => {
  let shortCuts = 0;
  fc.assert(
    fc.property(message, fc.boolean(), (bytes, asText) => {
      if (goesWithoutLexer(asText ? bytes.toString() : bytes)) shortCuts++;
    }),
    { numRuns: 300 },
  );
  expect(shortCuts).toBeGreaterThan(30);
});

it.each([
  ['[123456789012345678]', true],
  ['[0123456789012345678]', false],
  ['[-0123456789012345678]', false],
  [`0.${'1'.repeat(998)}`, true],
  [`0.${'1'.repeat(999)}`, false],
  ['['.repeat(500) + ']'.repeat(500), true],
  ['['.repeat(1001) + ']'.repeat(1001), false],
])('the short cut passes no limit and no leading zero (%#)', (text, isTaken) => {
  expect(goesWithoutLexer(text)).toBe(isTaken);
});
