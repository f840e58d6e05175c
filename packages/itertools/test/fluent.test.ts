import * as sync from '@x/itertools';
import { Probe } from '@x/testkit';
import { describe, expect, it, vi } from 'vitest';
import { twins } from './support/twins.js';

const WITHOUT_SOURCE = ['count', 'range', 'repeat', 'iterate', 'identity', 'naturalOrder'];

describe.each(twins)('$name', ({ x, wrap, Source }) => {
  it('has a method for every function that starts with a source, and only six more', () => {
    const others = [
      ...WITHOUT_SOURCE,
      'AbstractIterator',
      'DONE',
      'Summary',
      'UnsortedInputError',
      'iter',
      'aiter',
    ];
    const functions = Object.keys(x).filter((name) => !others.includes(name));
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(wrap([]))).filter(
      (name) => !['next', 'return', 'throw'].includes(name),
    );
    const extras = ['constructor', 'toArray', 'some', 'every', 'chunks', 'join', 'pipe'];
    expect(methods.sort()).toEqual([...functions, ...extras].sort());
  });

  it('takes a generator function', async () => {
    const letters = wrap(function* () {
      yield* 'ab';
    });
    expect(await letters.toArray()).toEqual(['a', 'b']);
  });

  it('is one walk, even over an array', async () => {
    const numbers = wrap([1, 2, 3]);
    await numbers.next();
    expect([await numbers.sum(), await numbers.toArray()]).toEqual([5, []]);
  });

  it('converts the counts of take and drop as the native helpers do', async () => {
    for (const [count, taken] of [
      [Infinity, 3],
      [1.9, 1],
      ['2', 2],
      [-0.5, 0],
      [null, 0],
    ]) {
      expect(await wrap('abc').take(count).size()).toBe(taken);
      expect(await wrap('abc').drop(count).size()).toBe(3 - taken);
    }
    for (const count of [undefined, NaN, -1])
      expect(() => wrap('').take(count)).toThrow(RangeError);
    expect(() => wrap('').drop(1n)).toThrow(TypeError);
  });

  it('has some and every, which need a predicate', async () => {
    const isFirst = (_, index) => index === 0;
    expect([await wrap('ab').some(isFirst), await wrap('ab').every(isFirst)]).toEqual([
      true,
      false,
    ]);
    expect(() => wrap('ab').some()).toThrow('some: predicate must be a function');
  });

  it('makes branches and groups fluent too', async () => {
    expect(await wrap('ab').tee()[1].string()).toBe('ab');
    expect(await wrap([1, 0]).partition(Boolean)[1].toArray()).toEqual([0]);
    const sizes = wrap('aab')
      .groupBy()
      .map(([, group]) => group.size());
    expect(await sizes.toArray()).toEqual([2, 1]);
  });

  it('pipes: an iterator comes back fluent, and anything else as it is', async () => {
    const source = new Source([1, 2, 3]);
    const numbers = wrap(source);
    expect(await numbers.pipe(x.borrow).first()).toBe(1);
    expect([await numbers.pipe(x.list), source.closes]).toEqual([[2, 3], 0]);
  });

  it('is read through a next() that was replaced', async () => {
    const letters = wrap('ab');
    const next = vi.spyOn(letters, 'next');
    expect(await letters.chain('c').string()).toBe('abc');
    expect(next).toHaveBeenCalledTimes(3);
  });
});

it.each([
  ['cycle'],
  ['product', 'xy', { repeat: 2 }],
  ['productAll', { repeat: 2 }],
  ['permutations', 1],
  ['combinations', 2],
  ['combinationsWithReplacement', 2],
  ['powerset'],
  ['borrow'],
])('the method %s gives what the function does', (name, ...rest) => {
  const values = ['ab', 'c', 'd'];
  const expected = sync.list(sync[name](values, ...rest), { max: 20 });
  const fluent = sync.iter(new Probe(values));
  expect(fluent[name](...rest).list({ max: 20 })).toEqual(expected);
});
