import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  JsonParser,
  parseStream,
  SelectJsonHandler,
  selectMatches,
  selectStringPieces,
  TeeJsonHandler,
} from '@x/json-handler';
import { growthSince, retainedBytes } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chunkSizes, cut, jsonPath, jsonText } from '../../fuzz/inputs.js';
import { chunked, collect, utf8 } from '../support/outcomes.js';

describe('selectStringPieces', () => {
  it('gives the strings that selectMatches gives, in pieces that cut no character', async () => {
    const path = fc.oneof(
      jsonPath.map(({ text }) => text),
      fc.constantFrom('$..*', '$..[?@ > ""]', '$..[-1]'),
    );
    const property = fc.asyncProperty(jsonText, path, chunkSizes, async (text, path, sizes) => {
      const options = { numbers: 'number' };
      const matches = await collect(selectMatches(text, path, options));
      const strings = [];
      let value = '';
      for await (const piece of selectStringPieces(cut(utf8(text), sizes), path, options)) {
        expect(
          /^[\ud800-\udbff][\udc00-\udfff]/.test(value.slice(-1) + piece.text) && value !== '',
        ).toBe(false);
        value += piece.text;
        if (!piece.isLast) continue;
        strings.push({ value, path: piece.path, selector: path });
        value = '';
      }
      expect(strings).toEqual(matches.filter((match) => typeof match.value === 'string'));
    });
    await fc.assert(property);
  });

  it('gives a piece before the string has ended, and holds to maxStringLength', async () => {
    const pieces = selectStringPieces(['[1e999, "abc', 'defg"]'], '$[*]', { maxStringLength: 5 });
    expect((await pieces.next()).value).toEqual({ text: 'abc', path: [1], isLast: false });
    await expect(pieces.next()).rejects.toMatchObject({ code: 'max-string-length' });
  });
});

it.each([
  ['skips', (onMatch) => new SelectJsonHandler('$.id', onMatch)],
  [
    'has no field for',
    (onMatch) => new SelectJsonHandler('$', onMatch, { fields: { id: '@.id' } }),
  ],
  ['only requires', (onMatch) => new SelectJsonHandler('$.id', onMatch, { required: true })],
  [
    'skips in events',
    (onMatch) => new TeeJsonHandler(new SelectJsonHandler(['$.id', '$.a[-1]'], onMatch)),
  ],
])('holds nothing of a string that a selection %s', async (_case, handlerOf) => {
  let matches = 0;
  const parser = new JsonParser(handlerOf(() => matches++));
  const piece = utf8('x'.repeat(65_536));
  parser.write('{"blob": "');
  const before = retainedBytes();
  for (let count = 0; count < 200; count++) parser.write(piece);
  expect(await growthSince(before, 4e6)).toBeLessThan(4e6);
  parser.write('", "id": 1}');
  parser.end();
  expect(matches).toBe(1);
});

describe.each([
  ['nested matches', '$..*', {}, [[1, [2]], 1, [2], 2, 'text']],
  ['held matches', '$[?@ != 0][-2:]', {}, [1, [2]]],
  ['fields', '$[*]', { fields: { a: '@[0]' } }, [{ a: 1 }, { a: undefined }]],
])('under awaitHandler, SelectJsonHandler with %s', (_case, path, options, expected) => {
  const run = (onMatch) =>
    parseStream(chunked('[[1, [2]], "text"]', 4), new SelectJsonHandler(path, onMatch, options), {
      awaitHandler: true,
    });

  it('makes one call at a time, and ends after the last', async () => {
    const log = [];
    await run(async ({ value }) => {
      log.push(value);
      await nextTurn();
      log.push('done');
    });
    expect(log).toEqual(expected.flatMap((value) => [value, 'done']));
  });

  it('fails with a rejection, and calls no more', async () => {
    let calls = 0;
    await expect(run(() => Promise.reject(++calls))).rejects.toBe(1);
    await nextTurn();
    expect(calls).toBe(1);
  });
});
