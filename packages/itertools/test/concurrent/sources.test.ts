import { abortable, list } from '@x/itertools/async';
import { JoinUncertainIteratorsIterator, splitMapJoinIterator } from '@x/itertools/concurrent';
import { SplitMapUncertainIterator } from '@x/itertools/concurrent';
import { AsyncProbe, settle } from '@x/testkit';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';

const boom = new Error('boom');

describe('splitMapJoinIterator', () => {
  it('keeps the lines that come before its first next()', async () => {
    const lines = createInterface({ input: Readable.from(['a\nb\n']) });
    const results = splitMapJoinIterator(lines, String, String);
    await settle();
    expect(await list(results)).toEqual(['a', 'b']);
  });

  it("keeps a stream's error for its first next()", async () => {
    const missing = createReadStream('missing');
    const results = splitMapJoinIterator(missing, String, String);
    await new Promise((resolve) => missing.once('close', resolve));
    await expect(results.next()).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it('refuses a stream that has been read', async () => {
    const spent = Readable.from([1]).resume();
    await once(spent, 'close');
    expect(() => splitMapJoinIterator(spent, String, String)).toThrow(
      /^splitMapJoinIterator: inputs .* read already/,
    );
  });

  it("waits for an idle stream's cleanup, and throws its error", async () => {
    const destroy = (_, done) => setImmediate(done, boom);
    const stream = new Readable({ objectMode: true, read: () => stream.push(1), destroy });
    const results = splitMapJoinIterator(stream, String, String, { maxBuffered: 1 });
    await results.next();
    await expect(results.return()).rejects.toBe(boom);
  });

  it('closes its inputs and signals its work on throw()', async () => {
    const inputs = new AsyncProbe([1, 2, 3]);
    const signals = [];
    const work = (_, { signal }) => new Promise(() => signals.push(signal));
    const results = splitMapJoinIterator(inputs, String, work, { maxBuffered: 1 });
    void results.next();
    await settle();
    await expect(results.throw(boom)).rejects.toBe(boom);
    expect([inputs.closes, signals[0].aborted]).toEqual([1, true]);
  });

  describe.each([
    ['its own signal', (make, signal) => make({ signal })],
    ['a signal further on', (make, signal) => abortable(make({}), signal)],
  ])('lets timers run while it works off its buffer, under %s', (_, underSignal) => {
    it.each([
      ['a function', (work) => async (n) => work(n)],
      ['an executor', (work) => ({ concurrency: 1, run: async (batch) => batch.map(work) })],
    ])('with %s', async (_, wrap) => {
      const controller = new AbortController();
      const blocker = new Int32Array(new SharedArrayBuffer(4));
      let calls = 0;
      const work = () => {
        // By now all inputs have been read, so no pull is left to make a pause.
        if (++calls === 5) setTimeout(() => controller.abort(boom));
        Atomics.wait(blocker, 0, 0, 5);
      };
      const make = (options) =>
        splitMapJoinIterator(Array(200), String, wrap(work), { ...options, batchSize: 1 });
      await expect(list(underSignal(make, controller.signal))).rejects.toBe(boom);
      expect(calls).toBeLessThan(100);
    });
  });
});

it('says what to do with a source of the wrong kind', () => {
  const promise = Promise.resolve([]);
  expect(() => splitMapJoinIterator(promise, String, String)).toThrow(
    /^splitMapJoinIterator: inputs .* got a Promise; await it first$/,
  );
  expect(() => new SplitMapUncertainIterator(promise, String, String)).toThrow(
    /^SplitMapUncertainIterator: inputs .* got a Promise; await it first$/,
  );
  expect(() => new JoinUncertainIteratorsIterator(promise)).toThrow(
    /^JoinUncertainIteratorsIterator: iterators .* got a Promise; await it first$/,
  );
});
