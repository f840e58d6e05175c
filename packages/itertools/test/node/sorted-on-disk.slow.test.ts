import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { lexedNumber } from '#internal/numbers';
import { list, sorted } from '../../src/async/index.js';
import { sortedOnDisk } from '../../src/node/index.js';
import { byteOrder } from '../../src/node/records/index.js';

vi.mock('node:fs', { spy: true });

const folder = fs.mkdtempSync(join(tmpdir(), 'sort-test-'));
afterAll(() => fs.rmdirSync(folder));

const descriptors = () =>
  fs.openSync.mock.results.filter(({ type }) => type === 'return').map(({ value }) => value);
const openFiles = () => descriptors().length - fs.close.mock.calls.length;
afterEach(() => {
  expect([fs.readdirSync(folder), openFiles()]).toEqual([[], 0]);
  vi.restoreAllMocks();
  vi.clearAllMocks();
});

const sort = (values, options) => list(sortedOnDisk(values, { folder, ...options }));
const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, rank: (id * 7919) % 101 }));
const byRank = { key: (row) => row.rank, folder, memory: 2000 };
const memories = fc.constantFrom(1, 300, 1e6);

describe('the order', () => {
  const quantity = fc.oneof(
    fc.double({ noNaN: true }),
    fc.integer({ min: -3, max: 3 }),
    fc.bigInt({ min: -3n, max: 3n }).map((n) => 2n ** 53n + n),
    fc.constantFrom(2 ** 53, 2 ** 53 + 2, -(2n ** 64n) - 1n, -(2 ** 64), -0, 0n),
  );
  const text = fc.string({ unit: fc.constantFrom(...'\0aýþÿĀ\uffff', '\ud83d'), maxLength: 6 });
  const regular = [
    quantity,
    text,
    fc.boolean(),
    fc.date({ noInvalidDate: true }),
    fc.array(text),
    fc.tuple(fc.boolean(), fc.array(quantity), text),
  ];
  const mixed = [
    fc.oneof(fc.tuple(fc.constant(0), quantity), fc.tuple(fc.constant(1), text)),
    fc.oneof(quantity, fc.bigInt(), fc.constantFrom(10n ** 400n, 10n ** 400n + 1n, Infinity)),
  ];
  const listsOf = (kinds) =>
    fc.oneof(...kinds.map((kind) => fc.array(kind, { maxLength: 120, size: 'max' })));

  async function expectAsSorted(keys, order, memory) {
    const values = keys.map((key, id) => ({ key, id }));
    order = { key: (value) => value.key, ...order };
    expect(await sort(values, { ...order, memory })).toEqual(await list(sorted(values, order)));
  }

  it('is that of sorted, by bytes alone for keys of one kind', async () => {
    const byBytes = vi.spyOn(byteOrder, 'sort');
    await fc.assert(
      fc.asyncProperty(
        listsOf(regular),
        fc.boolean(),
        fc.constantFrom(900, 1e6),
        async (keys, reverse, memory) => {
          byBytes.mockClear();
          await expectAsSorted(keys, { reverse }, memory);
          expect(byBytes.mock.calls.flatMap(([{ starts }]) => [...starts]).length).toBe(
            keys.length,
          );
        },
      ),
    );
  });

  it('is that of sorted for mixed keys, and with compare', async () => {
    const byText = (a, b) => String(a).localeCompare(String(b));
    const compares = fc.constantFrom(undefined, byText, async (a, b) => byText(a, b));
    await fc.assert(
      fc.asyncProperty(
        listsOf(mixed),
        compares,
        fc.boolean(),
        fc.constantFrom(2000, 1e6),
        (keys, compare, reverse, memory) => expectAsSorted(keys, { compare, reverse }, memory),
      ),
      { numRuns: 40 },
    );
  });

  it.each([undefined, (a, b) => a - b])(
    'calls an async key once a value, with compare %s',
    async (compare) => {
      const key = vi.fn(async (row) => row.rank);
      const result = await sort(rows(200), { ...byRank, key, compare });
      expect(result).toEqual(rows(200).sort((a, b) => a.rank - b.rank));
      expect(key).toHaveBeenCalledTimes(200);
    },
  );

  it('takes keys that cannot be stored', async () => {
    const order = {
      key: (path) => new URL(path, 'file:'),
      compare: (a, b) => a.href.length - b.href.length,
    };
    expect(await sort(['ccc', 'a', 'bb'], { ...order, memory: 1 })).toEqual(['a', 'bb', 'ccc']);
  });

  it.each([
    [[1, 'a']],
    [[1, NaN]],
    [[{}, {}]],
    [
      [
        [1, 2],
        [1, 'a'],
      ],
    ],
    [[1, new Date(1)]],
  ])('refuses to compare %j', async (values) => {
    for (const memory of [1, 1e6])
      await expect(sort(values, { memory })).rejects.toThrow(/^sortedOnDisk: cannot compare/);
  });
});

describe('a value', () => {
  const inOrder = { key: () => 0 };

  it('comes back equal', async () => {
    const value = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withNullPrototype: true,
      stringUnit: 'binary',
    });
    await fc.assert(
      fc.asyncProperty(fc.array(value), memories, async (values, memory) => {
        expect(await sort(values, { ...inOrder, memory })).toStrictEqual(values);
      }),
    );
  });

  it('keeps what JSON or a clone would lose', async () => {
    const values = [
      [-0, NaN, undefined, '\ud800', `é${'x'.repeat(300)}`, '', `${'x'.repeat(300)}\udc00`],
      [
        Buffer.from('ab'),
        new ArrayBuffer(2),
        new DataView(new ArrayBuffer(9), 3),
        new BigInt64Array(1),
      ],
      [lexedNumber('1.50'), /a/giu, JSON.parse('{"__proto__": {"a": 1}}'), new Map([[[1], [[2]]]])],
      Array.from({ length: 9000 }, (_, id) => ({ [`id${id}`]: [id], ['__proto__']: 1 })),
    ];
    expect(isDeepStrictEqual(await sort(values, { ...inOrder, memory: 1 }), values)).toBe(true);
    const foreign = runInNewContext('[{ a: [new Date(1), new Map([[1, 2]])] }]');
    expect(await sort(foreign, inOrder)).toEqual([{ a: [new Date(1), new Map([[1, 2]])] }]);
  });

  it('may be deep, or be reused by its source', async () => {
    let deep = [];
    for (let depth = 0; depth < 50_000; depth++) deep = [deep];
    let depth = 0;
    for (let [inner] = await sort([deep], inOrder); inner.length > 0; [inner] = inner) depth++;
    expect(depth).toBe(50_000);
    function* reusing(row = {}) {
      for (row.id of [2, 1]) yield row;
    }
    expect(await sort(reusing(), { key: (row) => row.id })).toEqual([{ id: 1 }, { id: 2 }]);
  });

  class Money {
    cents = 5;
  }
  const circle = { a: [{}] };
  circle.a[0].back = circle;

  it.each([
    ['an instance of Money', { price: new Money() }],
    ['an instance of Ids', new (class Ids extends Array {})()],
    ['an instance of Error', new Error()],
    ['a function', [() => 1]],
    ['Symbol(a)', Symbol('a')],
    ['a property named Symbol(a)', { [Symbol('a')]: 1 }],
    ['a circular reference', circle],
    ['an array with holes or named properties', Object.assign(new Array(1), { a: 1 })],
    ['an array with holes or named properties', /a/.exec('a')],
    ['an instance of Map with properties of its own', Object.assign(new Map(), { a: 1 })],
    ['an object of an unknown class', Object.create({ a: 1 })],
    [
      'an instance of Buffer with properties of its own',
      Object.assign(Buffer.of(1), { unit: 'm' }),
    ],
    ['a property named Symbol(tag)', Object.assign([1], { [Symbol('tag')]: 1 })],
    ['a property named Symbol(tag)', Object.assign(new Date(0), { [Symbol('tag')]: 1 })],
  ])('is refused if it holds %s, on disk or not', async (what, value) => {
    const message = `sortedOnDisk: cannot store ${what}, in the value at position 1; give serialize and deserialize`;
    for (const memory of [1, 1e6]) {
      await expect(sort([0, value], { ...inOrder, memory })).rejects.toThrow(
        new TypeError(message),
      );
    }
  });

  it('may be an instance, with serialize and deserialize', async () => {
    const money = (cents) => Object.assign(new Money(), { cents });
    const codec = { serialize: ({ cents }) => cents, deserialize: money, memory: 1 };
    for (const order of [{ key: ({ cents }) => cents }, { compare: (a, b) => a.cents - b.cents }]) {
      expect(await sort([2, 1].map(money), { ...codec, ...order })).toStrictEqual(
        [1, 2].map(money),
      );
    }
    expect(() => sortedOnDisk([], { serialize: String })).toThrow('deserialize must be a function');
  });
});

describe('the file', () => {
  it('is not made while all fits', async () => {
    await sort(rows(1000), { key: byRank.key });
    expect(descriptors()).toEqual([]);
  });

  it('is private and nameless, and one holds any number of runs', async () => {
    const values = sortedOnDisk(rows(600), { ...byRank, memory: 1 });
    const { value: first } = await values.next();
    // The first held 600 runs, which were merged into the second.
    expect([descriptors().length, openFiles()]).toEqual([2, 1]);
    const { mode, nlink } = fs.fstatSync(descriptors()[1]);
    expect([mode & 0o777, nlink]).toEqual([0o600, 0]);
    expect([first, ...(await list(values))]).toEqual(rows(600).sort((a, b) => a.rank - b.rank));
  });

  it.each([undefined, (a, b) => a - b])(
    'is closed after a break, an error and an abort, with compare %s',
    async (compare) => {
      const options = { ...byRank, compare };
      for await (const row of sortedOnDisk(rows(300), options)) if (row) break;
      expect([descriptors().length, openFiles()]).toEqual([1, 0]);

      function* thenCalling(action) {
        yield* rows(300);
        action();
      }
      await expect(
        sort(
          thenCalling(() => JSON.parse('')),
          options,
        ),
      ).rejects.toThrow(SyntaxError);
      expect(openFiles()).toBe(0);

      const controller = new AbortController();
      const source = thenCalling(() => queueMicrotask(() => controller.abort('enough')));
      await expect(sort(source, { ...options, signal: controller.signal })).rejects.toBe('enough');
      await vi.waitFor(() => expect(openFiles()).toBe(0));
    },
  );

  it('names a folder that cannot be written', async () => {
    const missing = join(folder, 'missing');
    await expect(sort(rows(300), { ...byRank, folder: missing })).rejects.toMatchObject({
      code: 'ENOENT',
      message: expect.stringContaining(`sortedOnDisk: cannot make a temporary file in ${missing}`),
    });
  });

  it('names a full disk, and closes the source', async () => {
    const full = Object.assign(new Error('ENOSPC: no space left on device, write'), {
      code: 'ENOSPC',
    });
    fs.write.mockImplementationOnce((...parameters) => parameters.at(-1)(full));
    const source = (function* () {
      yield* rows(300);
    })();
    await expect(sort(source, byRank)).rejects.toMatchObject({
      code: 'ENOSPC',
      message: `sortedOnDisk: cannot write a temporary file in ${folder}: ${full.message}`,
    });
    expect(source.next().done).toBe(true);
  });

  it.each([150, 299])('is found to be cut at value %i', async (id) => {
    const key = (row) => (row.id === id && fs.ftruncateSync(descriptors()[0], 100), row.rank);
    await expect(sort(rows(300), { ...byRank, key })).rejects.toThrow(
      /temporary file.*it was cut short/,
    );
  });
});

it('checks its options at the call', () => {
  expect(() => sortedOnDisk([], { memory: '1GB' })).toThrow('memory must be a positive integer');
  expect(() => sortedOnDisk([], { dir: '.' })).toThrow('unknown option "dir"');
  expect(() => sortedOnDisk(5)).toThrow(TypeError);
});
