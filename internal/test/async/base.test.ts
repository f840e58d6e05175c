import { AGAIN, AsyncStage, readUntil, WAIT } from '#internal/async';
import { AsyncProbe, collect, collectUntilError, describeAsyncLaws, settle } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const END = { done: true, value: undefined };
const boom = new Error('boom');

/** Yields what `step` gives, so it can map, filter and end. */
class Stage extends AsyncStage {
  constructor(source, step = (value) => value, signal = undefined) {
    super(source);
    this.step = step;
    this.abortOn(signal);
  }

  accept(value, index) {
    return this.after(this.step(value, index), (result) => result);
  }
}

describe('a stage', () => {
  describeAsyncLaws({
    name: 'a pipeline',
    make: (source) => new Stage(new Stage(source, (n) => (n % 2 ? AGAIN : n)), async (n) => n * 10),
    expected: [20, 40, 60],
    pulls: [2],
    failing: (fail, source) => new Stage(new Stage(source, fail)),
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
        let iterator = new Stage({ next: () => later(cursor.next(), pulls++ % 3 > 0) });
        let expected = values;
        for (const { modulus, delays } of specs) {
          const step = (n, index) => (n % modulus === 0 ? AGAIN : n + index);
          iterator = new Stage(iterator, (n, index) => later(step(n, index), index % 3 < delays));
          expected = expected.map(step).filter((n) => n !== AGAIN);
        }
        const readers = [collect(iterator), collect(iterator)];
        const seen = (await scheduler.waitFor(Promise.all(readers))).flat();
        expect(seen.sort()).toEqual(expected.toSorted());
      },
    );
    await fc.assert(property);
  });

  it('skips a million values that are at hand without overflowing the stack', async () => {
    async function* late() {
      yield 1;
    }
    const values = Array.from({ length: 1e6 }, (_, i) => i);
    const last = new Stage(new Stage(values), (n) => (n === 1e6 - 1 ? n : AGAIN));
    expect(await collect(last)).toEqual([1e6 - 1]);
    const queued = new Stage(new Stage(late()));
    expect((await Promise.all(values.slice(0, 1e5).map(() => queued.next()))).at(-1)).toEqual(END);
  });

  it('reads, fails and closes through ten thousand stages', async () => {
    function pipeline(source) {
      for (let i = 0; i < 10_000; i++) source = new Stage(source, (n) => n + 1);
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
      for (let i = 0; i < depth; i++) iterator = new Stage(iterator);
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
    const iterator = new Stage(source, () => void iterator.return());
    expect(await iterator.next()).toEqual(END);
    expect(source.closes).toBe(1);

    const controller = new AbortController();
    const closed = vi.fn();
    function* aborting() {
      try {
        yield controller.abort(boom);
      } finally {
        closed();
      }
    }
    await expect(new Stage(aborting(), undefined, controller.signal).next()).rejects.toBe(boom);
    await settle();
    expect(closed).toHaveBeenCalledOnce();
  });

  it('queues a next() from its own callback', async () => {
    let inner;
    const iterator = new Stage(
      new AsyncProbe([1, 2]),
      (n) => (n === 1 && (inner = iterator.next()), n),
    );
    expect((await iterator.next()).value).toBe(1);
    expect((await inner).value).toBe(2);
  });

  it('reports the end when a slow close is over, unless return() hurries it', async () => {
    const source = { next: () => ({ value: 1 }), return: () => new Promise(() => {}) };
    const iterator = new Stage(new Stage(source, () => Promise.reject(boom)));
    const answered = vi.fn();
    void iterator.next().then(answered);
    await settle();
    expect(answered).not.toHaveBeenCalled();
    await iterator.return();
    expect(answered).toHaveBeenCalledWith(END);
  });

  it('throws even `undefined`', async () => {
    const iterator = new Stage([1], () => Promise.reject(undefined));
    expect(await collectUntilError(iterator)).toStrictEqual({ values: [], error: undefined });
  });

  it('is read through a next() that was replaced', async () => {
    const inner = new Stage([1]);
    const next = vi.spyOn(inner, 'next');
    await collect(new Stage(inner));
    expect(next).toHaveBeenCalledTimes(2);
  });
});

it('passes on values that are promises, thenables or symbols as they are', async () => {
  class Plain extends AsyncStage {
    accept(value) {
      return value;
    }
  }
  const values = [Promise.resolve(1), { then: vi.fn() }, Symbol(WAIT.description), undefined];
  const seen = await collect(new Plain(new Plain(values)));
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
