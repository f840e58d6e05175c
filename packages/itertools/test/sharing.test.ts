import { PassThrough, Readable } from 'node:stream';
import * as sync from '@x/itertools';
import * as async from '@x/itertools/async';
import { AsyncProbe, collectUntilError, Probe, settle } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { attempt, failAfter, twins } from './support/twins.js';

const END = { done: true, value: undefined };
const boom = new Error('boom');
const isEven = (n) => n % 2 === 0;

describe.each(twins)('$name', ({ x, Source }) => {
  const forks = {
    tee: { fork: (source) => x.tee(source, 3), parts: (values) => [values, values, values] },
    partition: {
      fork: (source) => x.partition(source, isEven),
      parts: (values) => [values.filter(isEven), values.filter((n) => !isEven(n))],
    },
  };

  describe.each(Object.entries(forks))('%s', (_name, { fork, parts }) => {
    it('gives each branch its values in any order of calls, and closes with the last', async () => {
      const call = fc.tuple(fc.nat(5), fc.constantFrom('next', 'next', 'next', 'return'));
      const property = fc.asyncProperty(
        fc.array(fc.nat(9)),
        fc.array(call, { size: 'medium' }),
        async (values, calls) => {
          const source = new Source(values);
          const branches = fork(source);
          const models = parts(values).map((part) => [...part]);
          const open = new Set(branches);
          for (const [pick, method] of calls) {
            const at = pick % branches.length;
            if (method === 'return') models[at] = [];
            const expected =
              models[at].length > 0 ? { done: false, value: models[at].shift() } : END;
            expect(await branches[at][method]()).toEqual(expected);
            if (expected.done) open.delete(branches[at]);
            expect(source.closes).toBe(open.size === 0 && !source.hasEnded ? 1 : 0);
          }
        },
      );
      await fc.assert(property);
    });

    it("gives every branch its values and then the source's error", async () => {
      const branches = fork(failAfter([1, 2, 3], boom));
      for (const [at, values] of parts([1, 2, 3]).entries()) {
        expect(await collectUntilError(branches[at])).toEqual({ values, error: boom });
        expect(await branches[at].next()).toEqual(END);
      }
    });
  });

  it('tee closes a source that no branch could', () => {
    const source = new Source([1]);
    expect([x.tee(source, 0), source.closes]).toEqual([[], 1]);
  });

  it('partition closes its source as soon as the predicate throws', async () => {
    const source = new Source([1, 2]);
    const [matching, others] = x.partition(source, () => {
      throw boom;
    });
    await expect(attempt(() => matching.next())).rejects.toBe(boom);
    expect(source.closes).toBe(1);
    await expect(attempt(() => others.next())).rejects.toBe(boom);
  });

  it('a group leaves the source open, and ends when the outer iterator moves or closes', async () => {
    const source = new Source('aaabbaac');
    const groups = x.groupBy(source);
    const nextGroup = async () => (await groups.next()).value[1];
    expect(await x.first(await nextGroup())).toBe('a');
    expect([source.pulls, source.closes]).toEqual([1, 0]);
    const [passed, current] = [await nextGroup(), await nextGroup()];
    if (x === sync) expect(passed.next()).toEqual(END);
    else await expect(passed.next()).rejects.toThrow(/passed over.*chunkBy/);
    expect((await current.next()).value).toBe('a');
    await groups.return();
    expect([await current.next(), source.pulls, source.closes]).toEqual([END, 6, 1]);
  });

  it('the last group that take lets through is whole', async () => {
    const runs = x.map(x.take(x.groupBy('aabbc'), 2), ([, group]) => x.string(group));
    expect(await x.list(runs)).toEqual(['aa', 'bb']);
  });

  it("a group throws the source's error, and the outer iterator is then done", async () => {
    const groups = x.groupBy(failAfter('aa', boom));
    const [, group] = (await groups.next()).value;
    expect(await collectUntilError(group)).toEqual({ values: ['a', 'a'], error: boom });
    expect(await groups.next()).toEqual(END);
  });

  it('borrow leaves an iterator to be read further', async () => {
    const source = new Source([1, 2, 3]);
    expect(await x.list(x.take(x.borrow(source), 2))).toEqual([1, 2]);
    await x.borrow(source).return();
    expect([await x.list(source), source.closes]).toEqual([[3], 0]);
  });

  it('a chain inside a chain can still be read and closed by itself', async () => {
    const source = new Source([1, 2, 3, 4]);
    const inner = x.chain(source, [5]);
    const outer = x.chain([0], inner, [6]);
    const values = [];
    for (const reader of [inner, outer, outer, inner]) values.push((await reader.next()).value);
    await inner.return();
    expect([...values, ...(await x.list(outer)), source.closes]).toEqual([1, 0, 2, 3, 6, 1]);
  });
});

it('refuses a branch that is read from inside its own source', () => {
  const source = new Probe([1, 2], { beforePull: () => right.next() });
  const [left, right] = sync.tee(source);
  expect(() => left.next()).toThrow(expect.objectContaining({ name: 'IllegalStateError' }));
  expect([left.next(), right.next(), source.pulls]).toEqual([END, END, 1]);
});

describe('async', () => {
  it('branches that wait together share one pull, and one goes on when the other stops', async () => {
    const stream = new PassThrough({ objectMode: true });
    const isLong = vi.fn(async (word) => word.length > 1);
    const [long, short] = async.partition(stream, isLong);
    const waiting = [long.next(), short.next()];
    await long.return();
    stream.write('ab');
    stream.write('c');
    expect(await Promise.all(waiting)).toEqual([END, { done: false, value: 'c' }]);
    expect([isLong.mock.calls.length, stream.destroyed]).toEqual([2, false]);
    await short.return();
    expect(stream.destroyed).toBe(true);
  });

  it("the outer return() answers a group's pending next()", async () => {
    const groups = async.groupBy(new AsyncProbe('a', { after: 'hang' }));
    const reading = async.list((await groups.next()).value[1]);
    await settle();
    void groups.return();
    expect(await reading).toEqual(['a']);
  });

  it('borrow leaves streams to be read further, without listeners or a lock', async () => {
    const nodeStream = Readable.from(sync.range(40));
    for (const stream of [nodeStream, async.toReadableStream(sync.range(40))]) {
      for (let n = 0; n < 20; n++) expect(await async.first(async.borrow(stream))).toBe(n);
      expect(stream.locked ?? stream.listenerCount('readable')).toBeFalsy();
      expect(await async.list(stream)).toEqual([...sync.range(20, 40)]);
    }
  });

  it('borrow can be stopped while its source is pending', async () => {
    const source = new AsyncProbe([], { after: 'hang' });
    const borrowed = async.borrow(source);
    const pending = borrowed.next();
    await borrowed.return();
    expect([await pending, source.closes]).toEqual([END, 0]);
  });
});
