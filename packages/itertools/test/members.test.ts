import { aiter, flatten, list } from '@x/itertools/async';
import { JoinUncertainIteratorsIterator } from '@x/itertools/concurrent';
import { settle } from '@x/testkit';
import { PassThrough } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { twins } from './support/twins.js';

describe.each(twins)('$name: the iterators in an array of sources', ({ x, wrap, Source }) => {
  const threeSources = () => [new Source([1, 2]), new Source([3, 4]), new Source([5, 6])];
  const closesOf = (sources) => sources.map((source) => source.closes);

  describe.each(['flatten', 'zipAll', 'productAll'].filter((name) => name in x))('%s', (name) => {
    it.each([0, 1])('closes each once after %i values, also as a method', async (steps) => {
      for (const make of [x[name], (sources) => wrap(sources)[name]()]) {
        const sources = threeSources();
        const iterator = make([...sources, ...sources]);
        if (steps > 0) await iterator.next();
        await iterator.return();
        expect(closesOf(sources)).toEqual([1, 1, 1]);
      }
    });
  });

  it('are left alone once someone else has taken them', async () => {
    const sources = threeSources();
    const outer = wrap(sources);
    const flat = outer.flatten();
    await outer.next();
    expect((await flat.next()).value).toBe(3);
    await flat.return();
    expect(closesOf(sources)).toEqual([0, 1, 1]);
  });

  it('are closed after a member that is no source', async () => {
    const source = new Source([1]);
    await expect(async () => wrap([null, source, null]).flatten().next()).rejects.toThrow(
      TypeError,
    );
    expect(source.closes).toBe(1);
  });

  it('are mere values to the other methods', async () => {
    const sources = threeSources();
    await wrap(sources).first();
    await wrap(sources).filter(Boolean).flatten().return();
    expect(closesOf(sources)).toEqual([0, 0, 0]);
  });
});

it.each([
  ['flatten', flatten],
  ['the method flatten', (sources) => aiter(sources).flatten()],
])("%s keeps a waiting stream's error for its turn", async (_name, make) => {
  const [first, second] = [new PassThrough(), new PassThrough()];
  const reading = list(make([first, second]));
  second.destroy(new Error('no such file'));
  await settle();
  first.end();
  await expect(reading).rejects.toThrow('no such file');
});

it('a join closes the uncertain iterators in an array that it has not reached', () => {
  const children = [1, 2, 3].map((n) => ({ hasNext: () => 'TRUE', next: () => n, close: vi.fn() }));
  const join = new JoinUncertainIteratorsIterator(children);
  join.next();
  join.return();
  for (const { close } of children) expect(close).toHaveBeenCalledOnce();
});
