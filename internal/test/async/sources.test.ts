import {
  ChannelIterator,
  channelTo,
  checkAsyncInnerSource,
  checkAsyncSource,
} from '#internal/async';
import { batched, groupBy, list, tee, zip } from '@x/itertools/async';
import { collect, collectUntilError, settle } from '@x/testkit';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describe, expect, it, vi } from 'vitest';

const boom = new Error('boom');

class Read extends ChannelIterator {
  constructor(source) {
    super(channelTo(source));
  }
}

describe('iterators', () => {
  it('reads a bare iterator whose results are plain, promises or thenables', async () => {
    const results = [
      { value: 1 },
      Promise.resolve({ value: 2 }),
      { then: (resolve) => resolve({ value: 3 }) },
      { done: true },
    ];
    expect(await collect(new Read({ next: () => results.shift() }))).toEqual([1, 2, 3]);
  });

  it.each([7, null, undefined])('refuses %s as a result', async (result) => {
    await expect(new Read({ next: async () => result }).next()).rejects.toThrow(
      `next: result must be { value, done }, got ${result}`,
    );
  });

  it('does not open an iterable only to close it', async () => {
    const open = vi.fn();
    await new Read({ [Symbol.asyncIterator]: open }).return();
    expect(open).not.toHaveBeenCalled();
  });

  it("waits for an idle generator's cleanup", async () => {
    let isClean = false;
    async function* source() {
      try {
        yield 1;
      } finally {
        await settle();
        isClean = true;
      }
    }
    const iterator = new Read(new Read(source()));
    await iterator.next();
    await iterator.return();
    expect(isClean).toBe(true);
  });

  it('names what is no source', () => {
    expect(() => checkAsyncSource('map', 7)).toThrow(
      new TypeError('map: source must be an iterable, an iterator or a stream, got 7'),
    );
    expect(() => checkAsyncInnerSource('flatten', 'ab')).toThrow(/no string, got "ab"/);
  });
});

describe('Node streams', () => {
  it('keeps an error from before the first next()', async () => {
    const missing = new Read(createReadStream(new URL('missing', import.meta.url)));
    const emitting = new PassThrough();
    const iterator = new Read(emitting);
    emitting.emit('error', boom);
    await settle();
    await expect(missing.next()).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(iterator.next()).rejects.toBe(boom);
    expect(emitting.destroyed).toBe(true);
  });

  it('hears an error that comes after a stop that does not wait', async () => {
    const stream = new Readable({ read() {}, destroy: (_, done) => done(boom) });
    const iterator = new Read(stream);
    void iterator.next();
    await iterator.return();
    await settle();
    expect(stream.errored).toBe(boom);
  });

  it('throws when someone else destroys the stream, and does not take that for the end', async () => {
    const stream = new PassThrough({ objectMode: true });
    const reading = collectUntilError(new Read(stream));
    stream.write(1);
    await settle();
    stream.destroy();
    expect(await reading).toMatchObject({
      values: [1],
      error: { code: 'ERR_STREAM_PREMATURE_CLOSE' },
    });
  });

  describe('that have ended', () => {
    const headerOnly = (options) => new PassThrough(options).end('header');

    it.each(
      Object.entries({
        'read()': (stream) => once(stream, 'readable').then(() => stream.read()),
        "once('data') and pause()": (stream) => stream.once('data', () => stream.pause()),
        'an iterator that leaves it open': async (stream) => {
          const iterator = stream.iterator({ destroyOnReturn: false });
          await iterator.next();
          await iterator.return();
        },
      }),
    )('can be read on after %s took all there was', async (_name, readHeader) => {
      const stream = headerOnly();
      await Promise.all([readHeader(stream), once(stream, 'close')]);
      expect(await list(stream)).toEqual([]);
    });

    it('are empty if they never had a value', async () => {
      const stream = new PassThrough().end().resume();
      await once(stream, 'close');
      expect(await list(stream)).toEqual([]);
    });

    it.each(
      Object.entries({
        'for await': collect,
        list,
        'resume()': (stream) => stream.resume(),
        pipeline: (stream) => pipeline(stream, new PassThrough()),
      }),
    )('are refused after %s', async (_name, readAll) => {
      for (const autoDestroy of [true, false]) {
        const stream = headerOnly({ autoDestroy });
        await Promise.all([once(stream, 'end'), readAll(stream)]);
        await settle();
        expect(() => list(stream)).toThrow('list: source is a stream that has been read already');
      }
    });
  });

  it.each(
    Object.entries({
      batched: (stream) => batched(stream, -1),
      groupBy: (stream) => groupBy(stream, 'key'),
      tee: (stream) => tee(stream, -1),
      zip: (stream) => zip(stream, 7),
    }),
  )('can still flow after %s has refused an argument', async (_name, call) => {
    const stream = Readable.from(['a', 'b']);
    expect(() => call(stream)).toThrow(/must be/);
    const chunks = [];
    stream.on('data', (chunk) => chunks.push(chunk));
    await once(stream, 'end');
    expect(chunks).toEqual(['a', 'b']);
  });

  it('lets a server answer a request that it has stopped reading', async () => {
    const server = createServer(async (request, response) => {
      const body = new Read(request);
      await body.next();
      await body.return();
      await settle();
      response.writeHead(400, { connection: 'close' }).end(String(request.destroyed));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const url = `http://127.0.0.1:${server.address().port}`;
      const response = await fetch(url, { method: 'POST', body: 'bad' });
      expect([response.status, await response.text()]).toEqual([400, 'true']);
    } finally {
      server.close();
    }
  });
});

describe('ReadableStreams', () => {
  it('takes the lock at the first next(), and gives it back at every kind of end', async () => {
    const ends = [
      (controller) => controller.close(),
      (controller) => controller.error(boom),
      (_, iterator) => iterator.return(),
    ];
    for (const end of ends) {
      let controller;
      const stream = new ReadableStream({ start: (given) => void (controller = given) });
      const iterator = new Read(stream);
      expect(stream.locked).toBe(false);
      const reading = collectUntilError(iterator);
      expect(stream.locked).toBe(true);
      await end(controller, iterator);
      await reading;
      expect(stream.locked).toBe(false);
    }
  });
});
