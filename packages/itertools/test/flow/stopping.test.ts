import { AsyncProbe, collect, collectUntilError, settle } from '@x/testkit';
import fc from 'fast-check';
import { getEventListeners } from 'node:events';
import { describe, expect, it } from 'vitest';
import { abortable, prefetch, toReadableStream } from '../../src/flow/index.js';

const boom = new Error('boom');

describe('abortable', () => {
  it('throws the reason and closes the source, at whatever tick the abort comes', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(30), async (ticks) => {
        const controller = new AbortController();
        const source = new AsyncProbe([1, 2, 3], { after: 'hang' });
        const reading = collectUntilError(abortable(source, controller.signal));
        for (let i = 0; i < ticks; i++) await null;
        controller.abort(boom);
        expect(source.closes).toBe(1);
        const { values, error } = await reading;
        expect([values, error]).toEqual([[1, 2, 3].slice(0, values.length), boom]);
        expect(source.misuses).toEqual([]);
        expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
      }),
    ));

  it('throws once, without a pull, under a signal that has aborted', async () => {
    const source = new AsyncProbe([1]);
    const iterator = abortable(source, AbortSignal.abort(boom));
    await expect(iterator.next()).rejects.toBe(boom);
    expect([(await iterator.next()).done, source.pulls, source.closes]).toEqual([true, 0, 1]);
  });

  it('lets go of the signal at the end', async () => {
    const { signal } = new AbortController();
    await collect(abortable([1], signal));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it.each([undefined, new AbortController()])('refuses %o as a signal', (signal) => {
    expect(() => abortable([], signal)).toThrow(/^abortable: signal must be an AbortSignal/);
  });
});

describe('prefetch', () => {
  it.each([0, 1, 3])('stays %d ahead', async (count) => {
    const source = new AsyncProbe(Array(10).keys());
    const iterator = prefetch(source, count);
    for (let taken = 1; taken <= 4; taken++) {
      await iterator.next();
      await settle();
      expect(source.pulls).toBe(taken + count);
    }
  });

  it("keeps the source's error behind the values before it", async () => {
    const iterator = prefetch(new AsyncProbe([1, 2, 3], { after: boom }), 10);
    await iterator.next();
    await settle();
    expect(await collectUntilError(iterator)).toEqual({ values: [2, 3], error: boom });
  });

  it('refuses a negative count', () => {
    expect(() => prefetch([], -1)).toThrow(
      new RangeError('prefetch: count must be a non-negative integer, got -1'),
    );
  });
});

describe('toReadableStream', () => {
  it('pulls one value for each read', async () => {
    const source = new AsyncProbe([undefined, 2]);
    const reader = toReadableStream(source).getReader();
    await settle();
    expect(source.pulls).toBe(0);
    expect(await reader.read()).toEqual({ done: false, value: undefined });
    await settle();
    expect(source.pulls).toBe(1);
    expect([(await reader.read()).value, (await reader.read()).done, source.closes]).toEqual([
      2,
      true,
      0,
    ]);
  });

  it.each([false, true])(
    'closes the source when cancelled, with a pending read: %s',
    async (isPending) => {
      const source = new AsyncProbe([], { after: 'hang' });
      const reader = toReadableStream(source).getReader();
      const reading = isPending && reader.read();
      await settle();
      await reader.cancel();
      await reading;
      expect(source.closes).toBe(1);
    },
  );

  it("takes on the source's error", async () => {
    const stream = toReadableStream(new AsyncProbe([1], { after: boom }));
    expect(await collectUntilError(stream)).toEqual({ values: [1], error: boom });
  });
});
