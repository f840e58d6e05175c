import { Readable } from 'node:stream';
import { text as textIn } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  asObject,
  asString,
  describeValue,
  rawNumber,
  stringify,
  stringifyStream,
  TextJsonHandler,
  ValidatingJsonHandler,
} from '@x/json-handler';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { textOf } from '../support/outcomes.js';

const written = (value, options) => textOf(stringifyStream(value, options));

const writers = {
  stringify: async (value, options) => stringify(value, options),
  stringifyStream: written,
  describeValue: async (value, { indent, ...options }) =>
    describeValue(value, new ValidatingJsonHandler(new TextJsonHandler({ indent })), options),
};

const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small' },
    fc.oneof(
      fc.integer(),
      fc.string(),
      fc.constantFrom(
        null,
        true,
        0.5,
        undefined,
        Symbol(),
        () => {},
        new Date(0),
        Object(1),
        Object('a'),
      ),
    ),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('', 'a', 'b', '7', '2', '__proto__'), tie('value')),
    tie('value').map((inner) => ({ toJSON: (key) => (key === 'a' ? inner : [key, inner]) })),
  ),
}));

const actions = [
  (value) => value,
  () => undefined,
  () => Symbol(),
  () => Object(false),
  () => new Date(0),
  (value) => ({ wrapped: [value] }),
  (value) => (typeof value === 'object' ? { ...value } : value),
];

/** Takes the picked actions in turn, and notes all that it is called with. */
function replacerOf(picks) {
  const calls = [];
  function replacer(name, value) {
    const action = actions[picks[calls.length] ?? 0];
    calls.push([this, name, value, arguments.length]);
    return action(value);
  }
  return { calls, replacer };
}

const nested = (depth, value) => (depth === 0 ? value : [nested(depth - 1, value)]);

describe.each(Object.entries(writers))('the replacer of %s', (name, write) => {
  it('has the calls and the effect that it has in JSON.stringify', async () => {
    const picks = fc.array(fc.oneof(fc.constant(0), fc.nat(actions.length - 1)), {
      size: 'medium',
    });
    await fc.assert(
      fc.asyncProperty(anyValue, picks, fc.nat(2), async (value, picked, indent) => {
        const [ours, theirs] = [replacerOf(picked), replacerOf(picked)];
        const expected = JSON.stringify(value, theirs.replacer, indent);
        const text = write(value, { replacer: ours.replacer, indent });
        if (expected === undefined) await expect(text).rejects.toThrow('JSON cannot hold');
        else expect(await text).toBe(expected);
        expect(ours.calls).toEqual(theirs.calls);
      }),
      { numRuns: 200 },
    );
  });

  it('sees what it has changed in its holder', async () => {
    const make = () => ({ a: 1, b: 2, c: 3 });
    function replacer(key, value) {
      if (key === 'a') delete Object.assign(this, { b: 20, d: 4 }).c;
      return value;
    }
    expect(await write(make(), { replacer })).toBe(JSON.stringify(make(), replacer));
  });

  it('gets what JSON cannot hold, and bigints and raw numbers as they are', async () => {
    const replacer = (_, value) => (Number.isNaN(value) ? 'NaN' : value);
    expect(await write([NaN, 2n ** 64n, rawNumber('1.50')], { replacer })).toBe(
      '["NaN",18446744073709551616,1.50]',
    );
    await expect(
      write({ a: 1 }, { replacer: (key, value) => (key ? NaN : value) }),
    ).rejects.toMatchObject({ path: '$.a' });
  });

  it('may cut a cycle, and cannot hide one by copying', async () => {
    const map = new Map();
    map.set('self', map);
    const copy = (_, value) => (value instanceof Map ? Object.fromEntries(value) : value);
    await expect(write(map, { replacer: copy })).rejects.toMatchObject({ path: '$.self' });
    const cut = (key, value) => (key === 'self' ? '[cycle]' : copy(key, value));
    expect(await write(map, { replacer: cut })).toBe('{"self":"[cycle]"}');
  });

  it('may wrap a value in another, at any depth', async () => {
    const replacer = (key, value) => (value?.id && key !== 'fields' ? { fields: value } : value);
    const value = nested(40, [{ id: 1 }, { id: 2 }]);
    expect(await write(value, { replacer })).toBe(JSON.stringify(value, replacer));
  });

  it('must be a function', async () => {
    await expect(async () => write(1, { replacer: ['a'] })).rejects.toThrow(
      `${name}: replacer must be a function`,
    );
  });
});

describe('in stringifyStream, a replacer', () => {
  it('gets the values of promises, and sources before their members', async () => {
    const [rows, pairs] = [
      [Promise.resolve(1)].values(),
      asObject([[5, { toJSON: async () => 2 }]]),
    ];
    const { calls, replacer } = replacerOf([]);
    const root = { rows, pairs };
    expect(await written(root, { replacer })).toBe('{"rows":[1],"pairs":{"5":2}}');
    expect(calls.slice(1)).toEqual([
      [root, 'rows', rows, 2],
      [rows, '0', 1, 2],
      [root, 'pairs', pairs, 2],
      [pairs, '5', 2, 2],
    ]);
  });

  it('gets each document as a root', async () => {
    const replacer = (key, value) => (key === '' ? [value] : value);
    expect(await written([1, 2], { documents: 'lines', replacer })).toBe('[1]\n[2]\n');
  });

  it('may be async, and its rejection closes the sources', async () => {
    const replacer = async (key, value) => (key === 'gone' ? undefined : value === 1 ? 2 : value);
    expect(await written({ gone: 0, a: [1] }, { replacer })).toBe('{"a":[2]}');
    const stream = new Readable({ read() {} });
    const failing = async (key, value) => (key === '0' ? Promise.reject(new Error('boom')) : value);
    await expect(written([1, stream], { replacer: failing })).rejects.toThrow('boom');
    expect(stream.destroyed).toBe(true);
  });

  it.each([
    [asString, '"a"'],
    [textIn, '"a"'],
    [(stream) => [nextTurn(0), stream], '[0,[[97]]]'],
  ])('may read or wrap a stream that was held', async (use, text) => {
    const replacer = (key, value) => (key === 'body' ? use(value) : value);
    expect(await written({ body: new Blob(['a']).stream() }, { replacer })).toBe(
      `{"body":${text}}`,
    );
  });

  it('leaves a stream that it omits open and unlocked', async () => {
    const cancel = vi.fn();
    const streams = [0, 1, 2].map(() => new ReadableStream({ cancel }));
    const value = { a: streams[0], b: { inner: streams[1] }, c: { late: nextTurn(streams[2]) } };
    expect(await written(value, { replacer: (key, member) => (key ? undefined : member) })).toBe(
      '{}',
    );
    await nextTurn();
    expect([streams.some(({ locked }) => locked), cancel.mock.calls]).toEqual([false, []]);
  });

  it.each([
    ['throws', () => expect.unreachable('boom')],
    ['rejects', async () => expect.unreachable('boom')],
  ])('does not leave a stream open at which it %s', async (_, fail) => {
    const stream = new Readable({ read() {} });
    await expect(written(stream, { replacer: fail })).rejects.toThrow('boom');
    expect(stream.destroyed).toBe(true);
  });
});
