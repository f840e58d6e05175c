import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Bytes } from '../../src/lexer/core/layout.js';
import { createSimdWorkspace } from '../../src/lexer/fastest-workspaces.js';
import { createPlainWorkspace } from '../../src/lexer/workspace.js';
import { textOfFile } from '../support/json-suite.js';
import { utf8 } from '../support/outcomes.js';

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
