import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { asObject, asString, stringify, stringifyStream } from '@x/json-handler';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { chunkSizes, cut } from '../../fuzz/inputs.js';
import { collect, textOf, utf8 } from '../support/outcomes.js';

const written = (value, options) => textOf(stringifyStream(value, options));

async function* later(values) {
  yield* values;
}

it('writes any value alike, whichever of its parts come late', async () => {
  function deferred(value, choices) {
    const choice = choices.next().value;
    if (choice === 0) return Promise.resolve(value).then((same) => deferred(same, choices));
    if (typeof value === 'string' && choice === 1) return asString(later(cut(value, [1, 3])));
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([name, member]) => [
      name,
      deferred(member, choices),
    ]);
    if (!Array.isArray(value))
      return choice === 1 ? asObject(later(entries)) : Object.fromEntries(entries);
    const elements = entries.map(([, element]) => element);
    return choice === 1 ? later(elements) : choice === 2 ? elements.values() : elements;
  }
  const choices = fc.infiniteStream(fc.nat(3));
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue({ stringUnit: 'binary' }),
      choices,
      fc.nat(2),
      async (value, picks, indent) => {
        expect(await written(deferred(value, picks), { indent })).toBe(
          stringify(value, { indent }),
        );
      },
    ),
  );
});

describe('promises', () => {
  it('are awaited as documents, and as the list of documents', async () => {
    const rows = () => [1, 2].map(async (id) => ({ id }));
    for (const value of [rows(), rows().values(), Promise.resolve(rows())]) {
      expect(await written(value, { documents: 'lines' })).toBe('{"id":1}\n{"id":2}\n');
    }
    await expect(written(Promise.resolve(1), { documents: 'lines' })).rejects.toThrow(
      'value must be an iterable of documents, got 1',
    );
  });

  it('give values that follow the usual rules', async () => {
    const value = {
      gone: Promise.resolve(undefined),
      list: [Promise.resolve(undefined)],
      key: Promise.resolve({ toJSON: (key) => key }),
      own: { toJSON: async () => ({ toJSON: 1 }) },
    };
    expect(await written(value)).toBe('{"list":[null],"key":"key","own":{"toJSON":1}}');
    await expect(written({ a: Promise.resolve([NaN]) })).rejects.toMatchObject({ path: '$.a[0]' });
  });

  it('cannot hide a cycle', async () => {
    const value = {};
    value.self = Promise.resolve(value);
    await expect(written(value)).rejects.toThrow('circular');
  });

  it('of other libraries are asked once, in their turn, and before their toJSON', async () => {
    const query = { then: vi.fn((resolve) => resolve(1)), toJSON: () => 'pending' };
    const pieces = stringifyStream([query]);
    await nextTurn();
    expect(query.then).not.toHaveBeenCalled();
    expect([await textOf(pieces), query.then.mock.calls.length]).toEqual(['[1]', 1]);
  });

  it('reject in their place, after the text before them', async () => {
    const boom = new Error('boom');
    let text = '';
    const write = async () => {
      for await (const piece of stringifyStream([nextTurn(1), Promise.reject(boom)])) text += piece;
    };
    await expect(write()).rejects.toBe(boom);
    expect(text).toBe('[1');
  });

  it('do not hold up a stop', async () => {
    const pieces = stringifyStream(new Promise(() => {}));
    const pending = pieces.next();
    await pieces.return();
    expect(await pending).toEqual({ done: true, value: undefined });
  });
});

describe('asObject', () => {
  it('takes a Map, numbers as names, and promises of entries', async () => {
    const entries = [['a"', 1], ['gone', undefined], Promise.resolve(['__proto__', 2]), [3, 3]];
    expect(await written([asObject(entries), asObject(new Map([['m', []]])), asObject([])])).toBe(
      '[{"a\\"":1,"__proto__":2,"3":3},{"m":[]},{}]',
    );
  });

  it.each([['ab'], [['a']], [[null, 1]], [{ name: 'a' }]])(
    'refuses the entry %j',
    async (entry) => {
      const source = Readable.from([['ok', 1], entry, ['more', 2]]);
      await expect(written({ at: asObject(source) })).rejects.toMatchObject({
        name: 'InvalidJsonValueError',
        message: expect.stringContaining('asObject'),
        path: '$.at',
      });
      expect(source.destroyed).toBe(true);
    },
  );

  it('names the entry in an error about its value', async () => {
    await expect(written(asObject([['a b', NaN]]))).rejects.toMatchObject({ path: "$['a b']" });
  });

  it.each([{ a: 1 }, 'text', undefined])('refuses %j at the call', (entries) => {
    expect(() => asObject(entries)).toThrow(/^asObject: entries must be/);
  });
});

describe('asString', () => {
  it('reads UTF-8 that is cut anywhere', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), chunkSizes, async (text, sizes) => {
        const pieces = cut(
          utf8(`\ufeff${text}`),
          sizes.map((size) => 1 + (size % 5)),
        );
        expect(await written(asString(pieces))).toBe(JSON.stringify(`\ufeff${text}`));
      }),
    );
  });

  it('takes one string, bytes, a Blob and a Response', async () => {
    const sources = ['é', utf8('é'), new Blob(['é']), new Response('é'), [Promise.resolve('é')]];
    expect(await written(sources.map((source) => asString(source)))).toBe('["é","é","é","é","é"]');
  });

  it.each([[[Uint8Array.of(0xe9, 0x20)]], [[Uint8Array.of(0xc3)]], [[Uint8Array.of(0xc3), 'a']]])(
    'refuses %j, which is not UTF-8',
    async (pieces) => {
      await expect(written({ a: asString(pieces) })).rejects.toMatchObject({
        message: 'The bytes of asString are not UTF-8 at $.a',
      });
    },
  );

  it('takes an empty piece inside a character', async () => {
    expect(await written(asString([Uint8Array.of(0xc3), '', Uint8Array.of(0xa9)]))).toBe('"é"');
  });

  it('refuses what is no text', async () => {
    expect(() => asString(1)).toThrow(TypeError);
    await expect(written(asString([1]))).rejects.toThrow('asString: each chunk must be');
  });

  it('reads an endless source only one piece ahead', async () => {
    const source = { next: vi.fn(() => ({ value: 'a'.repeat(1000) })), return: vi.fn(() => ({})) };
    const pieces = stringifyStream(asString({ [Symbol.iterator]: () => source }));
    await pieces.next();
    await pieces.return();
    expect([source.next.mock.calls.length, source.return.mock.calls.length]).toEqual([17, 1]);
  });
});

it('writes a lazy value twice only if its source can be read twice', async () => {
  const twice = (value) => written([value, value]);
  expect(await twice(asString('a'))).toBe('["a","a"]');
  expect(await twice(asObject(new Map([['a', 1]])))).toBe('[{"a":1},{"a":1}]');
  for (const value of [asString(new Blob(['a'])), asObject(later([['a', 1]]))]) {
    await expect(twice(value)).rejects.toMatchObject({
      message: expect.stringContaining('read already'),
      path: '$[1]',
    });
  }
});

it.each([stringify, JSON.stringify])('%o refuses a lazy value', async (write) => {
  expect(() => write([asObject([])])).toThrow(
    'Only stringifyStream can write the result of asObject',
  );
  expect(await collect(stringifyStream({ toJSON: () => asString('a') }))).toEqual(['"a"']);
});
