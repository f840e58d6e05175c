import * as sync from '@x/itertools';
import { retainedBytes } from '@x/testkit';
import { describe, expect, it } from 'vitest';
import { twins } from './support/twins.js';

// At these sizes a quadratic step would run into the timeout, and a recursive one out of stack.
const MANY = 100_000;

describe.each(twins)('$name', ({ x, wrap }) => {
  it.each([
    ['on the left', (chained, n) => x.chain(chained, [n])],
    ['on the right', (chained, n) => x.chain([n], chained)],
    ['as a method', (chained, n) => wrap(chained).chain([n])],
  ])('reads and closes chains that are nested deep %s', async (_side, extend) => {
    const nest = (depth) => sync.reduce(sync.range(depth), extend, []);
    expect(await x.size(nest(MANY))).toBe(MANY);
    const unread = nest(MANY / 5);
    await unread.return();
    expect((await unread.next()).done).toBe(true);
  });

  it('takes many sources, most of which end early', async () => {
    const sources = () => [sync.range(MANY), ...sync.map(sync.range(MANY / 5), (n) => [n])];
    expect(await x.size(x.roundRobin(...sources()))).toBe(MANY * 1.2);
    expect(await x.size(x.chain(...sources()))).toBe(MANY * 1.2);
    expect(await x.size(x.collate(...sources()))).toBe(MANY * 1.2);
    expect(await x.first(x.zipAll(sync.repeat([1], MANY)))).toHaveLength(MANY);
  });

  it('lets one branch run far ahead', async () => {
    const [ahead, behind] = x.tee(sync.range(MANY * 2));
    expect([await x.size(ahead), await x.size(behind)]).toEqual([MANY * 2, MANY * 2]);
  });

  const length = 300_000;
  it.each([
    ['tee', (source) => x.size(x.zip(...x.tee(source)))],
    ['partition', (source) => x.size(x.zip(...x.partition(source, (n) => n % 2)))],
    [
      'a closed branch',
      (source) => x.size(x.tee(source).filter((branch, i) => i === 0 || !branch.return())[0]),
    ],
    ['groupBy', (source) => x.size(x.groupBy(source, (n) => n > 5))],
    ['windows', (source) => x.size(x.windows(source, 3))],
    ['largest', (source) => x.size(x.largest(source, 3))],
    ['collate', (source) => x.size(x.collate(source, [1]))],
    [
      'mergeSorted',
      (source) => x.mergeSorted(source, Number, sync.range(length), Number, () => {}),
    ],
  ])('%s runs in constant memory', async (_name, read) => {
    const sizes = [];
    const measure = (n) => (n === 1000 || n === length - 1) && sizes.push(retainedBytes());
    await read(sync.tap(sync.range(length), measure));
    // Keeping the values would take at least four bytes for each.
    expect(sizes[1] - sizes[0]).toBeLessThan(length * 2);
  });
});
