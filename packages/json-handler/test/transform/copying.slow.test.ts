import {
  KEEP,
  parse,
  rawNumber,
  REMOVE,
  ReplaceJsonHandler,
  TextJsonHandler,
} from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chunkSizes, cut, damaged, jsonPath, jsonText, parseOptions } from '../../fuzz/inputs.js';
import { denseValue, queryPath } from '../../fuzz/queries.js';
import { describeEachLexer } from '../support/lexers.js';
import { byTransform } from './outcome.js';
import { workOf } from '../support/work.js';

const RUNS = 300;

/** Each gets a log, so that the two ways must also call their rules alike. */
const RULES = [
  () => REMOVE,
  () => KEEP,
  (log) => (value, path) => (log.push([value, path]), KEEP),
  (log) => (value, path) => (log.push([value, path]), path.length % 2 ? REMOVE : { was: [value] }),
  (log) => (value) => [KEEP, REMOVE, value, 'é\n\ud800'][log.push(value) % 4],
];
const path = fc.oneof(
  jsonPath.map(({ text }) => text),
  queryPath,
  fc.constantFrom('$..*', '$.*'),
);
const document = fc.oneof(
  jsonText,
  denseValue.map((value) => JSON.stringify(value)),
);
const ruleMakers = fc.array(fc.tuple(path, fc.constantFrom(...RULES)), { maxLength: 3 });
const rulesOf = (makers, log) =>
  Object.fromEntries(makers.map(([text, make]) => [text, make(log)]));
const indents = fc.constantFrom(undefined, undefined, 2, '\t ');

/** The plain way, on which all goes through events. */
function byEvents(input, rules, { indent, ...options }) {
  let text = '';
  const writer = new TextJsonHandler({ indent, write: (piece) => (text += piece) });
  try {
    parse(input, new ReplaceJsonHandler(writer, rules), options);
    return { text };
  } catch ({ code, offset }) {
    writer.getResult();
    return { text, error: { code, offset } };
  }
}

describeEachLexer('transform, which copies bytes', () => {
  it('writes what events would, for any spelling, rules and cuts', async () => {
    let copied = 0;
    const numbers = fc.constantFrom('auto', 'auto', 'number', rawNumber);
    await fc.assert(
      fc.asyncProperty(
        document,
        ruleMakers,
        chunkSizes,
        indents,
        numbers,
        async (text, makers, sizes, indent, numbers) => {
          const calls = [];
          const expected = byEvents(text, rulesOf(makers, calls), { indent, numbers });
          for (const input of [text, cut(text, sizes)]) {
            const log = [];
            const { result, count } = await workOf(() =>
              byTransform(input, rulesOf(makers, log), { indent, numbers }),
            );
            expect(result).toEqual(expected);
            copied += count('copy a token');
            expect(log).toEqual(calls);
          }
        },
      ),
      { numRuns: RUNS },
    );
    expect(copied).toBeGreaterThan(RUNS);
  });

  it('fails where events would, and after the same text however the input is cut', async () => {
    const several = fc
      .array(document, { minLength: 1, maxLength: 3 })
      .map((texts) => texts.join('\n'));
    await fc.assert(
      fc.asyncProperty(
        damaged(several),
        ruleMakers,
        chunkSizes,
        parseOptions,
        async (bytes, makers, sizes, options) => {
          const expected = byEvents(bytes, rulesOf(makers, []), options);
          const whole = await byTransform(bytes, rulesOf(makers, []), options);
          expect(whole.error).toEqual(expected.error);
          // The events also give the start of a string that is broken.
          expect(expected.error ? expected.text.slice(0, whole.text.length) : expected.text).toBe(
            whole.text,
          );
          expect(await byTransform(cut(bytes, sizes), rulesOf(makers, []), options)).toEqual(whole);
        },
      ),
      { numRuns: RUNS },
    );
  });
});
