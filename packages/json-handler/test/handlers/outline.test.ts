import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  describeValue,
  JsonParser,
  OutlineJsonHandler,
  parse,
  selectSync,
  ValidatingJsonHandler,
} from '@x/json-handler';
import { chunked, errorOf, utf8 } from '../support/outcomes.js';
import { workOf } from '../support/work.js';

const outline = (input, options?) => parse(input, new OutlineJsonHandler(), options);
const pathsOf = (value) => outline(JSON.stringify(value)).map(({ path }) => path);
const range = (length, make) => Array.from({ length }, (_, n) => make(n));
const keyed = (length, nameOf, valueOf) =>
  Object.fromEntries(range(length, (n) => [nameOf(n), valueOf(n)]));
/** A different name for each number, with no digit in it. */
const word = (n) => `k${String(n).replace(/\d/g, (digit) => 'ghijklmnop'[digit])}`;

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
const sizeOf = (value) =>
  Object.values(typeof value === 'object' ? (value ?? {}) : {}).reduce(
    (sum, child) => sum + sizeOf(child),
    1,
  );

/** Each path selects what its row counts, and the rows together count each value once. */
function expectTrueRows(value, mostChecked = Infinity) {
  const text = JSON.stringify(value);
  const rows = outline(text, { numbers: 'number' });
  expect(rows.reduce((sum, row) => sum + row.count, 0)).toBe(sizeOf(value));
  expect(new Set(rows.map((row) => row.path)).size).toBe(rows.length);
  const stride = Math.ceil(rows.length / Math.min(mostChecked, rows.length));
  for (const { path, types } of rows.filter((_row, index) => index % stride === 0)) {
    const found = {};
    for (const match of selectSync(text, path, { numbers: 'number' })) {
      found[typeOf(match)] = (found[typeOf(match)] ?? 0) + 1;
    }
    expect({ path, types }).toEqual({ path, types: found });
  }
  return rows;
}

describe('the rows', () => {
  it('come in the order of first sight', () => {
    const text = '{"items":[{"price":null},{"price":9.5,"tags":[]},{"price":3}],"ok":false}';
    expect(outline(text)).toEqual([
      { path: '$', count: 1, types: { object: 1 } },
      { path: '$.items', count: 1, types: { array: 1 } },
      { path: '$.items[*]', count: 3, types: { object: 3 } },
      { path: '$.items[*].price', count: 3, types: { number: 2, null: 1 }, example: 9.5 },
      { path: '$.items[*].tags', count: 1, types: { array: 1 } },
      { path: '$.ok', count: 1, types: { boolean: 1 }, example: false },
    ]);
    expect(pathsOf([{ a: {}, b: 1 }, { a: { c: 1 } }]).slice(2)).toEqual([
      '$[*].a',
      '$[*].b',
      '$[*].a.c',
    ]);
  });

  it('add up over documents, and are none without one', () => {
    expect(outline('{"a":null}\n{"a":null}', { documents: 'lines' })[1]).toEqual({
      path: '$.a',
      count: 2,
      types: { null: 2 },
      example: null,
    });
    expect(outline('', { documents: 'many' })).toEqual([]);
  });

  it('tell elements from members where a path has both', () => {
    expect(pathsOf([[1], { a: 2 }])).toEqual(['$', '$[*]', '$[*][:]', '$[*].a']);
  });

  it('have short examples, in whole characters', () => {
    const exampleOf = (text) => outline(text)[0].example;
    expect(exampleOf(`"${'a'.repeat(40)}"`)).toBe('a'.repeat(40));
    expect(exampleOf(`"${'a'.repeat(200_000)}"`)).toBe(`${'a'.repeat(39)}…`);
    expect(exampleOf(`"${'😀'.repeat(21)}"`)).toBe(`${'😀'.repeat(19)}…`);
    expect(exampleOf('9007199254740993')).toBe(9007199254740993n);
    expect(exampleOf(`1${'0'.repeat(99)}`)).toBe(1e99);
  });

  it('can be asked for on the way and after an error, which changes nothing', () => {
    const text = JSON.stringify(range(3, () => keyed(150, word, () => 1)));
    const handler = new OutlineJsonHandler();
    const parser = new JsonParser(handler);
    for (const chunk of chunked(text, 500)) {
      parser.write(chunk);
      handler.getResult();
    }
    expect(parser.end()).toEqual(outline(text));

    const broken = new OutlineJsonHandler();
    expect(() => parse('{"a":["x', broken)).toThrow('cut short');
    expect(parse('{"b":"y"}', broken).at(-1)).toMatchObject({ path: '$.b', example: 'y' });
  });

  it('leave onString to a subclass that has one', () => {
    class Masking extends OutlineJsonHandler {
      override onString() {
        super.onString('***');
      }
    }
    expect(parse('"secret"', new Masking())[0].example).toBe('***');
  });

  const names = fc.oneof(
    fc.constantFrom('a', 'b', '', '*', "it's", '\\', '__proto__', '\u202e', '\ud800'),
    fc.nat(30).map(String),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const { value: values } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constantFrom(null, true, 1, 2.5), fc.string({ unit: 'binary', maxLength: 50 })),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(names, tie('value'), { maxKeys: 4 }),
      fc.dictionary(fc.nat(30).map(String), tie('value'), { maxKeys: 10 }),
    ),
  }));

  it('have paths that select just what they count', () => {
    fc.assert(fc.property(values, (value) => void expectTrueRows(value, 10)));
  });

  it('are the same from every driver, wherever chunks are cut', () => {
    fc.assert(
      fc.property(values, fc.integer({ min: 1, max: 30 }), (value, size) => {
        const rows = describeValue(value, new OutlineJsonHandler());
        const chunks = [...chunked(utf8(JSON.stringify(value)), size)];
        expect(outline(chunks)).toEqual(rows);
        expect(parse(chunks, new ValidatingJsonHandler(new OutlineJsonHandler()))).toEqual(rows);
      }),
      { numRuns: 40 },
    );
  });
});

describe('the way without events', () => {
  class Subclass extends OutlineJsonHandler {}
  const byEvents = (input, options?) => parse(input, new Subclass(), options);

  it('is taken, and makes no value once it has an example', () => {
    const emittedBy = (read, text) => workOf(() => read(text)).count('emit events');
    expect(outline('[1, 2, 3]')[1].count).toBe(3);
    expect(emittedBy(outline, '[1, 2, 3]')).toBe(emittedBy(outline, '[1]'));
    expect(emittedBy(byEvents, '[1, 2, 3]')).toBe(emittedBy(byEvents, '[1]') + 2);
  });

  it.each([
    ['names whose bytes look like others', '[{"Ã©":1},{"Ã©":1},{"Ã©":1},{"é":1}]', {}],
    ['escaped names', '[{"\\\\n":1},{"\\\\n":1},{"\\\\n":1},{"\\n":1}]', {}],
    ['numbers that are not finite', '[NaN, -Infinity]', { allowNonFinite: true }],
    ['rounded numbers', '[9007199254740993, 1e999]', { numbers: 'number' }],
    ['bad lines', '{"a":1}\n{"b":?}\n{"a":2}', { documents: 'lines', onInvalidLine() {} }],
  ])('agrees on %s', (_kind, text, options) => {
    expect(outline(text, options)).toEqual(byEvents(text, options));
  });

  it('refuses a number that is out of range alike', () => {
    expect(errorOf(() => outline('[1, 1e999]'))).toEqual(errorOf(() => byEvents('[1, 1e999]')));
  });
});

describe('folding', () => {
  const user = (n) => ({ name: 'Ada', age: n });

  it.each([
    ['numbers', 8, (n) => String(1000 + n)],
    ['dates', 8, (n) => `2024-01-1${n}T00:00:00Z`],
    ['UUIDs', 8, (n) => `f81d4fae-7dec-11d0-a765-00a0c91e6bf${n}`],
    ['any names of like records', 20, word],
    ['more names than are kept', 12_000, word],
  ])('takes %s for ids', (_kind, count, nameOf) => {
    expect(outline(JSON.stringify({ users: keyed(count, nameOf, user) })).slice(2)).toEqual([
      { path: '$.users.*', count, types: { object: count } },
      { path: '$.users.*.name', count, types: { string: count }, example: 'Ada' },
      { path: '$.users.*.age', count, types: { number: count }, example: 0 },
    ]);
  });

  it('finds ids that are spread over many objects, and ids inside ids', () => {
    expect(pathsOf(range(200, (n) => ({ [word(n)]: n })))).toEqual(['$', '$[*]', '$[*].*']);
    const rooms = keyed(10, String, (room) => keyed(3, (n) => word(room * 3 + n), user));
    expect(pathsOf(rooms)).toEqual(['$', '$.*', '$.*.*', '$.*.*.name', '$.*.*.age']);
  });

  it.each([
    ['wide records', range(3, () => keyed(400, (n) => `column${n}`, Number)), 402],
    ['sparse records', range(1500, (n) => ({ [word(n % 150)]: 1 })), 152],
    ['settings of mixed types', keyed(300, word, (n) => (n % 2 ? n : 'on')), 301],
    ['sections that differ', keyed(30, word, (n) => ({ [word(n)]: 1 })), 61],
  ])('leaves %s alone', (_kind, value, rows) => {
    expect(pathsOf(value)).toHaveLength(rows);
  });

  it.each([
    ['too long', 'n'.repeat(1000)],
    ['too long when escaped', '\0'.repeat(200)],
    ['half a character', 'a\udc00'],
  ])('serves for a name that is %s', (_kind, name) => {
    const rows = expectTrueRows({ a: { b: { c: 1 }, [name]: { c: 2 } }, d: 3 });
    expect(rows.map(({ path }) => path)).toEqual(['$', '$.a', '$.a.*', '$.a.*.c', '$.d']);
  });

  it('gives all that lies below 100 levels one row', () => {
    const deep = JSON.parse(`${'{"a":['.repeat(80)}1${']}'.repeat(80)}`);
    const rows = expectTrueRows({ ...deep, after: 1 }, 5);
    expect(rows.slice(-2)).toMatchObject([
      { path: `$${'.a[*]'.repeat(50)}..*`, count: 60 },
      { path: '$.after' },
    ]);
  });

  it('keeps to 10,000 rows, also where no object is wide', () => {
    const tree = (depth) => (depth === 0 ? 1 : { left: tree(depth - 1), right: [tree(depth - 1)] });
    expect(expectTrueRows(tree(13), 5).length).toBeLessThanOrEqual(10_000);
  });

  it('keeps the narrow objects when it makes room', () => {
    const wide = keyed(15, word, (row) =>
      keyed(
        900,
        (n) => word(row * 900 + n),
        (n) => n % 2 || 'x',
      ),
    );
    const paths = expectTrueRows({ before: { a: 1 }, wide, after: { b: 1 } }, 5).map(
      ({ path }) => path,
    );
    expect(paths).toEqual(expect.arrayContaining(['$.before.a', '$.wide.kg.*', '$.after.b']));
  });
});
