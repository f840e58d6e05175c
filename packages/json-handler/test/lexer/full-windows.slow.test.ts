import { parse, parseValue, stringify, ValueJsonHandler } from '@x/json-handler';
import { expect, it } from 'vitest';
import { describeEachLexer } from '../support/lexers.js';
import { chunked, eventsOf, utf8, valuesOf } from '../support/outcomes.js';

describeEachLexer('a window that is filled with', () => {
  const fills = [
    '[]',
    '0',
    '""',
    '1e100',
    '"é"',
    '{"":0}',
    '"😀aaaaaaaaaaaaa"',
    '"\\n"',
    '9007199254740993',
  ];

  it.each(fills)('%s is read whole', (fill) => {
    const count = Math.ceil(140_000 / fill.length);
    const expected = JSON.stringify(Array(count).fill(stringify(parseValue(fill))));
    const written = (values) => JSON.stringify(values.map((value) => stringify(value)));
    const bytes = utf8(`[${Array(count).fill(fill)}]`);
    expect(written(parseValue(bytes))).toBe(expected);
    expect(written(parse(bytes, new ValueJsonHandler()))).toBe(expected);
    expect(written(valuesOf(bytes, '$[*]').kept)).toBe(expected);
  });

  it.each(['[]', '0""'])('documents such as %s is read whole', (fill) => {
    const [text, options] = [fill.repeat(35_000), { documents: 'many' }];
    const count = fill === '[]' ? 35_000 : 70_000;
    expect(valuesOf(utf8(text), '$', options).kept).toHaveLength(count);
    expect(
      eventsOf(utf8(text), options).kept.filter(({ type }) => type === 'documentEnd'),
    ).toHaveLength(count);
  });

  it('brackets keeps their kinds apart, at any depth', () => {
    const [open, close] = ['[{"a":'.repeat(50_000), '}]'.repeat(50_000)];
    const options = { maxDepth: Infinity };
    expect(valuesOf(chunked(utf8(`${open}7${close}`), 65_536), '$..b', options)).toEqual({
      kept: [],
    });
    const wrong = `${open}7${close.slice(0, -2)}]]`;
    expect(valuesOf(utf8(wrong), '$.b', options).error).toMatchObject({
      offset: wrong.length - 2,
      path: '$[0].a',
    });
  });
});
