import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bytesOfText, decodeRange, tryDecodingUtf16 } from '../../src/decoding/text.js';
import { chunked, utf8 } from '../support/outcomes.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

it('a short text is encoded and decoded by a loop, as the runtime would', () => {
  const natives = [
    vi.spyOn(TextEncoder.prototype, 'encodeInto'),
    vi.spyOn(TextDecoder.prototype, 'decode'),
  ];
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 8 }), (text) => {
      const bytes = bytesOfText(text);
      expect(bytes).toEqual(utf8(text));
      expect(decodeRange(bytes, 0, bytes.length)).toBe(text);
    }),
  );
  for (const native of natives) expect(native).not.toHaveBeenCalled();
});

it("UTF-16 is decoded by Node's Buffer as by a TextDecoder", () => {
  const decode = vi.spyOn(TextDecoder.prototype, 'decode');
  const unit = fc.constantFrom('a', 'é', '\ufeff', '😀', '\ud83d', '\ude00');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 4 }), (text) => {
      const bytes = Buffer.from(text, 'utf16le');
      decode.mockClear();
      const fast = tryDecodingUtf16(bytes);
      expect(tryDecodingUtf16(bytes, true)).toBe(text);
      expect(decode).not.toHaveBeenCalled();
      expect(withoutBuffer(() => tryDecodingUtf16(bytes))).toBe(fast);
      expect(decode).toHaveBeenCalled();
    }),
  );
});

function withoutBuffer(action) {
  const original = Buffer;
  vi.stubGlobal('Buffer', undefined);
  try {
    return action();
  } finally {
    vi.stubGlobal('Buffer', original);
  }
}

class Utf8Only {
  encoding = 'utf-8';
  constructor(label = 'utf-8') {
    if (label !== 'utf-8') throw new RangeError('Unknown encoding');
  }
  decode = (bytes) => Buffer.from(bytes).toString();
}

describe.each([
  ['no TextEncoder or TextDecoder', undefined, undefined],
  ['stand-ins that do only a part', class {}, Utf8Only],
])('a runtime with %s', (_, encoder, decoder) => {
  const value = { é地: ['😀'.repeat(3000), 'half \ud83d a pair, in a text of some length', 1.5] };
  const text = JSON.stringify(value);
  const bytes = utf8(text);

  async function load() {
    vi.resetModules();
    const library = await import('@x/json-handler');
    vi.stubGlobal('TextEncoder', encoder);
    vi.stubGlobal('TextDecoder', decoder);
    return library;
  }

  it('reads strings, UTF-8 and UTF-16, and refuses what it cannot', async () => {
    const { parse, parseValue, selectSync, ValueJsonHandler } = await load();
    const foreign = runInNewContext('Uint8Array').from(bytes);
    const halved = text.replace('\\ud83d', '\ud83d');
    for (const input of [halved, bytes, foreign, foreign.buffer, Buffer.from(text, 'utf16le')]) {
      expect(parseValue(input)).toEqual(value);
      expect(withoutBuffer(() => parse(input, new ValueJsonHandler()))).toEqual(value);
    }
    expect([...selectSync(chunked(bytes, 7), "$['é地'][2]", { encoding: 'UTF-8' })]).toEqual([1.5]);
    expect(() => parseValue(Uint8Array.of(0x22, 0xe9, 0x22))).toThrow('not UTF-8');
    expect(() => parseValue(bytes, { encoding: 'windows-1252' })).toThrow(
      /encoding must be .*this runtime.*windows-1252/,
    );
  });
});
