import { aiter, borrow, chain, first, flatMap, flatten, list, take, zip } from '@x/itertools/async';
import { AsyncProbe, settle } from '@x/testkit';
import { Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';

const boom = new Error('boom');

describe('an inner source ends before the outer is closed', () => {
  async function* logging(log, name, values) {
    try {
      yield* values;
    } finally {
      log.push(`${name} begins`);
      await settle();
      log.push(`${name} ends`);
    }
  }

  it.each(
    Object.entries({
      flatMap: (outer, inner) => flatMap(outer([0]), () => inner([1, 2])),
      flatten: (outer, inner) => flatten(outer([inner([1, 2])])),
      pipe: (outer, inner) => aiter(outer([1, 2])).pipe((values) => inner(borrow(values))),
    }),
  )('in %s', async (_name, make) => {
    const log = [];
    const [outer, inner] = ['outer', 'inner'].map((name) => logging.bind(null, log, name));
    expect(await first(make(outer, inner))).toBe(1);
    expect(log).toEqual(['inner begins', 'inner ends', 'outer begins', 'outer ends']);
  });

  it("and the inner one's error wins", async () => {
    const outer = new AsyncProbe([1], { closeError: new Error('later') });
    await expect(
      first(flatMap(outer, () => new AsyncProbe([1], { closeError: boom }))),
    ).rejects.toBe(boom);
    expect(outer.closes).toBe(1);
  });
});

it("flatMap closes a source that its converter's promise brings after the stop", async () => {
  const inner = new AsyncProbe([1]);
  const iterator = flatMap([0], () => settle().then(() => inner));
  void iterator.next();
  await iterator.return();
  await vi.waitUntil(() => inner.closes);
  expect([inner.pulls, inner.closes]).toEqual([0, 1]);
});

describe('a Node stream', () => {
  function streamWith(destroy) {
    const stream = new Readable({ objectMode: true, read() {}, destroy });
    stream.push(1);
    return stream;
  }

  it('is waited for when it is idle, and its error is thrown', async () => {
    const slow = streamWith((_, done) => void settle().then(done));
    await first(slow);
    expect(slow.closed).toBe(true);
    await expect(first(streamWith((_, done) => done(boom)))).rejects.toBe(boom);
  });

  it('is not waited for without end when its own read hangs', async () => {
    const stream = Readable.from(new AsyncProbe([1], { after: 'hang' }));
    expect([await first(stream), stream.destroyed]).toEqual([1, true]);
  });

  it('is not pulled at the call', async () => {
    const source = new AsyncProbe([1]);
    chain([], Readable.from(source));
    await settle();
    expect(source.pulls).toBe(0);
  });

  it('keeps its values at the call if it flows', async () => {
    const values = aiter(Readable.from([1, 2]).resume());
    await settle();
    expect(await values.toArray()).toEqual([1, 2]);
  });

  it('can be borrowed page by page until it is empty', async () => {
    const stream = Readable.from([1, 2, 3]);
    const pages = [];
    for (let page = 0; page < 4; page++) pages.push(await list(take(borrow(stream), 2)));
    expect(pages).toEqual([[1, 2], [3], [], []]);
  });

  it('gives through our reading what its own iterator gives, values and error', async () => {
    async function* feed() {
      for (let n = 0; n < 40; n++) yield n % 7 === 0 ? settle().then(() => n) : n;
    }
    for (const make of [feed, () => Array(40).keys()]) {
      const stream = Readable.from(make());
      const iterator = stream[Symbol.asyncIterator]();
      const next = vi.spyOn(iterator, 'next');
      stream[Symbol.asyncIterator] = () => iterator;
      expect(await list(stream)).toEqual(await Readable.from(make()).toArray());
      if (make !== feed) expect(next).toHaveBeenCalledTimes(2);
    }
    const failing = Readable.from([1, 2, 3]);
    await expect(aiter(failing).forEach((n) => n === 2 && failing.destroy(boom))).rejects.toBe(
      boom,
    );
  });

  it('is read by its own iterator if that is not the usual one', async () => {
    const stream = Readable.from([1, 2, 3]);
    stream[Symbol.asyncIterator] = async function* () {
      for await (const n of stream.iterator()) yield -n;
    };
    expect(await list(stream)).toEqual([-1, -2, -3]);
  });
});

it('leaves a byte stream unlocked after a call with a bad argument', () => {
  const { body } = new Response('text');
  expect(() => zip(body, 7, [])).toThrow(TypeError);
  expect(body.locked).toBe(false);
});

it('lets a borrower read a byte stream that another reader is waiting for', async () => {
  const { body } = new Response('text');
  const rest = aiter(body);
  expect(await first(borrow(body))).toHaveLength(4);
  expect([body.locked, await rest.toArray(), body.locked]).toEqual([true, [], false]);
});

it('passes on the error that is thrown into a yield*', async () => {
  const source = new AsyncProbe([1, 2]);
  async function* delegating() {
    yield* aiter(source).map(String);
  }
  const generator = delegating();
  await generator.next();
  await expect(generator.throw(boom)).rejects.toBe(boom);
  expect(source.closes).toBe(1);
});

it.each([
  [Promise.resolve([]), 'got a Promise; await it first'],
  [new Response(''), 'got a Response; pass its body'],
  [new Blob([]), 'got a Blob; pass its stream()'],
  [{ stdout: Readable.from([]) }, 'got an object; pass its stdout'],
])('says what to do with %o', (value, advice) => {
  expect(() => aiter(value)).toThrow(
    new TypeError(`aiter: source must be an iterable, an iterator or a stream, ${advice}`),
  );
});
