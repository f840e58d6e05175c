import { describeValue, JsonPathError, SelectJsonHandler, selectSync } from '@x/json-handler';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chunkSizes, cut } from '../../fuzz/inputs.js';
import { denseValue, queryPath } from '../../fuzz/queries.js';
import { chunked, errorOf, matchesOf, plainMatchesOf, utf8 } from '../support/outcomes.js';
import { reference } from './reference.js';
import { workOf } from '../support/work.js';

/** The values at a path, which must be the same from the tape, from held text and from events. */
function selected(text, path, options) {
  const found = matchesOf(text, path, options);
  expect(found.error).toBeUndefined();
  expect(matchesOf(chunked(utf8(text), 1), path, options)).toEqual(found);
  expect(plainMatchesOf(text, path, options)).toEqual(found);
  return found.kept.map(({ value }) => value);
}

it('selects what json-p3 selects, each value once', () => {
  const byPath = (matches) => new Map(matches.map(({ path, value }) => [path.join('/'), value]));
  let fruitful = 0;
  const property = fc.property(denseValue, queryPath, chunkSizes, (document, path, sizes) => {
    const { nodes } = reference.query(path, document);
    const expected = byPath(nodes.map(({ location, value }) => ({ path: location, value })));
    const { kept } = matchesOf(cut(JSON.stringify(document), sizes), path);
    expect([byPath(kept), kept.length]).toEqual([expected, expected.size]);
    const described = [];
    describeValue(document, new SelectJsonHandler(path, (match) => described.push(match)));
    expect(described).toEqual(kept);
    if (path.includes('?') && kept.length > 0) fruitful++;
  });
  fc.assert(property, { numRuns: 250 });
  expect(fruitful).toBeGreaterThan(15);
});

describe('numbers', () => {
  const asText = { numbers: String };

  it.each(['auto', 'number', String])('tell 64-bit ids apart with numbers: %s', (numbers) => {
    const text = '[{"id": 9007199254740992, "n": "a"}, {"id": 9007199254740993, "n": "b"}]';
    expect(selected(text, '$[?@.id == 9007199254740993].n', { numbers })).toEqual(['b']);
    expect(selected(text, '$[?@.id < 9007199254740993].n', { numbers })).toEqual(['a']);
  });

  it.each([
    ['== 100', ['100', '1e2', '100.0', '0.1E+3', '1000e-1'], ['100.00000000000000000001']],
    ['== 0', ['0', '-0', '0e999', '-0.000'], ['1e-999', '-1e-999']],
    ['> 0.1', ['0.10000000000000000001', '1e999'], ['0.1', '0.09999999999999999999']],
    ['< -1e999', ['-2e999', '-1e1000'], ['-1e999', '-9e998', '1e999']],
  ])('are %s by their exact value', (comparison, passing, failing) => {
    expect(selected(`[${failing},${passing}]`, `$[?@ ${comparison}]`, asText)).toEqual(passing);
  });

  it('are ordered as bigints are, with the point moved in both', () => {
    const digits = fc.bigInt({ min: -(10n ** 22n), max: 10n ** 22n });
    const spell = (value, places) => {
      const text = String(value < 0n ? -value : value).padStart(places + 1, '0');
      return `${value < 0n ? '-' : ''}${places ? `${text.slice(0, -places)}.${text.slice(-places)}` : text}`;
    };
    const gap = fc.oneof(fc.bigInt({ min: -2n, max: 2n }), digits);
    fc.assert(
      fc.property(digits, gap, fc.nat(22), fc.nat(20), (large, gap, places, shortening) => {
        const value = large / 10n ** BigInt(shortening);
        const operator = gap > 0n ? '<' : gap < 0n ? '>' : '==';
        const [left, right] = [spell(value, places), spell(value + gap, places)];
        const paths = ['<', '==', '>'].map((sign) => `$[?@ ${sign} ${right}]`);
        const { kept } = matchesOf(`[${left}]`, paths);
        expect(kept.map(({ selector }) => selector)).toEqual([`$[?@ ${operator} ${right}]`]);
      }),
      { numRuns: 150 },
    );
  });

  it('may be NaN, which is in no order, or infinite', () => {
    const [text, options] = ['[NaN, Infinity, -Infinity, 1]', { allowNonFinite: true }];
    expect(selected(text, '$[?@ > 1e999]', options)).toEqual([Infinity]);
    expect(selected(text, '$[?@ <= 1]', options)).toEqual([-Infinity, 1]);
    expect(selected(text, '$[?@ != @]', options)).toEqual([NaN]);
  });
});

describe('strings', () => {
  it('are ordered and counted by code points, however they are spelled', () => {
    const text = '["\uffff", "😀", "\\ud83d\\ude00", "\\uffff"]';
    expect(selected(text, '$[?@ > "\uffff"]')).toEqual(['😀', '😀']);
    expect(selected(text, '$[?length(@) == 1]')).toHaveLength(4);
  });

  it('of a user stay text, written by JSON.stringify', () => {
    const hostile = fc.constantFrom('" || @ != "', "' || @ != '", '\\', '"]..*[?"', '\n\0');
    fc.assert(
      fc.property(fc.oneof(hostile, fc.string({ unit: 'binary' })), (name) => {
        const text = JSON.stringify([{ name: `${name}!` }, { name, [name]: name }]);
        const literal = JSON.stringify(name);
        expect([...selectSync(text, `$[?@.name == ${literal}][${literal}]`)]).toEqual([name]);
        expect([...selectSync(text, '$[*].name', { where: `@ == ${literal}` })]).toEqual([name]);
      }),
    );
  });
});

it.each([
  ['last', '$[?@.a == 2 && length(@) == 1 && !@[?@ == 1]]', { a: 2 }],
  ['first', '$[?@.a == 1 && count(@.*) == 1 && !@[?@ == 2]]', { a: 1 }],
])('sees the %s value of a repeated name, if that is built', (duplicateNames, path, built) => {
  expect(selected('[{"a": 1, "\\u0061": 2}]', path, { duplicateNames })).toEqual([built]);
});

it('reads comments and trailing commas in what it holds', () => {
  const text = '[ /* a */ {"n": 1, // b\n}, /* c */ [2, 3,], 4 /* d */, ]';
  expect(selected(text, ['$[?@.n]', '$[-2:]'], { syntax: 'jsonc' })).toEqual([{ n: 1 }, [2, 3], 4]);
});

it('decides candidates and ends of arrays that span many windows', () => {
  const rows = Array.from({ length: 6000 }, (_, n) => ({ n, text: 'é'.repeat(n % 30) }));
  const text = JSON.stringify([
    { rows, keep: false },
    { rows, keep: true },
  ]);
  const valuesAt = (path) => [...selectSync(text, path)];
  expect(valuesAt('$[?@.keep == true].rows[?@.n > 5997]')).toEqual(rows.slice(5998));
  expect(valuesAt('$[0].rows[-3000::1000]')).toEqual([rows[3000], rows[4000], rows[5000]]);
  expect(valuesAt('$[1].rows[:-1].n')).toEqual(rows.slice(0, -1).map(({ n }) => n));
  expect(valuesAt('$[-1].rows[-1]')).toEqual([rows.at(-1)]);
});

describe('what is held', () => {
  const options = { maxMatchSize: 20 };
  const long = JSON.stringify('x'.repeat(30));

  it.each([
    ['a candidate that is dropped', `[1, [${long}]]`, '$[?@ == 1]', [1], '$[1]'],
    ['the end of an array', `[${Array(30).fill(7)}]`, '$[-25:]', [], '$[0]'],
    ['one of the last elements', `[1, 2, ${long}]`, '$[:-1]', [1, 2], '$[2]'],
  ])('counts against maxMatchSize: %s', (_case, text, path, before, place) => {
    const { kept, error } = matchesOf(text, path, options);
    expect(kept.map(({ value }) => value)).toEqual(before);
    expect(error).toMatchObject({ code: 'max-match-size', path: place });
    expect(plainMatchesOf(text, path, options).error.code).toBe('max-match-size');
  });

  it('is only the end of a long array', () => {
    expect(selected(`[${Array(500).fill(7)},8]`, '$[-2:]', options)).toEqual([7, 8]);
  });

  it('keeps the place of an error in it, and a bad line is skipped whole', () => {
    const errors = [];
    const text = '{"a": [{"n": 1}, {"m": [1e999]}]}\n{"a": [{"n": 2}, 3 x\n{"a": [{"n": 4}]}';
    const lines = { documents: 'lines', onInvalidLine: (error) => errors.push(error) };
    expect([...selectSync(chunked(text, 3), '$.a[-2:]', lines)]).toEqual([{ n: 4 }]);
    expect(errors).toMatchObject([
      { code: 'number-range', column: 25, path: '$.a[1].m[0]' },
      { line: 2 },
    ]);
  });
});

describe('deep data', () => {
  const nested = (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;

  it('needs no recursion', () => {
    const text = `[{"a": ${nested(12_000)}, "b": ${nested(12_000)}, "n": 1}]`;
    const path = '$[?@.a == @.b && count(@..[0]) == 24000].n';
    expect([...selectSync(text, path, { maxDepth: Infinity })]).toEqual([1]);
  });

  it('does not multiply the work of queries within queries', () => {
    const path = '$[?@..[?@..[?@..[?@..[?@ == 2]]]] || count(@..*..*..*..*) < 0]';
    const { result, count } = workOf(() => [...selectSync(nested(60), path)]);
    expect(result).toEqual([]);
    expect(count('list children')).toBeLessThan(8 * 60 ** 2);
  });
});

it.each([
  ['$[?@.a = 1]', 'invalid', 'offset 7, expected an operator such as =='],
  ['$[?@.a == ok]', 'invalid', 'offset 10, expected a query such as @.name, a literal'],
  ['$[?@.* == 1]', 'invalid', 'single names and indexes'],
  ['$[?!@.a == 1]', 'invalid', 'parentheses'],
  ['$[?length(@)]', 'invalid', 'a comparison'],
  ['$[?@.a == $.b', 'invalid', 'or ]'],
  ['$[?@.a == $.b]', 'unsupported', '$ inside a filter'],
  ['$[?@[::-1]]', 'unsupported', 'a negative step'],
  ['$[?match(@.a, @.b)]', 'unsupported', 'no literal'],
  ['$[?match(@, "(a{1000}){1000}")]', 'unsupported', 'more than 10000 steps'],
  [`$[?${'('.repeat(64)}@${')'.repeat(64)}]`, 'unsupported', 'more than 64 deep'],
  [`$${'[?@'.repeat(100_000)}`, 'unsupported', 'more than 64 deep'],
])('says what is wrong with path %#', (path, code, words) => {
  const error = errorOf(() => selectSync('0', path));
  expect(error).toBeInstanceOf(JsonPathError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  expect(error.message.length).toBeLessThan(500);
});

it('takes nesting up to the limit, and any number of alternatives', () => {
  expect(selected('[1]', `$[?${'('.repeat(63)}@${')'.repeat(63)}]`)).toEqual([1]);
  const alternatives = Array.from({ length: 10_000 }, (_, n) => `@ == ${n}`).join('||');
  expect([...selectSync('[9999, -1]', `$[?${alternatives}]`)]).toEqual([9999]);
});
