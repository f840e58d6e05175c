import { aiter, borrow, chain, first, flatMap, flatten, list } from '@x/itertools/async';
import { map, merge, take, zip, zipAll } from '@x/itertools/async';
import { parseStream, select, stringifyStream, ValueJsonHandler } from '@x/json-handler';
import { countAlive, runFinalizers } from '@x/testkit';
import { spawn } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import * as http from 'node:http';
import * as net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';

const TEXT = '1\n2\n3\n';
const folder = mkdtempSync(join(tmpdir(), 'real-sources-'));
const [file, longFile, missing] = ['rows', 'long', 'missing'].map((name) => join(folder, name));
const socketServer = net.createServer((socket) => socket.on('error', () => {}).end(TEXT));
const webServer = http.createServer((request, response) => {
  if (request.url === '/endless-page') response.write('<!doctype html><html>'.repeat(100));
  else response.end(TEXT);
});
const urlOf = (path) => `http://127.0.0.1:${webServer.address().port}${path}`;

beforeAll(async () => {
  writeFileSync(file, TEXT);
  writeFileSync(longFile, TEXT.repeat(50_000));
  for (const server of [socketServer, webServer])
    await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  socketServer.close();
  webServer.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

const linesOf = (path) => createInterface({ input: createReadStream(path) });
const printing = () =>
  spawn(process.execPath, ['-e', `process.stdout.write(${JSON.stringify(TEXT)})`]);
const isSpent = async (stream) => !stream.locked && (await stream.getReader().read()).done;

/**
 * Each opens a source of the text, in chunks or in lines. `hasRun` waits until it has done what it does
 * unasked, and `isClosed` tells whether it was let go of.
 */
const sources = {
  file() {
    const source = createReadStream(file);
    return {
      source,
      hasRun: () => vi.waitUntil(() => !source.pending),
      isClosed: () => source.closed,
    };
  },
  socket() {
    const source = net.connect(socketServer.address().port, '127.0.0.1');
    return {
      source,
      hasRun: () => vi.waitUntil(() => source.bytesRead),
      isClosed: () => source.closed,
    };
  },
  readline() {
    const source = linesOf(file);
    const isClosed = () => source.listenerCount('line') === 0;
    return { source, hasRun: () => vi.waitUntil(() => source.closed), isClosed };
  },
  'child process'() {
    const child = printing();
    const exit = once(child, 'exit');
    return { source: child.stdout, hasRun: () => exit, isClosed: () => child.stdout.closed };
  },
  async fetch() {
    const response = await fetch(urlOf('/'));
    const [source, references] = [response.body, [new WeakRef(response)]];
    return { source, references, isClosed: () => isSpent(source) };
  },
  'web stream'() {
    const source = ReadableStream.from([TEXT]);
    return { source, isClosed: () => isSpent(source) };
  },
  'events.on'() {
    const emitter = new EventEmitter();
    const source = on(emitter, 'row', { close: ['end'] });
    const emitAll = () => {
      for (const row of '123') emitter.emit('row', row);
      emitter.emit('end');
    };
    return { source, hasRun: emitAll, isClosed: () => emitter.listenerCount('row') === 0 };
  },
};

const textOf = (value) =>
  ArrayBuffer.isView(value) ? new TextDecoder().decode(value) : String(value);
const digitsOf = (values) => values.map(textOf).join('').replace(/\D/g, '');

/** Each puts a source where its turn comes after `before`, an iterator that yields nothing. */
const positions = {
  first: (source) => aiter(source),
  later: (source, before) => chain(before, source),
  'later, under a stage': (source, before) => chain(before, map(source, textOf)),
  nested: (source, before) => flatten([before, source]),
  'nested, by a method': (source, before) => aiter([before, source]).flatten(),
  zipped: (source, before) => map(zip(chain(before, 'xyz'), source), (pair) => pair[1]),
  'zipped, by a method': (source, before) =>
    aiter([chain(before, 'xyz'), source])
      .zipAll()
      .map((pair) => pair[1]),
  merged: (source, before) => chain(before, merge(source)),
  written: (source, before) => stringifyStream({ a: before, b: map(source, textOf) }),
};

describe.each(Object.entries(sources))('%s', (name, open) => {
  /** Reads only when the source has had every chance to run ahead. */
  async function readLate(place) {
    const { source, hasRun, references = [], isClosed } = await open();
    const iterator = place(source, [].values());
    await hasRun?.();
    expect(await countAlive(references)).toBe(0);
    if (references.length > 0) await runFinalizers();
    return { values: await list(iterator), isClosed };
  }

  it.each(Object.entries(positions))('loses nothing: %s', async (_position, place) => {
    const { values, isClosed } = await readLate(place);
    expect(digitsOf(values)).toBe('123');
    await vi.waitUntil(isClosed);
  });

  it('loses nothing: borrowed', async () => {
    const { values } = await readLate((source, before) => chain(before, borrow(source)));
    expect(digitsOf(values)).toBe('123');
  });

  it('loses nothing: borrowed for one value, and then read on', async () => {
    const { values } = await readLate((source) => chain(take(borrow(source), 1), source));
    expect(digitsOf(values)).toBe('123');
  });

  it.skipIf(name === 'events.on')('loses nothing: selected', async () => {
    const { values } = await readLate((source) => select(source, '$', { documents: 'lines' }));
    expect(values).toEqual([1, 2, 3]);
  });

  const unreached = { ...positions, written: (source) => stringifyStream({ a: [1], b: source }) };

  it.each(Object.entries(unreached))('is closed if never reached: %s', async (_position, place) => {
    const { source, isClosed } = await open();
    await place(source, [].values()).return();
    expect(await isClosed()).toBe(true);
  });

  it('is left open if borrowed and never reached', async () => {
    const { source, hasRun } = await open();
    await chain([], borrow(source)).return();
    const rest = aiter(source);
    await hasRun?.();
    expect(digitsOf(await rest.toArray())).toBe('123');
  });
});

describe.each(Object.entries({ file: createReadStream, readline: linesOf }))(
  'a missing %s',
  (_name, open) => {
    /** `once` would listen for the error too. */
    const failureOf = (source) =>
      new Promise((resolve) => (source.input ?? source).once('close', resolve));

    async function* until(event) {
      await event;
      yield* [];
    }

    it.each(
      Object.entries({
        ...positions,
        borrowed: (source, before) => chain(before, borrow(source)),
        written: (source, before) => stringifyStream({ a: before, b: source }),
        selected: (source, before) => chain(before, select(source, '$')),
      }),
    )('is a rejection: %s', async (_position, place) => {
      const source = open(missing);
      await expect(list(place(source, until(failureOf(source))))).rejects.toMatchObject({
        code: 'ENOENT',
      });
    });

    it('is no error if it is never reached', async () => {
      const source = open(missing);
      const failure = failureOf(source);
      expect(await first(chain([1], source))).toBe(1);
      await failure;
    });
  },
);

describe('a source whose values have gone elsewhere', () => {
  it.each([
    list,
    (stream) => flatten([stream]),
    (stream) => zipAll([stream]),
    (stream) => select(stream, '$'),
  ])('is refused if it is a stream: %#', async (read) => {
    const stream = createReadStream(file);
    await list(stream);
    expect(() => read(stream)).toThrow(/is a stream that has been read already/);
  });

  it('is refused if it is the output of a child that exited before the call', async () => {
    const child = printing();
    await once(child, 'close');
    await expect(list(flatMap([child], ({ stdout }) => stdout))).rejects.toThrow(
      'flatMap: an inner source is a stream that has been read already',
    );
  });

  it('is refused if it is a readline interface', async () => {
    const lines = linesOf(file);
    await once(lines, 'close');
    await expect(list(lines)).rejects.toThrow(/closed before it was given as a source/);
  });

  it.each([
    ['a file', () => createReadStream(longFile)],
    ['an archive', () => createReadStream(longFile).pipe(createGzip()).pipe(createGunzip())],
  ])('is not refused if a listener has taken the first lines of %s', async (_, open) => {
    const lines = createInterface({ input: open() });
    const early = [];
    lines.on('line', (line) => early.push(line));
    await once(lines, 'line');
    lines.removeAllListeners('line');
    expect(early.length + (await list(lines)).length).toBe(150_000);
  });

  it('is not refused after a header was read from its file, or a greeting from its pipe', async () => {
    const file = createReadStream(longFile);
    await once(file, 'readable');
    file.read(TEXT.length);
    await new Promise(setImmediate);
    expect(await list(createInterface({ input: file }))).toHaveLength(149_997);

    const pipe = new PassThrough();
    const lines = createInterface({ input: pipe });
    const greeting = once(lines, 'line');
    pipe.write('ready\n');
    await greeting;
    const rest = list(lines);
    pipe.end(TEXT);
    expect(await rest).toEqual(['1', '2', '3']);
  });
});

describe('a readline interface in a row that waits', () => {
  class Log {
    constructor(lines) {
      this.lines = lines;
    }
  }

  async function linesAfterWait(rows, lines, linesIn) {
    async function* slowly() {
      yield* rows;
      await once(lines.input, 'data');
    }
    return aiter(slowly())
      .batched(1000)
      .flatMap((batch) => linesIn(batch.at(-1)))
      .size();
  }

  it.each([
    ['a Map', (lines) => new Map([['a', lines]]), (row) => row.get('a')],
    ['a Set in a record', (lines) => ({ all: new Set([lines]) }), (row) => [...row.all][0]],
    ['an instance', (lines) => new Log(lines), (row) => row.lines],
  ])('loses no line in %s', async (_, rowOf, linesIn) => {
    const lines = linesOf(longFile);
    expect(await linesAfterWait([rowOf(lines)], lines, linesIn)).toBe(150_000);
  });

  it('is found behind a proxy of a Map', async () => {
    const lines = linesOf(longFile);
    const row = { index: new Proxy(new Map(), {}), log: { lines } };
    expect(await linesAfterWait([row], lines, ({ log }) => log.lines)).toBe(150_000);
  });

  it('is not looked for by the getters of other members', async () => {
    const question = vi.fn();
    const answer = Object.defineProperty({}, 'question', { get: question });
    await aiter([new Log(answer)])
      .batched(2)
      .toArray();
    expect(question).not.toHaveBeenCalled();
  });
});

it.each([
  ['a Set', (body) => new Set([body])],
  ['a record in a Map', (body) => ({ uploads: new Map([['a', { body }]]) })],
])('leaves a byte stream to its reader while it waits in %s', async (_, rowOf) => {
  const body = new Blob([TEXT]).stream();
  async function* rows() {
    yield rowOf(body);
    await new Promise(setImmediate);
    yield await new Response(body).text();
  }
  const [[, text]] = await aiter(rows()).batched(2).toArray();
  expect(text).toBe(TEXT);
});

it('searches a Map that all rows share only once', async () => {
  const then = vi.fn();
  const cache = new Map([['a', Object.defineProperty(Promise.resolve(), 'then', { get: then })]]);
  then.mockReturnValue(Promise.prototype.then);
  const rows = Array.from({ length: 500 }, (_, id) => ({ id, cache }));
  await aiter(rows).batched(10).toArray();
  expect(then.mock.calls.length).toBeLessThan(10);
});

it('searches only the new end of a long array that all rows share', async () => {
  const then = vi.fn(() => Promise.prototype.then);
  const tasks = [Object.defineProperty(Promise.resolve(), 'then', { get: then })];
  tasks.push(...Array.from({ length: 200 }, () => Promise.resolve()));
  async function* rows() {
    for (let id = 0; id < 500; id++) {
      // Unheard, this would end the process.
      tasks.push(Promise.reject(new Error('late')));
      yield { id, tasks };
    }
  }
  expect(await aiter(rows()).batched(501).toArray()).toHaveLength(1);
  expect(then.mock.calls.length).toBeLessThan(10);
});

it('searches a long array again that was filled anew', async () => {
  const opened = [];
  async function* rows() {
    const row = { streams: [] };
    for (let round = 0; round < 2; round++) {
      for (let index = 0; index < 150; index++) row.streams[index] = new PassThrough();
      opened.push(row.streams[0]);
      yield { ...row };
    }
    await new Promise(setImmediate);
    yield opened.map((stream) => stream.listenerCount('error'));
  }
  const [[, , listeners]] = await aiter(rows()).batched(3).toArray();
  expect(listeners).toEqual([1, 1]);
});

it('lets the file of a readline interface close that was paused while it waited', async () => {
  const lines = linesOf(longFile);
  const iterator = chain([], lines);
  await once(lines, 'pause');
  await iterator.return();
  await vi.waitUntil(() => lines.input.closed, { timeout: 20_000 });
});

it('gives all lines of long files that wait for their turn', async () => {
  expect(await aiter(linesOf(longFile)).chain(linesOf(longFile)).size()).toBe(300_000);
});

it('gives all lines of a file that has ended while its interface was paused', async () => {
  const path = join(folder, 'one chunk');
  writeFileSync(path, TEXT.repeat(1000));
  const source = linesOf(path);
  const lines = aiter(source);
  await vi.waitUntil(() => source.input._readableState.ended);
  expect(await lines.size()).toBe(3000);
});

it('does not hang on the cancel of a cloned response', async () => {
  const response = await fetch(urlOf('/endless-page'));
  await expect(parseStream(response.clone(), new ValueJsonHandler())).rejects.toMatchObject({
    name: 'JsonSyntaxError',
  });
  expect(textOf(await first(response.clone().body))).toMatch(/^<!doctype/);
  await response.body.cancel();
});

it("waits for a web stream's slow cleanup, and throws its error", async () => {
  const rows = new ReadableStream({
    pull: (controller) => controller.enqueue('row'),
    cancel: () => sleep(700).then(() => Promise.reject(new Error('rollback failed'))),
  });
  await expect(first(rows)).rejects.toThrow('rollback failed');
});
