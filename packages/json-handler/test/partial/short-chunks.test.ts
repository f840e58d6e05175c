import { parseValue, PartialJsonParser } from '@x/json-handler';
import { countAlive } from '@x/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chunked, errorOf, utf8 } from '../support/outcomes.js';
import { workOf } from '../support/work.js';

const records = (count) =>
  JSON.stringify(
    Array.from({ length: count }, (_, id) => ({
      id,
      text: `é地😀 "${id}"${' and on'.repeat(id % 4 ? 0 : 9)}`,
      more: [true, -0.5],
    })),
    null,
    1,
  );

function placeOf(error) {
  const { code, message, offset, line, column, path } = error ?? {};
  return { code, message, offset, line, column, path };
}

/** What a parser shows after each chunk and at the end, when `between` runs before each. */
function historyOf(chunks, options, between) {
  const parser = new PartialJsonParser(options);
  const values = [];
  try {
    for (const chunk of chunks) {
      between();
      parser.write(chunk);
      values.push(parser.value);
    }
    return { values, result: parser.end() };
  } catch (error) {
    return { values, last: parser.value, error: placeOf(error) };
  }
}

const takeTheWorkspace = () => new PartialJsonParser().write('[[{"x":"other');

it('short chunks share a window', () => {
  const chunks = [...chunked(records(100), 8)];
  const { result, count } = workOf(() => historyOf(chunks, {}, () => {}).result);
  expect(result).toEqual(JSON.parse(chunks.join('')));
  expect(count('read a window')).toBeLessThan(chunks.length / 20);
});

it('the chunks of a long string need no window, to the same snapshots and places', () => {
  const text = `["${'Some plain words. '.repeat(20)}\\n${'More of them. '.repeat(20)}" x`;
  const { result, count } = workOf(() => historyOf(chunked(text, 8), {}, () => {}));
  expect(count('pass text on')).toBeGreaterThan(70);
  expect(result).toEqual(historyOf(chunked(utf8(text), 8), {}, () => {}));
});

it('a parser shows the same, whenever another takes its window', () => {
  const damage = fc.constantFrom('', '', 'x', '"', '\\', '\n', '/*c*/', '"id":1,', '[[[[', '1e999');
  const options = fc.record(
    {
      syntax: fc.constant('jsonc'),
      uniqueNames: fc.constant(true),
      maxDepth: fc.integer({ min: 2, max: 5 }),
      maxStringLength: fc.integer({ min: 8, max: 90 }),
      maxMatchSize: fc.nat(5000),
    },
    { requiredKeys: [] },
  );
  const cases = [fc.nat(40), fc.nat(), damage, fc.integer({ min: 1, max: 40 }), fc.boolean()];
  fc.assert(
    fc.property(...cases, options, (count, place, inserted, size, asBytes, chosen) => {
      const good = `\ufeff${records(count)}`;
      const at = place % good.length;
      const text = good.slice(0, at) + inserted + good.slice(at);
      const chunks = [...chunked(asBytes ? utf8(text) : text, size)];
      const alone = historyOf(chunks, chosen, () => {});
      expect(historyOf(chunks, chosen, takeTheWorkspace)).toEqual(alone);
    }),
    { numRuns: 60 },
  );
});

it('an error many windows into the input has its place', () => {
  const text = `${records(200).slice(0, -2)} x`;
  const { error } = historyOf(chunked(text, 7), {}, () => {});
  expect(error).toEqual(placeOf(errorOf(() => parseValue(text))));
});

it('a function for numbers may itself use a parser', () => {
  const numbers = (text) => (takeTheWorkspace(), Number(text));
  const text = records(30);
  expect(historyOf(chunked(text, 5), { numbers }, () => {}).result).toEqual(JSON.parse(text));
});

it('a parser that is left unfinished can be collected, with its value and options', async () => {
  const references = (() => {
    const numbers = (text) => Number(text);
    const parser = new PartialJsonParser({ numbers });
    parser.write('[{"a":1},"cut');
    return [parser, parser.value[0], numbers].map((kept) => new WeakRef(kept));
  })();
  expect(await countAlive(references)).toBe(0);
});
