import { parse, REMOVE, TextJsonHandler, transform } from '@x/json-handler';
import { afterEach, expect, it, vi } from 'vitest';
import { describeEachLexer } from '../support/lexers.js';
import { chunked, textOf, utf8 } from '../support/outcomes.js';
import { byTransform } from './outcome.js';
import { workOf } from '../support/work.js';

afterEach(() => vi.restoreAllMocks());

describeEachLexer('transform, which copies bytes', () => {
  it('makes no event for what it copies or removes', async () => {
    const text = '[ {"a": "\\u00e9\\/", "b": [1.0, {"c": null}]}, {"b": 2} ]';
    const { result, count } = await workOf(() =>
      textOf(transform(chunked(text, 15), { '$..c': REMOVE })),
    );
    expect([result, count('emit events')]).toEqual(['[{"a":"é/","b":[1.0,{}]},{"b":2}]', 0]);
  });

  it.each([undefined, 10])(
    'writes as JSON.stringify does across windows, indent %j',
    async (indent) => {
      const rows = Array.from({ length: 1500 }, (_, id) => ({ id, tags: [['地😀\n']], gone: id }));
      const value = { rows, long: 'é"😀'.repeat(8000), ['n'.repeat(70_000)]: [] };
      const text = JSON.stringify(value).replaceAll('😀', '\\ud83d\\uDE00');
      const rules = { '$..gone': REMOVE, '$.rows[*].id': (id) => -id - 1 };
      const edit = (name, member) =>
        name === 'gone' ? undefined : name === 'id' ? -member - 1 : member;
      const written = await textOf(transform(utf8(text), rules, { indent }));
      expect(written === JSON.stringify(value, edit, indent)).toBe(true);
    },
  );

  it('copies a long string that is cut between the halves of a pair, or after a lone half', async () => {
    const start = `["${'a'.repeat(20_000)}`;
    for (const rest of ['\\ude00"]', 'b"]', '"]']) {
      const chunks = [start, '\\ud83d', rest];
      const written = await textOf(transform(chunks, {}));
      expect(written.slice(20_000)).toBe(JSON.stringify(JSON.parse(chunks.join(''))).slice(20_000));
    }
  });

  it('indents deeper than a line of its buffer', async () => {
    const text = `${'['.repeat(300)}1,2${']'.repeat(300)}`;
    const written = await textOf(transform(text, {}, { indent: 10 }));
    expect(written === JSON.stringify(JSON.parse(text), null, 10)).toBe(true);
  });

  it('escapes half a surrogate pair, and joins two halves however they are spelled', async () => {
    const text =
      '["\ud800", "\\uD800", "\ud83d\\ude00", "\\ud83d\ude00", {"\udc00": "\\u001F\\u0022"}]';
    for (const input of [text, chunked(text, 1)]) {
      expect(await textOf(transform(input, {}))).toBe(JSON.stringify(JSON.parse(text)));
    }
  });

  it.each([
    ['{"a": 1, "b": "cut', '{"a":1'],
    ['{"a": 1, "b": ', '{"a":1'],
    ['[1, [2, ?', '[1,[2'],
  ])('gives what was complete in %s before its error', async (text, expected) => {
    for (const input of [text, chunked(text, 1)]) {
      expect(await byTransform(input, {}, {})).toMatchObject({ text: expected, error: {} });
    }
  });

  it('calls no rule for a bad line, and writes nothing of it', async () => {
    const [rule, onInvalidLine] = [vi.fn((n) => n * 2), vi.fn()];
    const text = '{"n": 1}\n{"n": 2, "s": "cut\n{"n": 3}';
    const pieces = transform(text, { '$.n': rule }, { documents: 'lines', onInvalidLine });
    expect(await textOf(pieces)).toBe('{"n":2}\n{"n":6}\n');
    expect([rule.mock.calls.length, onInvalidLine.mock.calls.length]).toEqual([2, 1]);
  });

  it('lets a rule parse', async () => {
    const rules = { '$[*].inner': (text) => parse(text, new TextJsonHandler()) };
    const written = await textOf(transform('[{"a":1,"inner":"[ 2 ]","b":3}]', rules));
    expect(written).toBe('[{"a":1,"inner":"[2]","b":3}]');
  });
});
