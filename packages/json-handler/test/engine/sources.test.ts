// The sources that Node programs really have.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  IdleJsonHandler,
  parseStream,
  partialValues,
  select,
  transform,
  ValueJsonHandler,
} from '@x/json-handler';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { collect, textOf } from '../support/outcomes.js';

const lines = { documents: 'lines' };
const readers = {
  select: (source, options) => collect(select(source, '$', options)),
  transform: (source, options) => collect(transform(source, {}, options)),
  parseStream: (source, options) => parseStream(source, new IdleJsonHandler(), options),
  partialValues: (source, options) => collect(partialValues(source, options)),
};

const server = createServer((request, response) => {
  if (request.url === '/lines') response.end('1\n2\n3\n');
  else response.writeHead(502).write('<html>');
});
const get = (path) => fetch(`http://127.0.0.1:${server.address().port}${path}`);

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

it('a response that nobody else holds outlives a collection', async () => {
  const values = select(await get('/lines'), '$', lines);
  for (let round = 0; round < 3; round++) await sleep(1, gc());
  expect(await collect(values)).toEqual([1, 2, 3]);
});

it('each line of a readline interface stays a line', async () => {
  const linesOf = (text) => createInterface({ input: Readable.from([text]) });
  expect(await collect(select(linesOf('1\n2\r\n3'), '$', lines))).toEqual([1, 2, 3]);
  expect(await textOf(transform(linesOf('[1,\n2]'), {}))).toBe('[1,2]');
  await expect(collect(select(linesOf('1\n2\n3'), '$'))).rejects.toThrow('second document');
});

describe.each(Object.keys(readers))('%s', (name) => {
  const read = async (source, options) => readers[name](source, options);

  it('refuses a Node stream that was read already', async () => {
    const stream = Readable.from(['1']);
    await read(stream);
    await expect(read(stream)).rejects.toThrow(`${name}: source is a stream that has been read`);
  });

  it('names the status of a failed response, without waiting for its twin', async () => {
    const response = await get('/broken');
    const error = await read(response.clone()).catch((reason) => reason);
    expect(error).toMatchObject({ code: 'malformed', offset: 0 });
    expect(error.message).toMatch(/^The response has status 502 Bad Gateway\. .*HTML/);
    expect(error.stack).toContain(error.message);
    await response.body.cancel();
  });

  it('lets a timeout fire on data in memory', async () => {
    function* endless() {
      for (const blanks = ' '.repeat(1000); ;) yield blanks;
    }
    const signal = AbortSignal.timeout(5);
    await expect(read(endless(), { signal })).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

describe('a response that is not ok', () => {
  const failed = (body) => new Response(body, { status: 404 });

  it('is still read', async () => {
    expect(await parseStream(failed('{"error": 1}'), new ValueJsonHandler())).toEqual({ error: 1 });
  });

  it("has its status in the handler's errors and those of bad lines", async () => {
    await expect(parseStream(failed(null), new ValueJsonHandler(), lines)).rejects.toThrow('404');
    for (const read of [readers.select, readers.transform, readers.parseStream]) {
      const messages = [];
      await read(failed('gone'), {
        ...lines,
        onInvalidLine: ({ message }) => messages.push(message),
      });
      expect(messages).toEqual([expect.stringContaining('status 404')]);
    }
  });

  it('unlike one that is', async () => {
    await expect(readers.select(new Response('?'))).rejects.toThrow(/^Unexpected/);
  });
});
