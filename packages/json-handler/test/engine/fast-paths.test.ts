// Each short cut is held to the plain way, and must be seen to have been taken.
import { IdleJsonHandler, JsonParser, parse, ValueJsonHandler } from '@x/json-handler';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { cut } from '../../fuzz/inputs.js';
import { Origin } from '../../src/decoding/sink.js';
import { advance, START } from '../../src/tape/position.js';
import { createPlainWorkspace } from '../../src/lexer/workspace.js';
import { describeEachLexer } from '../support/lexers.js';
import { errorOf, eventsOf } from '../support/outcomes.js';
import { workOf } from '../support/work.js';

afterEach(() => vi.restoreAllMocks());

/** The values of some tokens in one window, and how many of them were decoded alone or in the batch. */
function read(texts) {
  const { result, count } = workOf(() => parse(`[${texts}]`, new ValueJsonHandler()));
  return {
    values: result,
    alone: count('decode a token'),
    batched: count('parse a batched value'),
  };
}

const many = (arbitrary) => fc.array(arbitrary, { minLength: 30, maxLength: 60 });

/** A decimal of 23 digits that lies next to the middle between two doubles, or on it. */
const nearTie = fc
  .tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.integer({ min: 4, max: 53 }), fc.bigInt(-1n, 1n))
  .map(([mantissa, shift, nudge]) => {
    const integerDigits = String((2n * mantissa + 1n) >> BigInt(shift)).length;
    const scaled = ((2n * mantissa + 1n) * 10n ** BigInt(23 - integerDigits)) >> BigInt(shift);
    const digits = String(scaled + nudge);
    return `${digits.slice(0, integerDigits)}.${digits.slice(integerDigits)}`;
  });

describeEachLexer('the lexer', () => {
  it.each([
    ['short numbers', fc.stringMatching(/^-?(0|[1-9]\d{0,6})(\.\d{1,8})?$/), 1],
    ['long decimals', fc.stringMatching(/^-?(0|[1-9]\d{0,2})\.[1-9]\d{14,19}$/), 0.99],
    ['large decimals', fc.stringMatching(/^-?[1-9]\d{9,14}\.\d{1,8}$/), 0.99],
    ['tiny decimals', fc.stringMatching(/^0\.0{6,12}\d{10}$/), 0.05],
    ['decimals near a tie', nearTie, 0.1],
  ])('computes %s as Number() does', (_, text, leastShare) => {
    let [all, computed] = [0, 0];
    fc.assert(
      fc.property(many(text), (texts) => {
        const { values, alone, batched } = read(texts);
        expect(values).toEqual(texts.map(Number));
        all += texts.length;
        computed += texts.length - alone - batched;
      }),
      { numRuns: 30 },
    );
    expect(computed / all).toBeGreaterThanOrEqual(leastShare);
  });

  it('cuts short strings from one text, and parses a repeated long one once', () => {
    const short = fc.stringMatching(/^[a-cé地]{0,8}$/);
    const long = fc.stringMatching(/^[a-cé\n]{13,40}$/);
    fc.assert(
      fc.property(many(short), long, (shorts, repeated) => {
        const strings = shorts.flatMap((text) => [text, repeated]);
        const found = read(strings.map((text) => JSON.stringify(text)));
        expect(found).toEqual({ values: strings, alone: 0, batched: 1 });
      }),
      { numRuns: 30 },
    );
  });
});

it('ids are computed as BigInt() does, without their text', () => {
  const aroundWord = fc.tuple(fc.bigInt(2n ** 21n, 2n ** 31n), fc.bigInt(-9n, 9n));
  const id = fc.oneof(
    fc.bigInt(10n ** 15n, 10n ** 19n - 1n),
    aroundWord.map(([high, low]) => (high << 32n) + low),
  );
  fc.assert(
    fc.property(many(id), (ids) => {
      const values = ids.map((value) => (value < 2n ** 53n ? Number(value) : value));
      expect(read(ids)).toEqual({ values, alone: 0, batched: 0 });
    }),
    { numRuns: 50 },
  );
});

it('a few tokens are decoded alone, as they are in a batch', () => {
  const scalar = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc.string({ unit: 'binary' }).map((text) => JSON.stringify(text)),
  );
  fc.assert(
    fc.property(scalar, (text) => {
      const few = read([text]);
      expect(few.batched).toBe(0);
      expect(few.values[0]).toEqual(read(Array(20).fill(text)).values[0]);
    }),
  );
  expect(read(['"a"', '1'])).toMatchObject({ alone: 2 });
});

describe('plain text inside a string', () => {
  function piecesOf(chunks, options) {
    let joined = '';
    const handler = Object.assign(new IdleJsonHandler(), {
      onStringPiece: (text) => (joined += text),
    });
    const parser = new JsonParser(handler, options);
    const { code, line, column, path } = errorOf(() => {
      for (const chunk of chunks) parser.write(chunk);
    });
    return { code, line, column, path, joined: code === 'malformed' && joined };
  }

  it('is passed on without the lexer, to the same text, limit and positions', () => {
    let passed = 0;
    const text = fc.stringMatching(/^([a-z ]{9}|é地|😀|\\n|\\ud83d|\\ude00){0,12}$/);
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
    fc.assert(
      fc.property(text, sizes, fc.nat(120), (content, chunkLengths, maxStringLength) => {
        const input = `{"a":\n["${content}" ?`;
        const options = { maxStringLength };
        const { result, count } = workOf(() => piecesOf(cut(input, chunkLengths), options));
        expect(result).toEqual(piecesOf([input], options));
        passed += count('pass text on');
      }),
    );
    expect(passed).toBeGreaterThan(100);
  });
});

it('a few bytes are counted by a loop, as the lexer counts many', () => {
  const workspace = createPlainWorkspace();
  const countBytes = vi.spyOn(workspace.lexer, 'countBytes');
  const origin = fc.constantFrom(Origin.Utf8, Origin.Text, Origin.Utf16);
  fc.assert(
    fc.property(fc.stringMatching(/^(a|\n|é|地|😀){40}$/), origin, (text, from) => {
      const window = { workspace, origin: from, isAscii: false };
      const { written } = new TextEncoder().encodeInto(text, workspace.bytes);
      let position = START;
      countBytes.mockClear();
      for (let at = 0; at < written; at++) position = advance(position, window, at, at + 1);
      expect(countBytes).not.toHaveBeenCalled();
      expect(position).toEqual(advance(START, window, 0, written));
      expect(countBytes).toHaveBeenCalled();
    }),
  );
});

it('a string that the handler ignores is checked, and not decoded', () => {
  const { count } = workOf(() => parse(['["a', 'b"]'], new IdleJsonHandler()));
  expect(count('decode a token')).toBe(0);
  const broken = ['["a', '\\x"]'];
  expect(errorOf(() => parse(broken, new IdleJsonHandler())).message).toBe(
    eventsOf(broken).error.message,
  );
});
