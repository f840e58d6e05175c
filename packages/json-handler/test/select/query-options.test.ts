import {
  describeValue,
  JsonError,
  JsonParser,
  JsonShapeError,
  parse,
  parseValue,
  rawNumber,
  select,
  SelectJsonHandler,
  selectMatches,
  selectSync,
  stringify,
} from '@x/json-handler';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { chunkSizes, cut } from '../../fuzz/inputs.js';
import { condition, denseValue, fieldPaths } from '../../fuzz/queries.js';
import { reference } from '../paths/reference.js';
import { chunked, collect, errorOf, utf8, valuesOf } from '../support/outcomes.js';

class EventDriven extends SelectJsonHandler {}

describe('where and fields', () => {
  const pick = (value, fields) =>
    Object.fromEntries(
      Object.entries(fields).map(([name, path]) => [
        name,
        reference.query(`$${path.slice(1)}`, value).values()[0],
      ]),
    );

  it('keep and pick what json-p3 does in the built matches', () => {
    const path = fc.constantFrom('$', '$.*', '$..*', '$[-1]');
    const property = fc.property(
      denseValue,
      path,
      condition,
      fieldPaths,
      chunkSizes,
      (document, path, where, fields, sizes) => {
        const text = JSON.stringify(document);
        const all = [...selectSync(text, path)];
        const kept = reference.query(`$[?${where}]`, all).values();
        const selected = (options) => [...selectSync(cut(text, sizes), path, options)];
        expect(selected({ where })).toEqual(kept);
        expect(selected({ fields })).toStrictEqual(all.map((value) => pick(value, fields)));
        expect(selected({ where, fields })).toStrictEqual(kept.map((value) => pick(value, fields)));
      },
    );
    fc.assert(property, { numRuns: 200 });
  });

  it('build nothing else', () => {
    const numbers = vi.fn(Number);
    const text = '[{"id": 1, "n": [2, 3]}, {"id": 4, "n": [5, 6]}]';
    const options = { where: '@.id > 1', fields: { last: '@.n[-1]' }, numbers };
    expect([...selectSync(chunked(text, 5), '$[*]', options)]).toEqual([{ last: 6 }]);
    expect(numbers.mock.calls).toEqual([['6']]);
  });

  it('keep every digit with rawNumber, and read NaN', () => {
    const text = '{"a": 1.50, "b": [0.10000000000000000001], "c": NaN}\n{"a": 2}';
    const fields = { a: '@.a', b: '@.b', c: '@.c' };
    const options = { documents: 'lines', numbers: rawNumber, allowNonFinite: true };
    const [{ c, ...rest }, ...others] = selectSync(text, '$', {
      ...options,
      where: '@.a == 1.5',
      fields,
    });
    expect([stringify(rest), c, others]).toEqual([
      '{"a":1.50,"b":[0.10000000000000000001]}',
      NaN,
      [],
    ]);
  });
});

describe('fields', () => {
  it('come in the order given, under any name', () => {
    const fields = { z: '@.b', ['__proto__']: '@.a', none: '@.a.x', all: '@' };
    const [record] = selectSync('{"a": {"p": 1}, "b": 2}', '$', { fields });
    expect(Object.entries(record)).toEqual([
      ['z', 2],
      ['__proto__', { p: 1 }],
      ['none', undefined],
      ['all', { a: { p: 1 }, b: 2 }],
    ]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  });

  it('may be taken from a match that is larger than maxMatchSize', () => {
    const text = JSON.stringify({ blob: 'x'.repeat(1000), id: 7 });
    const options = { fields: { id: '@.id' }, maxMatchSize: 10 };
    expect([...selectSync(chunked(text, 9), '$', options)]).toEqual([{ id: 7 }]);
  });

  it.each(['last', 'first'])(
    'take the %s of a repeated name, as a built match does',
    (duplicateNames) => {
      const text = '{"a": {"b": 1, "b": 2, "c": 3}, "a": {"b": 4, "b": 5, "d": 6}}';
      const { b, c, d } = parseValue(text, { duplicateNames }).a;
      const fields = { b: '@.a.b', c: '@.a.c', d: '@.a.d' };
      expect([...selectSync(text, '$', { fields, duplicateNames })]).toStrictEqual([{ b, c, d }]);
    },
  );

  it('refuse a repeated name on their way, if told to', () => {
    const options = { fields: { b: '@.a.b' }, duplicateNames: 'error' };
    expect(valuesOf('[{"x": 0, "x": 0}, {"a": {}, "a": {}}]', '$[*]', options)).toMatchObject({
      kept: [{ b: undefined }],
      error: { code: 'duplicate-name', path: '$[1].a' },
    });
  });

  it.each([SelectJsonHandler, EventDriven])(
    'are delivered when the match ends, by %o',
    (Handler) => {
      const onMatch = vi.fn();
      const parser = new JsonParser(new Handler('$[*]', onMatch, { fields: { a: '@.a' } }));
      const counts = ['[{"a": 1,', '"b": 2', '}', ',"te', 'xt"'].map(
        (text) => (parser.write(text), onMatch.mock.calls.length),
      );
      expect(counts).toEqual([0, 0, 1, 1, 2]);
    },
  );
});

describe('required', () => {
  const feed = '{"type": "x", "features": [], "meta": {"next": null, "tags": [1], "none": {}}}';

  /** The outcome, which must be the same from the tape and from events. */
  function failureOf(text, paths, options) {
    const { error } = valuesOf(chunked(text, 7), paths, { ...options, required: true });
    const byEvents = () =>
      parse(text, new EventDriven(paths, () => {}, { required: true }), options);
    if (error) expect(errorOf(byEvents).message).toBe(error.message);
    else byEvents();
    return error;
  }

  it.each([
    ['$.feature[*]', '$ has no "feature"; it has "type", "features", "meta"'],
    ['$.meta.none.a', '$.meta.none has no "a"; it is empty'],
    ['$.meta.next[*]', '$.meta.next is null, not an array or an object'],
    ['$.type.a.b', '$.type is a string, not an object'],
    ['$.features.id', '$.features is an array, not an object'],
    ['$.meta[1:]', '$.meta is an object, not an array'],
    ['$.meta.tags[-2].a', '$.meta.tags has no element -2'],
  ])('says where %s leaves the data', (path, problem) => {
    expect(failureOf(feed, ['$.type', path])).toMatchObject({
      name: 'JsonShapeError',
      code: 'not-found',
      message: `${path}: ${problem}`,
      path: problem.split(' ')[0],
    });
  });

  it.each(['$', '$.features[*].id', '$.meta.next', '$.meta.tags[-1]', '$..none.a', '$.meta[?@.a]'])(
    'finds %s',
    (path) => expect(failureOf(feed, path)).toBeUndefined(),
  );

  it('is content with one document that has the path, or with matches that where drops', () => {
    expect(failureOf('{"a": 1}\n{"b": [2]}\n3', '$.b[*]', { documents: 'lines' })).toBeUndefined();
    expect([...selectSync('{"a": 1}', '$.a', { required: true, where: '@ == 2' })]).toEqual([]);
  });

  it('does not count a bad line, nor an input without documents', () => {
    const options = { documents: 'lines', onInvalidLine() {} };
    expect(failureOf('{"b": 1, x\n{"a": 1}', '$.b', options).message).toBe(
      '$.b: $ has no "b"; it has "a"',
    );
    expect(failureOf('', '$.b', options).message).toBe('$.b: the input has no document');
  });

  it('keeps the message short and harmless', () => {
    const names = Array.from({ length: 500 }, (_, n) => [`\x1b${n}${'x'.repeat(500)}`, n]);
    const { message } = failureOf(JSON.stringify(Object.fromEntries(names)), '$.a');
    expect(message).toMatch(/^[ -~…]{100,700}, …$/);
  });

  it('fails after the other matches, and names the status of a response', async () => {
    const response = new Response('{"message": "Slow down"}', { status: 429 });
    const values = select(response, ['$.items[*]', '$.message'], { required: true });
    expect((await values.next()).value).toBe('Slow down');
    const error = await values.next().catch((reason) => reason);
    expect([error instanceof JsonShapeError, error instanceof JsonError]).toEqual([true, true]);
    expect(error.message).toMatch(/429.*has no "items"; it has "message"/);
  });
});

describe('locations', () => {
  const text = '{"é": [1,\n  {"n": "😀"}, 3]}\r\n\n{"é": [4]}';
  const options = { documents: 'many', locations: true };

  it.each(['$.é[*]', '$.é[?@ != 0]', '$.é[-3:]'])(
    'tell the first byte of each match of %s',
    async (path) => {
      const expected = [
        { offset: 8, line: 1, column: 8, document: 0 },
        { offset: 13, line: 2, column: 3, document: 0 },
        { offset: 28, line: 2, column: 15, document: 0 },
        { offset: 42, line: 4, column: 8, document: 1 },
      ];
      for (const size of [1, 100]) {
        const matches = await collect(selectMatches(chunked(utf8(text), size), path, options));
        expect(matches.map(({ location }) => location)).toEqual(expected);
      }
    },
  );

  it('count code units in a string, and no skipped line as a document', async () => {
    const lines = { documents: 'lines', locations: true, onInvalidLine() {} };
    const [, { location }] = await collect(selectMatches('"é"\n[x\n 2', '$', lines));
    expect(location).toEqual({ offset: 8, line: 3, column: 2, document: 1 });
  });

  it('are unknown without text, and absent unless asked for', async () => {
    const onMatch = vi.fn();
    describeValue([1], new SelectJsonHandler('$[0]', onMatch, { locations: true }));
    expect(onMatch.mock.calls[0][0].location).toEqual({
      offset: -1,
      line: -1,
      column: -1,
      document: 0,
    });
    expect(Object.keys((await selectMatches('1', '$').next()).value)).toEqual([
      'value',
      'path',
      'selector',
    ]);
  });
});

describe.each([
  ['select', (options) => select('1', '$', options)],
  ['selectMatches', (options) => selectMatches('1', '$', options)],
  ['selectSync', (options) => selectSync('1', '$', options)],
  ['SelectJsonHandler', (options) => new SelectJsonHandler('$', () => {}, options)],
])('%s refuses at the call', (caller, call) => {
  it.each([
    [{ where: 'status > 1' }, 'JsonPathError', 'where "status > 1" is malformed at offset 0'],
    [{ where: '@.a = 1' }, 'JsonPathError', 'expected an operator such as =='],
    [{ where: () => true }, 'TypeError', 'where must be a string'],
    [{ fields: { id: 'id' } }, 'JsonPathError', 'the field "id", the path "id" is malformed'],
    [{ fields: { id: '@.a[*]' } }, 'JsonPathError', 'offset 3, expected a single name or index'],
    [{ fields: { id: 1 } }, 'TypeError', 'the field "id" must be a string'],
    [{ fields: ['@.id'] }, 'TypeError', 'fields must be a plain object'],
    [{ schema: () => true }, 'TypeError', 'schema must be a Standard Schema'],
    [{ onInvalidMatch() {} }, 'TypeError', 'schema must be given'],
    [{ required: 'yes' }, 'TypeError', 'required must be a boolean'],
    [{ locations: 1 }, 'TypeError', 'locations must be a boolean'],
  ])('%o', (options, name, words) => {
    const error = errorOf(() => call(options));
    expect([error.name, error.message.startsWith(`${caller}: `)]).toEqual([name, true]);
    expect(error.message).toContain(words);
  });
});
