import { parse, parseValue, stringify, ValueJsonHandler } from '@x/json-handler';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Bytes } from '../../src/lexer/core/layout.js';
import { createPlainWorkspace, createSimdWorkspace } from '../../src/lexer/workspace.js';
import { textOfFile } from '../support/json-suite.js';
import { describeEachLexer } from '../support/lexers.js';
import { chunked, eventsOf, utf8, valuesOf } from '../support/outcomes.js';

describe('the check of UTF-8', () => {
  const workspaces = [createSimdWorkspace(), createPlainWorkspace()];
  const edge = fc.constantFrom(
    0x41,
    0x7f,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc0,
    0xc1,
    0xc2,
    0xdf,
    0xe0,
    0xe1,
    0xed,
    0xef,
    0xf0,
    0xf1,
    0xf4,
    0xf5,
    0xff,
  );

  it('agrees with TextDecoder, wherever in a block the bytes stand', () => {
    fc.assert(
      fc.property(
        fc.nat(33),
        fc.array(edge, { maxLength: 4 }),
        fc.nat(20),
        (before, odd, after) => {
          const input = Uint8Array.of(
            ...utf8(`é${'a'.repeat(before)}`),
            ...odd,
            ...utf8('a'.repeat(after)),
          );
          for (const { bytes, lexer } of workspaces) {
            bytes.set([...input, 0], Bytes.Window);
            const end = Bytes.Window + input.length;
            expect(lexer.skipUtf8(Bytes.Window, end) === end).toBe(textOfFile(input) !== undefined);
          }
        },
      ),
      { numRuns: 10_000 },
    );
  });
});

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

describe('the choice of lexer', () => {
  afterEach(() => vi.unstubAllGlobals());

  async function parseAfresh() {
    vi.resetModules();
    const { parseValue } = await import('@x/json-handler');
    return parseValue(['[1,', '"é"]']);
  }

  it('is SIMD, compiled once and only when needed', async () => {
    const { Instance, Memory, Module } = WebAssembly;
    const compile = vi.fn(function (binary) {
      return new Module(binary);
    });
    vi.stubGlobal('WebAssembly', { Instance, Memory, Module: compile });
    vi.resetModules();
    const { parseValue } = await import('@x/json-handler');
    expect(compile).not.toHaveBeenCalled();
    expect([parseValue(['1']), parseValue(['2'])]).toEqual([1, 2]);
    expect(compile).toHaveBeenCalledOnce();
  });

  it('is the plain one without WebAssembly', async () => {
    vi.stubGlobal('WebAssembly', undefined);
    expect(await parseAfresh()).toEqual([1, 'é']);
  });

  it('is the plain one where compiling is forbidden', async () => {
    const Module = vi.fn(function () {
      throw new Error('Refused to compile');
    });
    vi.stubGlobal('WebAssembly', { Module });
    expect(await parseAfresh()).toEqual([1, 'é']);
    expect(Module).toHaveBeenCalledOnce();
  });
});
