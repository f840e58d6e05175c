import { Readable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describeValue, RecordingJsonHandler, stringify, stringifyStream } from '@x/json-handler';
import { describe, expect, it, vi } from 'vitest';
import { collect, errorOf, textOf } from '../support/outcomes.js';

describe('stringify', () => {
  it.each(
    [
      { a: undefined, b() {}, c: Symbol(), [Symbol()]: 1, d: 1 },
      [undefined, () => {}, Symbol(), ...Array(1)],
      [
        new Date(0),
        { toJSON: (key) => key },
        { a: { toJSON: (key) => key } },
        { a: { toJSON() {} } },
      ],
      [
        Object(1),
        Object('a'),
        Object(false),
        Object.create(null),
        new Map([[1, 2]]),
        Uint8Array.of(1),
      ],
      [
        ...runInNewContext('[Object(1), Object("a"), Object(false)]'),
        Object.create(Number.prototype),
      ],
      ['\ud800', '\u2028', '\0\x7f"\\/', { '\n': 1 }, 1e21, 1e-7],
    ].map((value) => [value]),
  )('follows JSON.stringify for %o', (value) => {
    expect(stringify(value, { indent: 1 })).toBe(JSON.stringify(value, null, 1));
  });

  it('writes numbers so that they come back as they were', () => {
    expect(stringify([-0, 2 ** 53, 2n ** 53n, Object(5n)])).toBe(
      '[-0,9.007199254740992e+15,9007199254740992,5]',
    );
    expect(describeValue(5n, new RecordingJsonHandler())[1]).toEqual({ type: 'long', value: 5 });
  });

  it.each([
    [{ a: [0, NaN] }, '$.a[1]'],
    [{ 'b c': -Infinity }, "$['b c']"],
    [undefined, '$'],
  ])('refuses %o with its path', (value, path) => {
    expect(errorOf(() => stringify(value))).toMatchObject({
      name: 'InvalidJsonValueError',
      path,
      message: expect.stringContaining(path),
    });
  });

  it.each([1, 31, 32, 33, 100])('tells a cycle from a shared value at depth %i', (depth) => {
    const inner = [];
    let root = [inner, inner];
    for (let level = 1; level < depth; level++) root = [root];
    expect(stringify(root)).toBe(JSON.stringify(root));
    inner.push(inner);
    expect(errorOf(() => stringify(root)).path).toBe(`$${'[0]'.repeat(depth + 1)}`);
  });

  it('finds a cycle whose objects toJSON makes anew', () => {
    class Person {
      toJSON() {
        return { ...this };
      }
    }
    const [ada, bob] = [new Person(), new Person()];
    ada.friend = bob;
    bob.friend = ada;
    expect(errorOf(() => stringify([ada]))).toMatchObject({
      name: 'InvalidJsonValueError',
      path: '$[0].friend.friend',
    });
    bob.friend = undefined;
    let deep = [ada, ada];
    for (let level = 0; level < 40; level++) deep = [deep];
    expect(stringify(deep)).toBe(JSON.stringify(deep));
  });

  it('lets toJSON cut a cycle short', () => {
    const node = { toJSON: (key) => (key === 'self' ? { id: 1 } : { self: node }) };
    expect(stringify(node)).toBe(JSON.stringify(node));
  });

  it('writes what JSON.rawJSON made as it is', () => {
    // Node 20 has it only behind a flag, and so only in a new context.
    setFlagsFromString('--harmony-json-parse-with-source');
    const modern = runInNewContext('JSON');
    vi.stubGlobal('JSON', modern);
    const value = ['1.10', '"a"', 'null'].map(modern.rawJSON);
    const text = stringify(value);
    vi.unstubAllGlobals();
    expect(text).toBe(modern.stringify(value));
  });

  it.each([-1, 1.5, '--', true])('refuses the indent %j', (indent) => {
    expect(() => stringify(1, { indent })).toThrow('stringify: indent must be');
  });
});

describe('stringifyStream', () => {
  async function* later(...values) {
    yield* values;
  }

  it('writes iterables and streams at any depth as arrays', async () => {
    const value = {
      a: later(new Set([1]), later(), undefined),
      b: Readable.from(['x']),
      c: new Blob([Uint8Array.of(7)]).stream(),
      d: 'text',
    };
    const expected = { a: [[1], [], null], b: ['x'], c: [[7]], d: 'text' };
    expect(await textOf(stringifyStream(value, { indent: 2 }))).toBe(
      JSON.stringify(expected, null, 2),
    );
  });

  it('writes JSON Lines', async () => {
    const options = { documents: 'lines' };
    expect(await textOf(stringifyStream(later({ a: later(1) }, 'b\n'), options))).toBe(
      '{"a":[1]}\n"b\\n"\n',
    );
    expect(await textOf(stringifyStream([], options))).toBe('');
    expect(() => stringifyStream({}, options)).toThrow('value must be an iterable of documents');
  });

  it('reads an endless source only one piece ahead, and closes all that is open', async () => {
    const closed = [];
    let pulls = 0;
    function* endless(name, make) {
      try {
        for (;;) yield (pulls++, make());
      } finally {
        closed.push(name);
      }
    }
    const pieces = stringifyStream(endless('outer', () => endless('inner', () => 1000)));
    expect((await pieces.next()).value).toMatch(/^\[\[1000,/);
    expect(pulls).toBeLessThan(4000);
    await pieces.return();
    expect(closed.sort()).toEqual(['inner', 'outer']);
  });

  it('closes streams inside the value that it has not come to', async () => {
    const cancel = vi.fn();
    const value = { a: [new Readable({ read() {} })], b: new ReadableStream({ cancel }) };
    await stringifyStream(value).return();
    expect([value.a[0].destroyed, cancel.mock.calls.length]).toEqual([true, 1]);

    const after = new Readable({ read() {} });
    await expect(collect(stringifyStream(later({ bad: NaN, after })))).rejects.toMatchObject({
      path: '$[0].bad',
    });
    expect(after.destroyed).toBe(true);
  });

  it('stops at an abort', async () => {
    const stream = new Readable({ read() {} });
    await expect(
      collect(stringifyStream({ stream }, { signal: AbortSignal.timeout(5) })),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(stream.destroyed).toBe(true);
  });
});
