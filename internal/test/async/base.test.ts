import { AGAIN, AsyncBase, isMarker, operate, readUntil, WAIT } from '#internal/async';
import { Action } from '#internal/sync';
import { AsyncProbe, collect, collectUntilError, describeAsyncLaws, settle } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const END = { done: true, value: undefined };
const boom = new Error('boom');

/** Yields what `step` gives, unless that is `AGAIN`, so it can map and filter. */
class Driven extends AsyncBase {
  constructor(source, step = (value) => value) {
    super();
    this.input = this.open(source);
    this.step = step;
  }

  compute() {
    const value = this.input.pull();
    return isMarker(value)
      ? value
      : this.after(this.step(value, this.input.index), (result) => result);
  }
}

const driven = (source, step) => new Driven(source, step);

/** Does the same by an operation. */
const operated = (source, step = (value) => value) =>
  operate(source, { action: Action.Map, callback: step });

let made = 0;
const alternating = (source, step) => (made++ % 3 === 0 ? driven : operated)(source, step);

describe.each([driven, operated, alternating].map((stage) => [stage.name, stage]))(
  '%s stages',
  (_name, stage) => {
    describeAsyncLaws({
      name: 'a pipeline',
      make: (source) =>
        stage(
          stage(source, (n) => (n % 2 ? AGAIN : n)),
          async (n) => n * 10,
        ),
      expected: [20, 40, 60],
      pulls: [2],
      failing: (fail, source) => stage(stage(source, fail)),
    });

    it('gives what plain arrays give, for any mix of promises and overlapping calls', async () => {
      const stages = fc.array(
        fc.record({ modulus: fc.integer({ min: 2, max: 5 }), delays: fc.nat(3) }),
      );
      const property = fc.asyncProperty(
        fc.scheduler(),
        fc.array(fc.nat(20)),
        stages,
        async (scheduler, values, specs) => {
          const cursor = values.values();
          const later = (value, isLate) =>
            isLate ? scheduler.schedule(Promise.resolve(value)) : value;
          let pulls = 0;
          let iterator = stage({ next: () => later(cursor.next(), pulls++ % 3 > 0) });
          let expected = values;
          for (const { modulus, delays } of specs) {
            const step = (n, index) => (n % modulus === 0 ? AGAIN : n + index);
            iterator = stage(iterator, (n, index) => later(step(n, index), index % 3 < delays));
            expected = expected.map(step).filter((n) => n !== AGAIN);
          }
          const readers = [collect(iterator), collect(iterator)];
          const seen = (await scheduler.waitFor(Promise.all(readers))).flat();
          expect(seen.sort()).toEqual(expected.toSorted());
        },
      );
      await fc.assert(property);
    });

    it('skips many values that are at hand without overflowing the stack', async () => {
      async function* late() {
        yield 1;
      }
      const values = Array.from({ length: 1e5 }, (_, i) => i);
      const last = stage(stage(values), (n) => (n === 1e5 - 1 ? n : AGAIN));
      expect(await collect(last)).toEqual([1e5 - 1]);
      const queued = stage(stage(late()));
      expect((await Promise.all(values.slice(0, 2e4).map(() => queued.next()))).at(-1)).toEqual(
        END,
      );
    });

    it('reads, fails and closes through ten thousand stages', async () => {
      function pipeline(source) {
        for (let i = 0; i < 10_000; i++) source = stage(source, (n) => n + 1);
        return source;
      }
      const outcome = await collectUntilError(pipeline(new AsyncProbe([1, 2], { after: boom })));
      expect(outcome).toEqual({ values: [10_001, 10_002], error: boom });
      expect(await collect(pipeline([1, 2]))).toEqual([10_001, 10_002]);

      const silent = new AsyncProbe([], { after: 'hang' });
      const iterator = pipeline(silent);
      const pending = iterator.next();
      await settle();
      await iterator.return();
      expect([await pending, silent.closes]).toEqual([END, 1]);
    });

    it('takes no more ticks for more stages', async () => {
      async function ticksFor(depth) {
        let iterator = new AsyncProbe([1, 2, 3]);
        for (let i = 0; i < depth; i++) iterator = stage(iterator);
        let ticks = 0;
        let isPending = true;
        void iterator.next().then(() => (isPending = false));
        while (isPending) await ticks++;
        return ticks;
      }
      expect(await ticksFor(20)).toBe(await ticksFor(1));
    });

    it('can be stopped from its own callback, or from its source', async () => {
      const source = new AsyncProbe([1, 2]);
      const iterator = stage(source, () => void iterator.return());
      expect(await iterator.next()).toEqual(END);
      expect(source.closes).toBe(1);

      const closed = vi.fn();
      function* stopping() {
        try {
          yield stopped.return();
        } finally {
          closed();
        }
      }
      const stopped = stage(stopping());
      await expect(stopped.next()).resolves.toEqual(END);
      await settle();
      expect(closed).toHaveBeenCalledOnce();
    });

    it('queues a next() from its own callback', async () => {
      let inner;
      const iterator = stage(
        new AsyncProbe([1, 2]),
        (n) => (n === 1 && (inner = iterator.next()), n),
      );
      expect((await iterator.next()).value).toBe(1);
      expect((await inner).value).toBe(2);
    });

    it('reports the end when a slow close is over, unless return() hurries it', async () => {
      const source = { next: () => ({ value: 1 }), return: () => new Promise(() => {}) };
      const iterator = stage(stage(source, () => Promise.reject(boom)));
      const answered = vi.fn();
      void iterator.next().then(answered);
      await settle();
      expect(answered).not.toHaveBeenCalled();
      await iterator.return();
      expect(answered).toHaveBeenCalledWith(END);
    });

    it('throws even `undefined`', async () => {
      const iterator = stage([1], () => Promise.reject(undefined));
      expect(await collectUntilError(iterator)).toStrictEqual({ values: [], error: undefined });
    });

    it('is read through a next() that was replaced', async () => {
      const inner = stage([1]);
      const next = vi.spyOn(inner, 'next');
      await collect(stage(inner));
      expect(next).toHaveBeenCalledTimes(2);
    });
  },
);

it('passes on values that are promises, thenables or symbols as they are', async () => {
  const plain = (source) => operate(source, { action: Action.Drop, limit: 0 });
  const values = [Promise.resolve(1), { then: vi.fn() }, Symbol(WAIT.description), undefined];
  const seen = await collect(plain(plain(values)));
  expect(seen.map((value, i) => value === values[i])).toEqual([true, true, true, true]);
  expect(values[1].then).not.toHaveBeenCalled();
});

it('reads until a value passes, and closes the source', async () => {
  const source = new AsyncProbe([1, 2, 3]);
  const seen = [];
  const found = await readUntil(
    source,
    async (n, index) => n * 10 + index,
    (result, n) => (seen.push(result), n === 2),
    String,
  );
  expect([found, seen, source.pulls, source.closes]).toEqual(['2', [10, 21], 2, 1]);
});
