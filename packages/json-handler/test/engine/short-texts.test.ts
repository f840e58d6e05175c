// The short cuts for the few characters of a slow stream's chunk, each held to the plain way.
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { decodeName } from '../../src/tape/short-names.js';
import { unescapeChecked } from '../../src/tape/unescape.js';
import { utf8 } from '../support/outcomes.js';

afterEach(() => vi.restoreAllMocks());

const nameOf = (text) => {
  const bytes = utf8(`"${text}"`);
  return decodeName(bytes, 1, bytes.length - 1);
};

it('a name is decoded as it is, whichever came before it', () => {
  // The hash does not tell Aa from BB.
  const name = fc.stringMatching(/^(Aa|BB|é|Ã©|地|😀){0,20}$/u);
  fc.assert(
    fc.property(fc.array(name, { size: 'medium' }), (names) => {
      expect(names.map(nameOf)).toEqual(names);
    }),
  );
});

it('a name that comes again is not made again', () => {
  nameOf('heading');
  const make = vi.spyOn(String, 'fromCharCode');
  const [again, other] = [nameOf('heading'), nameOf('paragraphs')];
  expect(make).toHaveBeenCalledTimes(1);
  expect([again, other]).toEqual(['heading', 'paragraphs']);
});

it('escapes are undone as JSON.parse does, and without it in a short text', () => {
  const parse = vi.spyOn(JSON, 'parse');
  fc.assert(
    fc.property(fc.stringMatching(/^([nué]|\\["\\/bfnrt]|\\u005c){0,24}$/), (text) => {
      const expected = JSON.parse(`"${text}"`);
      parse.mockClear();
      expect(unescapeChecked(text)).toBe(expected);
      if (text.length <= 32 && !text.includes('u005c')) expect(parse).not.toHaveBeenCalled();
    }),
  );
});
