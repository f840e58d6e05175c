import { PassThrough, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import {
  JsonParser,
  parse,
  parseStream,
  partialValues,
  select,
  SelectJsonHandler,
  selectSync,
  TeeJsonHandler,
  transform,
  ValueJsonHandler,
} from '@x/json-handler';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { chunked, collect } from '../support/outcomes.js';

const boom = new Error('boom');
const failing = {
  'at once': () => Promise.reject(boom),
  late: () => nextTurn().then(() => Promise.reject(boom)),
  'in another realm': () => runInNewContext('Promise').reject(boom),
};

const schema = z.number();
const skipping = (onInvalidLine) => ({ documents: 'lines', onInvalidLine });
const checking = (onInvalidMatch) => ({ documents: 'lines', schema, onInvalidMatch });
const handlerOf = (keep, options) =>
  new SelectJsonHandler('$', ({ value }) => keep(value), options);

async function drain(values, keep) {
  for await (const value of values) keep(value);
}

/** Each has a bad record, and reads with a callback for it. */
const readers = {
  'onInvalidLine of select': [
    '?',
    (source, callback, keep) => drain(select(source, '$', skipping(callback)), keep),
  ],
  'onInvalidLine of transform': [
    '?',
    (source, callback, keep) =>
      drain(transform(source, {}, skipping(callback)), (text) =>
        text.match(/\d+/g).forEach((n) => keep(+n)),
      ),
  ],
  'onInvalidLine under awaitHandler': [
    '?',
    (source, callback, keep) =>
      parseStream(source, handlerOf(keep), { ...skipping(callback), awaitHandler: true }),
  ],
  'onInvalidMatch of select': [
    '"a"',
    (source, callback, keep) => drain(select(source, '$', checking(callback)), keep),
  ],
  'onInvalidMatch under awaitHandler': [
    '"a"',
    (source, onInvalidMatch, keep) =>
      parseStream(source, handlerOf(keep, { schema, onInvalidMatch }), {
        documents: 'lines',
        awaitHandler: true,
      }),
  ],
};

describe.each(Object.entries(readers))('an async %s', (_, [bad, read]) => {
  const text = `1\n2\n${bad}\n3\n${bad}\n4\n${bad}`;

  it.each(Object.entries(failing))('that rejects %s fails in its turn', async (_, callback) => {
    for (const size of [1, 100]) {
      const [source, kept] = [Readable.from(chunked(text, size)), []];
      await expect(read(source, callback, (value) => kept.push(value))).rejects.toBe(boom);
      expect([kept, source.destroyed]).toEqual([[1, 2], true]);
    }
  });

  it('that resolves is done before the next result, and before the end', async () => {
    let [calls, done] = [0, 0];
    const callback = async () => {
      for (let turns = ++calls; turns > 0; turns--) await nextTurn();
      done++;
    };
    const log = [];
    await read(Readable.from([text]), callback, (value) => log.push([value, done]));
    expect(log.map(([value]) => value)).toEqual([1, 2, 3, 4]);
    expect([log[2][1] >= 1, log[3][1] >= 2, done]).toEqual([true, true, 3]);
  });
});

describe('parseStream without awaitHandler', () => {
  it('fails with onInvalidLine', async () => {
    await expect(parseStream('1\n?', new ValueJsonHandler(), skipping(failing.late))).rejects.toBe(
      boom,
    );
  });

  it('fails with onInvalidMatch, on the tape and by events', async () => {
    const handler = () => handlerOf(vi.fn(), { schema, onInvalidMatch: failing.late });
    await expect(parseStream('"a"', handler())).rejects.toBe(boom);
    await expect(parseStream('"a"', new TeeJsonHandler(handler()))).rejects.toBe(boom);
  });
});

describe.each([
  ['select', (source, onProgress) => collect(select(source, '$[*]', { onProgress }))],
  ['transform', (source, onProgress) => collect(transform(source, {}, { onProgress }))],
  ['partialValues', (source, onProgress) => collect(partialValues(source, { onProgress }))],
  [
    'parseStream',
    (source, onProgress) => parseStream(source, new ValueJsonHandler(), { onProgress }),
  ],
])('an async onProgress of %s', (_, read) => {
  it.each(Object.entries(failing))('that rejects %s fails the reading', async (_, callback) => {
    await expect(read(['[1,', '2]'], callback)).rejects.toBe(boom);
    const silent = new PassThrough();
    silent.write('[1,');
    await expect(read(silent, callback)).rejects.toBe(boom);
    expect(silent.destroyed).toBe(true);
  });

  it('does not slow the reading', async () => {
    const waiting = [];
    const onProgress = (bytesRead) =>
      new Promise((resolve) => {
        waiting.push(resolve);
        if (bytesRead === 5) waiting.forEach((release) => release());
      });
    await read(chunked('[1,2]', 1), onProgress);
    expect(waiting).toHaveLength(5);
  });
});

it('leaves no rejection unhandled after a stop', async () => {
  const values = select('1\n?\n2', '$', { ...skipping(failing.late), onProgress: failing.late });
  expect((await values.next()).value).toBe(1);
  await values.return();
  await nextTurn();
});

it('starts no lazy thenable that a callback returns', async () => {
  const then = vi.fn();
  const options = {
    ...checking(() => ({ then })),
    ...skipping(() => ({ then })),
    onProgress: () => ({ then }),
  };
  expect(await collect(select('1\n?\n"a"', '$', options))).toEqual([1]);
  expect(then).not.toHaveBeenCalled();
});

it('lets a sync reader have async callbacks', () => {
  const callback = vi.fn(() => nextTurn());
  const options = { ...checking(callback), ...skipping(callback) };
  expect([...selectSync('?\n"a"\n1', '$', options)]).toEqual([1]);
  expect(parse('?\n1', new ValueJsonHandler(), skipping(callback))).toBe(1);
  const parser = new JsonParser(new ValueJsonHandler(), skipping(callback));
  parser.write('?\n1');
  expect([parser.end(), callback.mock.calls.length]).toEqual([1, 4]);
});
