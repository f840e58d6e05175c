// How real streams answer a stop, and what is left of them afterwards.
import { aiter, borrow, first, flatten, forEach, list } from '@x/itertools/async';
import { asString, select, stringifyStream } from '@x/json-handler';
import { collect, runFinalizers } from '@x/testkit';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compose, Duplex, PassThrough, Readable } from 'node:stream';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import { createGunzip, gzipSync } from 'node:zlib';
import { request } from 'undici';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';

const boom = new Error('boom');
const lines = { documents: 'lines' };
const ROWS = Array.from({ length: 200_000 }, (_, row) => `${row}\n`).join('');
const folder = mkdtempSync(join(tmpdir(), 'stream-endings-'));
const [zipped, short] = ['rows.gz', 'short'].map((name) => join(folder, name));
const server = createServer(({ url }, response) => {
  if (url === '/endless') response.write(ROWS);
  else response.writeHead(url === '/missing' ? 404 : 200).end('1\n2\n');
});
const urlOf = (path) => `http://127.0.0.1:${server.address().port}${path}`;

beforeAll(async () => {
  writeFileSync(zipped, gzipSync(ROWS));
  writeFileSync(short, 'header');
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

async function* endless() {
  for (;;) yield await turn('0\n');
}

describe.each(
  Object.entries({
    compose: () => compose(createReadStream(zipped), createGunzip()),
    'Duplex.from a generator': () => Duplex.from(endless()),
    'Duplex.from a pair': () =>
      Duplex.from({ readable: Readable.from(endless()), writable: new PassThrough() }),
    'Readable.fromWeb': async () => Readable.fromWeb((await fetch(urlOf('/endless'))).body),
    undici: async () => (await request(urlOf('/endless'))).body,
  }),
)('a stream from %s', (_name, open) => {
  it.each(
    Object.entries({
      first,
      select: (stream) => first(select(stream, '$', lines)),
      'an unread iterator': (stream) => aiter(stream).return(),
    }),
  )('has not failed when %s stops it', async (_stop, stop) => {
    const stream = await open();
    await stop(stream);
    expect(stream.destroyed).toBe(true);
  });
});

it('throws an abort that someone else caused', async () => {
  const stream = Readable.from(endless(), { signal: AbortSignal.timeout(5) });
  await expect(list(stream)).rejects.toMatchObject({ name: 'AbortError' });
});

it('reads on in a file whose only chunk was a header, and refuses one that was piped', async () => {
  const paused = createReadStream(short);
  await once(paused, 'data');
  paused.pause();
  await vi.waitUntil(() => paused._readableState.ended);
  expect(await list(paused)).toEqual([]);
  const piped = createReadStream(short);
  await once(piped.pipe(new PassThrough()), 'finish');
  expect(() => list(piped)).toThrow('has been read already');
});

describe('a response', () => {
  it.each(
    Object.entries({
      select: (response) => select(response, '$'),
      asString: (response) => stringifyStream(asString(response)),
    }),
  )("stays its owner's until %s reads it", async (_name, open) => {
    const response = await fetch(urlOf('/missing'));
    const [stopped, read] = [open(response), open(response)];
    await turn();
    expect(await response.text()).toBe('1\n2\n');
    await stopped.return();
    await expect(collect(read)).rejects.toThrow('the body of the response has been read already');
  });

  it('can be cloned after the call', async () => {
    const response = await fetch(urlOf('/'));
    const values = select(response, '$', lines);
    expect(await response.clone().text()).toBe('1\n2\n');
    expect(await collect(values)).toEqual([1, 2]);
  });

  it('outlives a collection inside asString', async () => {
    const value = asString(await fetch(urlOf('/')));
    await runFinalizers();
    expect((await collect(stringifyStream(value))).join('')).toBe('"1\\n2\\n"');
  });

  it('can be taken back at once if only its body was given', async () => {
    const response = await fetch(urlOf('/missing'));
    const chunks = aiter(response.body);
    expect(await response.text()).toBe('1\n2\n');
    await chunks.return();
  });
});

describe.each(
  Object.entries({
    'a web stream': () => ReadableStream.from(['1', '2']),
    'the body of a response': async () => (await fetch(urlOf('/'))).body,
  }),
)('%s', (_name, open) => {
  it.each(
    Object.entries({ 'for await': collect, list, first, cancel: (stream) => stream.cancel() }),
  )('is refused after %s', async (_spend, spend) => {
    const stream = await open();
    await spend(stream);
    for (const read of [list, () => flatten([stream]), () => select(stream, '$')])
      expect(() => read(stream)).toThrow('is a stream that has been read already');
  });

  it('can be read on, once, after a borrower took all there was', async () => {
    const stream = await open();
    await list(borrow(stream));
    expect(await list(stream)).toEqual([]);
    expect(() => list(stream)).toThrow('has been read already');
  });
});

describe('a web stream', () => {
  it('can be read on after a header', async () => {
    const stream = ReadableStream.from(['header', 'row']);
    const reader = stream.getReader();
    await reader.read();
    reader.releaseLock();
    expect(await list(stream)).toEqual(['row']);
  });

  it('tells its error to every reader', async () => {
    const stream = new ReadableStream({ pull: (controller) => controller.error(boom) });
    await expect(list(stream)).rejects.toBe(boom);
    await expect(list(stream)).rejects.toBe(boom);
  });

  it.each([undefined, 'bytes'])('of type %s is waited for after an error', async (type) => {
    let isClean = false;
    const stream = new ReadableStream({
      type,
      pull: (controller) => controller.enqueue(Uint8Array.of(1)),
      async cancel() {
        isClean = await sleep(20, true);
        throw new Error('second');
      },
    });
    await expect(forEach(stream, () => Promise.reject(boom))).rejects.toBe(boom);
    expect(isClean).toBe(true);
  });

  it.each(Object.entries({ itself: (clone) => clone, 'its body': (clone) => clone.body }))(
    'of a cloned request does not hang a stop, given as %s',
    async (_name, partOf) => {
      const upload = new PassThrough();
      upload.write('1\n2\n');
      const init = { method: 'POST', body: Readable.toWeb(upload), duplex: 'half' };
      const original = new Request(urlOf('/'), init);
      expect(await first(select(partOf(original.clone()), '$', lines))).toBe(1);
      upload.end('3\n');
      expect(await original.text()).toBe('1\n2\n3\n');
    },
  );

  it('does not hang when its releaseLock throws', async () => {
    const stuck = new Error('stuck');
    const streamOf = (read) => ({
      getReader: () => ({
        read,
        cancel: () => Promise.reject(new Error('unheard')),
        releaseLock() {
          throw stuck;
        },
      }),
    });
    await expect(list(streamOf(async () => ({ done: true })))).rejects.toBe(stuck);
    await expect(list(streamOf(() => Promise.reject(boom)))).rejects.toBe(boom);
    await expect(first(streamOf(async () => ({ done: false, value: 1 })))).rejects.toBe(stuck);
  });
});
