import { select, selectText, transform } from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chunkSizes, cut, jsonText } from '../../fuzz/inputs.js';
import { condition, denseValue, fieldPaths, queryPath } from '../../fuzz/queries.js';
import { chunked, collect, textOf } from '../support/outcomes.js';

const textsOf = (...all) => collect(selectText(...all));

it('keeps digits, the order of names and repeated names', async () => {
  const text =
    '[{"b": 1.0, "10": 1e999, "2": [ ], "b": -0}, "\\u00e9\\/\\ud800", 12345678901234567890]';
  expect(await textsOf(text, '$[*]')).toEqual([
    '{"b":1.0,"10":1e999,"2":[],"b":-0}',
    '"é/\\ud800"',
    '12345678901234567890',
  ]);
});

it('drops comments and trailing commas', async () => {
  const text = '{"a": [1, /* one */ 2,], // two\n}';
  expect(await textsOf(text, ['$', '$.a'], { syntax: 'jsonc' })).toEqual(['{"a":[1,2]}', '[1,2]']);
});

it('gives what stringifying the matches of select gives', async () => {
  const options = fc.record({ where: condition, fields: fieldPaths }, { requiredKeys: [] });
  const path = fc.oneof(queryPath, fc.constantFrom('$', '$..*', '$.*'));
  await fc.assert(
    fc.asyncProperty(denseValue, path, options, chunkSizes, async (value, path, options, sizes) => {
      const text = JSON.stringify(value, null, 1);
      const expected = (await collect(select(text, path, options))).map((v) => JSON.stringify(v));
      expect(await textsOf(text, path, options)).toEqual(expected);
      expect(await textsOf(cut(text, sizes), path, options)).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

it('spells a document as transform does', async () => {
  await fc.assert(
    fc.asyncProperty(jsonText, chunkSizes, async (text, sizes) => {
      expect(await textsOf(cut(text, sizes), '$')).toEqual([await textOf(transform(text, {}))]);
    }),
  );
});

it('copies matches and strings that span windows', async () => {
  const inner = { long: 'é\n'.repeat(100_000), list: Array(50_000).fill({ n: 1 }) };
  const text = JSON.stringify([inner, 1]);
  const expected = [inner, inner.long, inner.list, 1].map((value) => JSON.stringify(value));
  expect(await textsOf(chunked(text, 50_001), ['$[*]', '$[0].*'])).toEqual(expected);
});

it('skips a bad line, but not one with a number that no double holds', async () => {
  const lines = [];
  const options = { documents: 'lines', onInvalidLine: (_, text) => lines.push(text) } as const;
  expect(await textsOf('[1e999]\n[1,]\n2', '$', options)).toEqual(['[1e999]', '2']);
  expect(lines).toEqual(['[1,]']);
});

it('gives the matches before an error, and none that is cut', async () => {
  const texts = selectText('[[1], [2, 3', '$[*]');
  expect((await texts.next()).value).toBe('[1]');
  await expect(texts.next()).rejects.toMatchObject({ code: 'truncated' });
  const tooLarge = textsOf('[[1, 2, 3]]', '$[*]', { maxMatchSize: 4 });
  await expect(tooLarge).rejects.toMatchObject({ code: 'max-match-size' });
});

it('refuses an option that needs built values', () => {
  expect(() => selectText('1', '$', { schema: {} } as never)).toThrow(/schema/);
});
