import { describeValue, parse, rawNumber, stringify, TextJsonHandler } from '@x/json-handler';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workOf } from '../support/work.js';

describe('the text buffer', () => {
  it('writes short numbers digit by digit, and as String does', () => {
    const digits = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.integer({ min: -99, max: 99 }));
    const number = fc
      .tuple(digits, fc.nat(12))
      .map(([whole, places]) => Number(`${whole}e-${places}`));
    const edges = [1e-6, 9.99e-7, 999_999.999_999_999, 1e6 + 0.5, 1e9, 1e15 - 1, 1e15, 0.1 + 0.2];
    const { count } = workOf(() =>
      fc.assert(
        fc.property(number, (value) => stringify(value) === String(value)),
        { numRuns: 3000, examples: edges.map((edge) => [edge]) },
      ),
    );
    expect(count('spell a number')).toBeGreaterThan(0);
    expect(count('spell a number')).toBeLessThan(2000);
  });

  it('writes strings of any length and any code units as JSON.stringify does', () => {
    const unit = fc.constantFrom(
      ...'aé地"\\\n\0\x7f\u2028\ufeff',
      '\ud83d',
      '\ude00',
      'x'.repeat(520),
    );
    fc.assert(
      fc.property(fc.array(fc.string({ unit }), { maxLength: 200, size: 'max' }), (strings) => {
        const value = strings.map((text) => ({ [text]: text }));
        return stringify(value) === JSON.stringify(value);
      }),
      { numRuns: 30 },
    );
  });

  it('serves a writer that runs inside another', () => {
    const value = ['before', { toJSON: () => stringify(['inner']) }, 'after'];
    expect(stringify(value)).toBe(JSON.stringify(value));
  });
});

describe('plain members, which are written without events', () => {
  it('give the text that events give, among members of any other kind', () => {
    class Point {
      x = [1];
    }
    const odd = fc.constantFrom(
      undefined,
      new Date(0),
      new Point(),
      2n ** 64n,
      rawNumber('1.0'),
      -0,
      1e21,
      Object('a'),
      { ['n'.repeat(1100)]: [] },
      'x'.repeat(9000),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.jsonValue({ maxDepth: 1, stringUnit: 'binary' }),
        odd,
        fc.array(tie('value')),
        fc.dictionary(fc.string(), tie('value')),
      ),
    }));
    fc.assert(
      fc.property(
        value,
        fc.constantFrom(0, 0, 2, '\t ', 10),
        fc.nat(110),
        (inner, indent, depth) => {
          let root = [inner];
          for (let level = 0; level < depth; level++) root = { root };
          return (
            stringify(root, { indent }) === describeValue(root, new TextJsonHandler({ indent }))
          );
        },
      ),
    );
  });

  it('make no event', () => {
    const value = { a: [{ b: 'c\n😀' }] };
    const { result, count } = workOf(() => stringify(value));
    expect(result).toBe(JSON.stringify(value));
    // That is the root, which is no member.
    expect(count('describe a container')).toBe(1);
    const byEvents = workOf(() => describeValue(value, new TextJsonHandler()));
    expect(byEvents.count('describe a container')).toBe(3);
  });
});

describe('TextJsonHandler', () => {
  it('writes a string in pieces as it would whole, even if they part a pair', () => {
    const piece = fc.string({
      unit: fc.constantFrom('a', '"', '\n', '\ud83d', '\ude00'),
      maxLength: 3,
    });
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
        const handler = new TextJsonHandler();
        pieces.forEach((text, index) => handler.onStringPiece(text, index === pieces.length - 1));
        expect(handler.getResult()).toBe(JSON.stringify(pieces.join('')));
      }),
    );
  });

  it('hands on the start of a long string before its end has been read', () => {
    let written = 0;
    function* chunks() {
      yield `"${'a'.repeat(100_000)}`;
      expect(written).toBeGreaterThan(80_000);
      yield '"';
    }
    parse(chunks(), new TextJsonHandler({ write: (piece) => (written += piece.length) }));
    expect(written).toBe(100_002);
  });

  it('gives its result as often as it is asked, and writes NaN only if the parser allows it', () => {
    const handler = new TextJsonHandler();
    expect([parse('[NaN]', handler, { allowNonFinite: true }), handler.getResult()]).toEqual([
      '[NaN]',
      '[NaN]',
    ]);
    expect(() => new TextJsonHandler().onDouble(NaN)).toThrow('must be finite');
  });
});
