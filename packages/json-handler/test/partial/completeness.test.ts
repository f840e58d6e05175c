import { isComplete, PartialJsonParser, partialValues, selectMatches } from '@x/json-handler';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { chunked, collect, errorOf } from '../support/outcomes.js';

function parserAfter(text, options, size = 1) {
  const parser = new PartialJsonParser(options);
  for (const chunk of chunked(text, size)) {
    parser.write(chunk);
    Object.freeze(parser.value);
  }
  return parser;
}

const { value: trees } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(12, true, null, '', 'word'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { noNullPrototype: true }),
  ),
}));
const pathsOf = (...segments) =>
  fc.array(fc.constantFrom(...segments), { maxLength: 3 }).map((parts) => `$${parts.join('')}`);
const matchesIn = (value, path) =>
  collect(
    value === undefined ? [] : selectMatches(JSON.stringify(value), path, { locations: true }),
  );
const at = (value, keys) => keys.reduce((inner, key) => inner[key], value);

describe('whole', () => {
  it.each([
    ['{"kind": "ye', '$.kind', {}],
    ['{"kind": "yes", "why": "be', '$.kind', { kind: 'yes', why: 'be' }],
    ['[{"a": 1}, {"a": 2, "b": [', '$[*]', [{ a: 1 }]],
    [
      '{"x": {"id": "a"}, "y": [{"n": "b", "id": "c',
      ['$.z', '$..id'],
      { x: { id: 'a' }, y: [{ n: 'b' }] },
    ],
    ['["a", "b', '$[0]', ['a', 'b']],
    ['["a", "b', '$[1:]', ['a']],
    ['[1, 2, ', '$', undefined],
    ['{"a": "one", "a": "t', '$.a', { a: 'one' }],
  ])('of %j at %j', (text, whole, expected) => {
    for (const size of [1, 99])
      expect(parserAfter(text, { whole }, size).value).toStrictEqual(expected);
  });

  it('shows only finished values where select finds its paths, and loses nothing', () => {
    const paths = pathsOf('.a', '[*]', '[1]', '..b', '..[0]', '[::2]', "['a',0]");
    const property = fc.asyncProperty(trees, paths, async (tree, whole) => {
      const parser = new PartialJsonParser({ whole });
      for (const character of JSON.stringify(tree)) {
        parser.write(character);
        for (const { value, path } of await matchesIn(parser.value, whole))
          expect(value).toEqual(at(tree, path));
      }
      expect(parser.end()).toEqual(tree);
    });
    return fc.assert(property);
  });

  it('keeps the first of a repeated name inside what it holds back', () => {
    const options = { whole: '$[1]', duplicateNames: 'first' };
    for (const size of [1, 99]) {
      expect(parserAfter('[0, {"a": [1], "a": [2]}]', options, size).end()).toEqual([
        0,
        { a: [1] },
      ]);
    }
  });

  it('makes no snapshot while a value is held back', async () => {
    const chunks = ['[', '{"a": "x', 'y"', '}', ', {', '}]'];
    const snapshots = await collect(partialValues(chunks, { whole: '$[*]' }));
    expect(snapshots).toEqual([[], [{ a: 'xy' }], [{ a: 'xy' }, {}]]);
  });

  it.each(['$[?@.a]', '$[-1]', '$[:-1]', 'kind', '$.'])('refuses %s at the call', (whole) => {
    expect(errorOf(() => partialValues('[]', { whole })).name).toBe('JsonPathError');
  });
});

describe('isComplete', () => {
  it('turns true with the last character of a value, or the one after a number', () => {
    const property = fc.asyncProperty(
      trees,
      pathsOf('.a', '.b', '[0]', '[1]'),
      async (tree, path) => {
        const text = JSON.stringify([tree]);
        const inList = `$[0]${path.slice(1)}`;
        const [match] = await matchesIn([tree], inList);
        const size =
          JSON.stringify(match?.value)?.length + Number(typeof match?.value === 'number');
        const end = match ? match.location.offset + size : Infinity;
        const parser = new PartialJsonParser();
        [...text].forEach((character, index) => {
          parser.write(character);
          expect(isComplete(parser, inList)).toBe(index + 1 >= end);
        });
      },
    );
    return fc.assert(property, { numRuns: 300 });
  });

  it.each([
    ['', '$', false],
    ['[1]', '$', true],
    ['[1, 2, ', '$[-1]', false],
    ['[[1, 2], ', '$[0][-1]', true],
    ['{"a": [], ', '$.a.length', false],
    ['{"a": 1, ', '$.toString', false],
    ['{"a": "b", "a": "c', '$.a', false],
    ['{"a": "b", "a": "c', '$.a', true, { duplicateNames: 'first' }],
    ['{"a": {"b": 1, ', '$.a', false, { whole: '$.a' }],
  ])('after %j at %s is %s', (text, path, expected, options) => {
    expect(isComplete(parserAfter(text, options), path)).toBe(expected);
  });

  it('checks its arguments', () => {
    expect(errorOf(() => isComplete(parserAfter(''), '$[*]')).name).toBe('JsonPathError');
    expect(() => isComplete({}, '$')).toThrow('parser must be a PartialJsonParser');
  });
});

describe('schema', () => {
  const schema = z.object({ at: z.string().transform((text) => new Date(text)) });
  const good = ['{"at": "1970', '-01-01"}'];

  it('makes the finished value, and leaves the snapshots alone', async () => {
    const parser = parserAfter(good.join(''), { schema });
    expect(parser.end()).toEqual({ at: new Date(0) });
    expect(parser.value).toEqual({ at: '1970-01-01' });
    const values = await collect(partialValues(good, { schema }));
    expect(values).toEqual([{ at: '1970' }, { at: '1970-01-01' }, { at: new Date(0) }]);
  });

  it('refuses it after the last snapshot, with its place', async () => {
    const text = 'So:\n```json\n{"at": 1}\n```';
    const expected = {
      name: 'JsonShapeError',
      code: 'schema',
      line: 3,
      issues: [{ path: ['at'] }],
    };
    const options = { schema, fenced: true };
    expect(errorOf(() => parserAfter(text, options).end())).toMatchObject(expected);
    const values = partialValues(text, options);
    expect((await values.next()).value).toEqual({ at: 1 });
    await expect(values.next()).rejects.toMatchObject(expected);
  });

  it('is awaited by partialValues alone', async () => {
    const late = z.number().refine(async (value) => value > 0);
    expect(await collect(partialValues('1', { schema: late }))).toEqual([1]);
    await expect(collect(partialValues('0', { schema: late }))).rejects.toMatchObject({
      code: 'schema',
    });
    expect(() => parserAfter('1', { schema: late }).end()).toThrow('Use partialValues');
  });
});
