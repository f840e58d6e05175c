import { batchWorker } from '@x/itertools/concurrent';
import { rawNumber } from '@x/json-handler';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { pack, unpack } from '../../src/concurrent/batches/payload.js';

const travel = (values) =>
  unpack('test', 'data', JSON.parse(JSON.stringify(pack('test', 'batch', values))));
const echo = batchWorker((value) => value);

describe('version 1, which queues may hold for ever', () => {
  // Never change these two: add fixtures for a new version instead.
  const PLAIN = '{"version":1,"values":[1,"a",null,{"b":[true]}]}';
  const TYPED =
    '{"version":1,"values":[null,{"id":"9007199254740993","at":["2024-02-29T12:00:00.000Z",null]},"NaN","-Infinity","-0"],' +
    '"types":[["undefined",0],["bigint",1,"id"],["Date",1,"at",0],["Date",1,"at",1],["number",2],["number",3],["number",4]]}';
  const at = [new Date(Date.UTC(2024, 1, 29, 12)), new Date(NaN)];

  it.each([
    [PLAIN, [1, 'a', null, { b: [true] }]],
    [TYPED, [undefined, { id: 9007199254740993n, at }, NaN, -Infinity, -0]],
  ])('is read and written as it always was: %#', async (text, values) => {
    const seen = [];
    const job = { data: JSON.parse(text) };
    const reply = await batchWorker((value) => (seen.push(value), value))(job);
    expect(seen).toStrictEqual(values);
    expect(JSON.stringify(reply)).toBe(text);
    expect(JSON.stringify(job.data)).toBe(text);
  });
});

describe('values on their way', () => {
  it('arrive as structuredClone would copy them', () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', 'toJSON', '0'));
    const value = fc.anything({
      key,
      values: [
        fc.date({ noInvalidDate: true }),
        fc.double(),
        fc.string(),
        fc.constantFrom(null, undefined, true),
      ],
      withBigInt: true,
      withNullPrototype: true,
      withUnicodeString: true,
    });
    fc.assert(
      fc.property(fc.array(value), (values) => {
        expect(isDeepStrictEqual(travel(values), structuredClone(values))).toBe(true);
      }),
    );
  });

  it.each([
    [new Map(), 'an instance of Map'],
    [new Uint8Array(1), 'an instance of Uint8Array'],
    [new (class Money {})(), 'an instance of Money'],
    [rawNumber('1.50'), 'a rawNumber; send its text'],
    [() => {}, 'a function'],
    [Symbol('s'), 'Symbol(s)'],
  ])('are refused where JSON would change them: %o', (value, got) => {
    expect(() => travel([1, { a: [value] }])).toThrow(
      new TypeError(`test: batch[1]["a"][0] must be plain data to travel as JSON, got ${got}`),
    );
  });

  it('may come from another realm, as under Jest', () => {
    expect(travel(runInNewContext('[{ at: [new Date(5)] }]'))).toStrictEqual([
      { at: [new Date(5)] },
    ]);
  });

  it('are refused when they are made by JSON.rawJSON, which looks like a plain object', () => {
    // Node 20 has it only behind a flag, and so only in a new context.
    setFlagsFromString('--harmony-json-parse-with-source');
    vi.stubGlobal('JSON', runInNewContext('JSON'));
    onTestFinished(() => vi.unstubAllGlobals());
    expect(() => travel([JSON.rawJSON('1.50')])).toThrow('got a JSON.rawJSON; send its text');
  });

  it('are refused when they are cyclic', () => {
    const cycle = {};
    cycle.left = cycle.right = cycle;
    expect(() => travel([cycle])).toThrow(/batch\[0\] is cyclic, or over 500 levels deep/);
  });
});

describe('batchWorker', () => {
  it('finishes one value before it starts the next, and stops at the first error', async () => {
    const log = [];
    const handler = batchWorker(async (n, ...rest) => {
      log.push(`start ${n}`, ...rest);
      await null;
      if (n === 2) throw new Error('two');
      log.push(`end ${n}`);
    });
    await expect(handler([1, 2, 3])).rejects.toThrow('two');
    expect(log).toEqual(['start 1', 'end 1', 'start 2']);
  });

  it('does no work on a later version', async () => {
    const work = vi.fn();
    await expect(batchWorker(work)({ data: { version: 2, values: [1] } })).rejects.toThrow(
      "batchWorker: the job's data has version 2, and this release reads only version 1",
    );
    expect(work).not.toHaveBeenCalled();
  });

  it.each([
    null,
    [1],
    { values: [1] },
    { version: 1, values: 'ab' },
    { version: 1, values: [null], types: [['Map', 0]] },
    { version: 1, values: [null], types: [['undefined']] },
    { version: 1, values: [{}], types: [['undefined', 0, '__proto__', 'toString']] },
  ])('refuses the data %j', async (data) => {
    await expect(echo({ data })).rejects.toThrow(/the job's data must be { version: 1, values }/);
  });

  it('refuses what is neither a function nor a task', async () => {
    expect(() => batchWorker('square')).toThrow(TypeError);
    await expect(echo(7)).rejects.toThrow('batchWorker: task must be a batch or a job, got 7');
  });
});
