import { createReadStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { asObject, asString, stringifyStream, transform } from '@x/json-handler';
import { describe, expect, it, vi } from 'vitest';
import { collect, textOf } from '../support/outcomes.js';

/** Unlike `events.once`, it does not listen for the error, which is the writer's job. */
const closeOf = (stream) => new Promise((resolve) => stream.on('close', resolve));

async function* until(promise) {
  await promise;
  yield 1;
}

const nested = (depth, value) => (depth === 0 ? value : [nested(depth - 1, value)]);

/** Gives one container twice. It is longer than a piece, so the writer pauses in it each time. */
function* refilling(slow, source) {
  const batch = Array(300).fill('x'.repeat(60));
  yield { batch };
  batch.unshift(slow, source);
  yield { batch };
}

/** Each puts a source somewhere behind a slow one. */
const positions = {
  'an entry': (slow, source) => ({ slow, source }),
  'a deep element': (slow, source) => [slow, nested(60, source)],
  'the end of a large value': (slow, source) => [slow, Array(3000).fill({ n: 1 }), source],
  'an instance': (slow, source) => [slow, Object.assign(new (class Report {})(), { source })],
  'a Set in a Map': (slow, source) => [slow, new Map([['a', new Set([source])]])],
  'a Set in a Map of another realm': (slow, source) => [
    slow,
    runInNewContext('new Map([["a", new Set([source])]])', { source }),
  ],
  'an entry of asObject': (slow, source) => asObject(Object.entries({ slow, source })),
  'the value of a promise': (slow, source) => [slow, Promise.resolve({ source })],
  'a value from a source': (slow, source) => [{ slow, source }].values(),
  'a value from toJSON': (slow, source) => ({ toJSON: () => ({ slow, source }) }),
  'an object with a member named toJSON': (slow, source) => [slow, { toJSON: 1, source }],
  'an array with a member named toJSON': (slow, source) => [
    slow,
    Object.assign([source], { toJSON: 1 }),
  ],
  'an object whose toJSON returns this': (slow, source) => ({
    slow,
    source,
    toJSON() {
      return this;
    },
  }),
  'the key of a Map': (slow, source) => [slow, new Map([[source, 1]])],
  'a large container that a source gives again': (slow, source) => refilling(slow, source),
  'a large container that a getter gives again': (slow, source) => {
    const rows = refilling(slow, source);
    const member = { get: () => rows.next().value, enumerable: true };
    return Object.defineProperties({}, { first: member, second: member });
  },
  'a value from a getter': (slow, source) => ({
    get all() {
      return { slow, source };
    },
  }),
};

describe.each(Object.entries(positions))('a source in %s', (_, place) => {
  it('rejects with an error that it has before its turn', async () => {
    const missing = createReadStream(new URL('missing', import.meta.url));
    const pieces = stringifyStream(place(until(closeOf(missing)), missing));
    await expect(collect(pieces)).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it('loses no line that it gives before its turn', async () => {
    const lines = createInterface({ input: Readable.from(['a\nb\n']) });
    const slow = until(nextTurn().then(() => nextTurn()));
    expect(await textOf(stringifyStream(place(slow, lines)))).toContain('["a","b"]');
  });

  it('may be a promise that rejects before its turn', async () => {
    const boom = new Error('boom');
    const slow = until(nextTurn().then(() => nextTurn()));
    const failing = nextTurn().then(() => Promise.reject(boom));
    await expect(collect(stringifyStream(place(slow, failing)))).rejects.toBe(boom);
  });

  it('is closed if it is never reached', async () => {
    const [stream, text] = [new Readable({ read() {} }), new Readable({ read() {} })];
    const failing = until(nextTurn().then(() => Promise.reject(new Error('boom'))));
    const pieces = stringifyStream(place(failing, [stream, asString(text)]));
    await expect(collect(pieces)).rejects.toThrow('boom');
    expect([stream.destroyed, text.destroyed]).toEqual([true, true]);
  });
});

describe.each([
  ['an element', (rows) => stringifyStream(rows)],
  ['a document', (rows) => stringifyStream(rows, { documents: 'lines' })],
  ['an entry of asObject', (rows) => stringifyStream(asObject(rows))],
])('a row that arrives as %s while the reader is busy', (_, write) => {
  /** Takes pieces until the writer has asked for the row, and lets that arrive. */
  async function pausedAt(makeMember) {
    let [isAsked, arrive] = [false, undefined];
    const arrival = new Promise((resolve) => (arrive = resolve));
    async function* rows() {
      yield ['first', 1];
      isAsked = true;
      await nextTurn();
      const member = makeMember();
      arrive([member]);
      yield ['second', { member }];
    }
    const pieces = write(rows());
    while (!isAsked) await pieces.next();
    const [member] = await arrival;
    await nextTurn();
    return { pieces, member };
  }

  it('loses no line of a file', async () => {
    const file = new URL(import.meta.url);
    const { pieces, member } = await pausedAt(() =>
      createInterface({ input: createReadStream(file) }),
    );
    if (!member.closed) await closeOf(member);
    const lines = readFileSync(file, 'utf8').split('\n').slice(0, -1);
    expect(await textOf(pieces)).toContain(JSON.stringify(lines));
  });

  it('has its rejection thrown in its turn', async () => {
    const { pieces } = await pausedAt(() => Promise.reject(new Error('boom')));
    await expect(collect(pieces)).rejects.toThrow('boom');
  });

  it('has its stream closed by a stop', async () => {
    const { pieces, member } = await pausedAt(() => new Readable({ read() {} }));
    await pieces.return();
    expect(member.destroyed).toBe(true);
  });

  it('may be an error', async () => {
    const pieces = write(
      Readable.from([['first', 1]]).flatMap(async function* (row) {
        yield row;
        await nextTurn();
        throw new Error('boom');
      }),
    );
    const readSlowly = async () => {
      while (!(await pieces.next()).done) await nextTurn().then(() => nextTurn());
    };
    await expect(readSlowly()).rejects.toThrow('boom');
  });
});

describe('an object with toJSON that is not reached yet', () => {
  it('may have a promise that rejects', async () => {
    const parts = [Promise.reject(new Error('boom'))];
    const pieces = stringifyStream([
      until(nextTurn()),
      {
        parts,
        toJSON() {
          return this;
        },
      },
    ]);
    await expect(collect(pieces)).rejects.toThrow('boom');
  });

  it('keeps the streams that it does not show', async () => {
    const socket = new ReadableStream();
    expect(await textOf(stringifyStream([until(nextTurn()), { socket, toJSON: () => 2 }]))).toBe(
      '[[1],2]',
    );
    expect(socket.locked).toBe(false);
  });
});

it.each([
  ['an entry of asObject', (promise) => asObject([promise])],
  ['a value of asObject', (promise) => asObject(new Map([['a', { promise }]]))],
  ['a piece of asString', (promise) => asString([promise])],
])('%s may reject before a writer has it', async (_, wrap) => {
  const value = wrap(Promise.reject(new Error('boom')));
  await nextTurn();
  await expect(collect(stringifyStream(value))).rejects.toThrow('boom');
});

it('asObject keeps the lines of a readline interface among its values', async () => {
  const lines = createInterface({ input: Readable.from(['a\nb\n']) });
  const value = asObject(Object.entries({ lines }));
  await closeOf(lines);
  expect(await textOf(stringifyStream(value))).toBe('{"lines":["a","b"]}');
});

describe.each([asObject, asString])('%o, before a writer has its result,', (wrap) => {
  it('keeps the error of its source', async () => {
    const missing = createReadStream(new URL('missing', import.meta.url));
    const value = wrap(missing);
    await closeOf(missing);
    await expect(collect(stringifyStream(value))).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

describe('asString', () => {
  it('leaves the body of a response unlocked until it is written', async () => {
    const response = new Response('text');
    const value = asString(response);
    expect(response.body.locked).toBe(false);
    expect(await textOf(stringifyStream(value))).toBe('"text"');
  });

  it('keeps the lines of a readline interface, and keeps them apart', async () => {
    const lines = createInterface({ input: Readable.from(['1\n\n2\r\n3']) });
    const value = asString(lines);
    await closeOf(lines);
    expect(await textOf(stringifyStream(value))).toBe(JSON.stringify('1\n\n2\n3\n'));
  });
});

describe('stringifyStream', () => {
  it("reads each member of an object through a proxy's trap once", async () => {
    let count = 0;
    const get = (target, name) => (name === 'id' ? ++count : target[name]);
    expect(await textOf(stringifyStream([new Proxy({ id: 0 }, { get })]))).toBe('[{"id":1}]');
  });

  it('takes hold at the call, among few documents or many', async () => {
    for (const length of [0, 3000]) {
      const missing = createReadStream(new URL('missing', import.meta.url));
      const pieces = stringifyStream([...Array(length).fill(0), { missing }], {
        documents: 'lines',
      });
      await closeOf(missing);
      await expect(collect(pieces)).rejects.toMatchObject({ code: 'ENOENT' });
    }
  });

  it('runs no getter, toJSON or iterable early, and each once', async () => {
    const [get, toJSON, open] = [vi.fn(() => 1), vi.fn(() => 2), vi.fn(() => [3].values())];
    const withGetter = (target, key) =>
      Object.defineProperty(target, key, { get, enumerable: true });
    const value = [withGetter({}, 'a'), withGetter([], 0), { toJSON }, { [Symbol.iterator]: open }];
    const pieces = stringifyStream([until(nextTurn()), value]);
    const counts = () => [get, toJSON, open].map(({ mock }) => mock.calls.length);
    await pieces.next();
    expect(counts()).toEqual([0, 0, 0]);
    expect(await textOf(pieces)).toBe('1],[{"a":1},[1],2,[3]]]');
    expect(counts()).toEqual([2, 1, 1]);
  });

  it('searches a value with cycles and shared parts in no time', async () => {
    let shared = [new Readable({ read() {} })];
    const [stream] = shared;
    for (let level = 0; level < 200; level++) shared = [shared, shared];
    shared.push(shared);
    await stringifyStream(shared).return();
    expect(stream.destroyed).toBe(true);
  });

  it('closes a stream that a promise gives after the stop', async () => {
    const stream = new Readable({ read() {} });
    await stringifyStream({ late: nextTurn({ stream }) }).return();
    await closeOf(stream);
    expect(stream.destroyed).toBe(true);
  });

  it('closes no source that has ended, and an inner one before the outer', async () => {
    const log = [];
    const ended = Object.assign([].values(), { return: () => log.push('ended') });
    async function* source(name, value) {
      try {
        yield value;
      } finally {
        if (name === 'inner') await nextTurn();
        log.push(name);
      }
    }
    const inner = source('inner', 'x'.repeat(20_000));
    for await (const piece of stringifyStream([ended, source('outer', inner)])) {
      if (piece.length > 20_000) break;
    }
    expect(log).toEqual(['inner', 'outer']);
  });

  it('refuses a stream that was read already', async () => {
    const spent = Readable.from([1]);
    await collect(spent);
    expect(() => stringifyStream(spent)).toThrow('read already');
    await expect(collect(stringifyStream({ spent }))).rejects.toThrow('read already');
  });

  it('takes no more steps once a getter has aborted it', async () => {
    const controller = new AbortController();
    const after = vi.fn();
    const value = [{ toJSON: () => (controller.abort(), [1]) }, { toJSON: after }];
    const pieces = stringifyStream(value, { signal: controller.signal });
    await expect(collect(pieces)).rejects.toMatchObject({ name: 'AbortError' });
    expect(after).not.toHaveBeenCalled();
  });
});

function* endless(first, rest) {
  yield first;
  for (;;) yield rest;
}

it.each([
  ['stringifyStream', (signal) => stringifyStream(endless(1, 2), { signal })],
  [
    'stringifyStream that writes nothing',
    (signal) => stringifyStream(asObject(endless(['a', 1], ['b', undefined])), { signal }),
  ],
  ['transform', (signal) => transform(endless('[', '1,'), {}, { signal })],
])('%s lets a timeout fire while it works on data in memory', async (_, write) => {
  const pieces = write(AbortSignal.timeout(5));
  const drain = async () => {
    while (!(await pieces.next()).done);
  };
  await expect(drain()).rejects.toMatchObject({ name: 'TimeoutError' });
});
