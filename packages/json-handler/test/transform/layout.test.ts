import { REMOVE, rename, setTo, transform } from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { chunked, textOf, utf8 } from '../support/outcomes.js';

const KEEPING = { keepLayout: true, syntax: 'jsonc', documents: 'many' };

/** It must hold with each kind of line end, and wherever the chunks are cut. */
async function expectEdit(text, rules, expected) {
  for (const lineEnd of ['\n', '\r\n']) {
    const input = text.replaceAll('\n', lineEnd);
    for (const source of [input, chunked(utf8(input), 1)]) {
      const edited = await textOf(transform(source, rules, KEEPING));
      expect(edited).toBe(expected.replaceAll('\n', lineEnd));
    }
  }
}

describe('keepLayout', () => {
  const config = '{\n  // first\n  "a": 1, // one\n\n  "b": [\n    2\n  ] /* two */\n}\n';

  it.each([
    [config, '$.a', '{\n  // first\n\n  "b": [\n    2\n  ] /* two */\n}\n'],
    [config, '$.b', '{\n  // first\n  "a": 1 // one\n\n}\n'],
    [config, '$.*', '{\n  // first\n\n}\n'],
    ['[\n  1,\n  2,\n]', '$[1]', '[\n  1,\n]'],
    ['[1, 2, 3]', '$[0]', '[2, 3]'],
    ['[1, 2, 3]', '$[1]', '[1, 3]'],
    ['[ 1, 2, 3 ]', '$[1:]', '[ 1 ]'],
    ['[\n  1, 2, // c\n  3\n]', '$[1]', '[\n  1, // c\n  3\n]'],
    ['[\n  1, 2,\n  3, 4\n]', '$[1,2]', '[\n  1,\n  4\n]'],
    ['[ 1\n, 2\n, 3\n]', '$[1]', '[ 1\n, 3\n]'],
    ['[ 1\n, 2\n, 3\n]', '$[2]', '[ 1\n, 2\n]'],
    ['[\n  1, /* a\n  b */\n  2\n]', '$[0]', '[\n  /* a\n  b */\n  2\n]'],
  ])('removes from %j the member %s', (text, path, expected) =>
    expectEdit(text, { [path]: REMOVE }, expected),
  );

  it.each([
    ['{"a":1}', '{"a":1,"n":{"k":[1,2]}}'],
    ['{ "a": 1 }', '{ "a": 1, "n": {"k": [1, 2]} }'],
    ['{}', '{"n":{"k":[1,2]}}'],
    ['{\n}', '{\n  "n": {\n    "k": [\n      1,\n      2\n    ]\n  }\n}'],
    ['{\n\t// c\n}', '{\n\t// c\n\t"n": {\n\t\t"k": [\n\t\t\t1,\n\t\t\t2\n\t\t]\n\t}\n}'],
    [
      '{\n\t"a": 1 // c\n}',
      '{\n\t"a": 1, // c\n\t"n": {\n\t\t"k": [\n\t\t\t1,\n\t\t\t2\n\t\t]\n\t}\n}',
    ],
  ])('adds a container to %j', (text, expected) =>
    expectEdit(text, { '$.n.k': setTo([1, 2]) }, expected),
  );

  it.each([
    [
      '{\n  "o": {\n    "a": 1,\n    // end\n  },\n}',
      '{\n  "o": {\n    "a": 1,\n    // end\n    "n": 2,\n  },\n}',
    ],
    ['{\n    "o": {}\n}', '{\n    "o": {\n        "n": 2\n    }\n}'],
    ['{\n  "o": { // c\n  }\n}', '{\n  "o": { // c\n    "n": 2\n  }\n}'],
    ['{"o": { }}', '{"o": { "n": 2 }}'],
    ['{\n  "o": { "a": 1 }\n}', '{\n  "o": { "a": 1, "n": 2 }\n}'],
    ['{\n  "o" : {\n    "a" : 1\n  }\n}', '{\n  "o" : {\n    "a" : 1,\n    "n" : 2\n  }\n}'],
    ['{"o":\n { "a": 1\n , "b": 1\n }}', '{"o":\n { "a": 1\n , "b": 1\n , "n": 2\n }}'],
    ['{"o": {"a": 1 // c\n}}', '{"o": {"a": 1, // c\n  "n": 2\n}}'],
  ])('adds a member to %j', (text, expected) => expectEdit(text, { '$.o.n': setTo(2) }, expected));

  it.each([
    ['{\n  "a": /* c */ 0 // d\n}', '{\n  "a": /* c */ [\n    1,\n    2\n  ] // d\n}'],
    ['{\n  "a": ["x", "y"]\n}', '{\n  "a": [1, 2]\n}'],
    ['{"a": [\n\t0\n]}', '{"a": [\n\t1,\n\t2\n]}'],
  ])('replaces a value in %j', async (text, expected) => {
    await expectEdit(text, { '$.a': setTo([1, 2]) }, expected);
    await expectEdit(text, { '$.a': () => [1, 2] }, expected);
  });

  it('lays out a new document like the old one', () =>
    expectEdit('// c\n{\n\t"a": 1\n}\n', { $: () => ({ b: 2 }) }, '// c\n{\n\t"b": 2\n}\n'));

  it('changes nothing but a name', () =>
    expectEdit(
      '\ufeff{ "\\u0061" /* c */ : "\\/", "\\u0062": 1.0, }',
      { '$.a': rename('é') },
      '\ufeff{ "é" /* c */ : "\\/", "\\u0062": 1.0, }',
    ));

  it('removes a document with its line, and keeps the others apart', async () => {
    const rules = { $: (value) => (Array.isArray(value) ? REMOVE : value === 'x' ? 0 : value) };
    await expectEdit('\ufeff[]\n1\n[] // c\n\n2\n[]', rules, '\ufeff1\n\n2\n');
    await expectEdit('1[]2"x"3', rules, '1 2 0 3');
  });

  it('gives each line as soon as it has ended, and nothing of a bad one', async () => {
    const seen = [];
    async function* lines() {
      yield '{"a": 1, "b": 2}\r\n{"a": ?}\n';
      await expect.poll(() => seen.join('')).toBe('{"b": 2}\r\n');
      yield '{ "b": 3 }';
    }
    const options = { keepLayout: true, documents: 'lines', onInvalidLine: () => undefined };
    for await (const piece of transform(lines(), { '$.a': REMOVE }, options)) seen.push(piece);
    expect(seen.join('')).toBe('{"b": 2}\r\n{ "b": 3 }');
  });

  it('keeps the mark of UTF-16, and half a pair', async () => {
    const text = '\ufeff["\ud800", "😀"]';
    expect(await textOf(transform(Buffer.from(text, 'utf16le'), {}, KEEPING))).toBe(text);
  });

  it('edits across windows, in values that are held, and through pauses', async () => {
    const long = 'é'.repeat(70_000);
    const rows = Array.from({ length: 6000 }, (_, id) => ({ id, gone: [id], [id % 2]: 'x' }));
    const value = { held: { long, rows, [long]: 1 }, last: [long, long] };
    const text = JSON.stringify(value, null, '\t');
    const rules = {
      '$[?@.long].rows[*].gone': REMOVE,
      '$.held.rows[*].added': setTo(['y'.repeat(400)]),
      '$.held.long': setTo(0),
      '$.last[-1]': REMOVE,
    };
    for (const row of rows) Object.assign(row, { gone: undefined, added: ['y'.repeat(400)] });
    value.held.long = 0;
    value.last.pop();
    const edited = await textOf(transform(utf8(text), rules, KEEPING));
    expect(edited === JSON.stringify(value, null, '\t')).toBe(true);
  });

  it('holds a comment only if a rule may reach past it, and up to maxMatchSize', async () => {
    const text = `[1, /*${'c'.repeat(200_000)}*/ 2]`;
    const edit = (rules) => textOf(transform(text, rules, { ...KEEPING, maxMatchSize: 100_000 }));
    expect((await edit({ '$..a': rename('b') })) === text).toBe(true);
    await expect(edit({ '$[1]': REMOVE })).rejects.toMatchObject({ code: 'max-match-size' });
  });
});
