import { CombinedIterator, flatten, PrefixedIterator, removable, toList } from '@x/iterators';
import { Probe } from '@x/testkit';
import { describe, expect, it } from 'vitest';

const DEPTH = 100_000;
const ascending = Array.from({ length: DEPTH }, (_, index) => index);

const nestings = {
  left: (sources) => sources.reduce((inner, next) => new CombinedIterator(inner, next)),
  right: (sources) => sources.reduceRight((inner, next) => new CombinedIterator(next, inner)),
  'left, by from': (sources) => sources.reduce((inner, next) => flatten([inner, next])),
  'right, by from': (sources) => sources.reduceRight((inner, next) => flatten([next, inner])),
};

describe.each(Object.entries(nestings))('100,000 levels, nested %s', (_name, nest) => {
  it('yield everything in order', () => {
    expect(toList(nest(ascending.map((n) => [n])))).toEqual(ascending);
  });

  it.each([0, 3])('close every source once after %i values', (count) => {
    const probes = ascending.map((n) => new Probe([n]));
    const combined = nest(probes);
    for (let read = 0; read < count; read++) combined.next();
    combined.return();
    expect(probes.filter((probe) => probe.closes !== (probe.hasEnded ? 0 : 1))).toEqual([]);
  });

  it('pass remove() to the source', () => {
    const first = ['a', 'b'];
    const combined = nest([removable(first), ...ascending.map(() => [])]);
    combined.next();
    combined.remove();
    expect(first).toEqual(['b']);
  });
});

it('nests 100,000 prefixed iterators', () => {
  const nested = ascending.reduceRight((inner, n) => new PrefixedIterator(inner, n), []);
  expect(toList(nested)).toEqual(ascending);
});

it('can be read between one nesting and the next', () => {
  let combined = new CombinedIterator();
  const read = ascending.map((n) => {
    combined = new CombinedIterator(combined, [2 * n, 2 * n + 1]);
    return combined.next().value;
  });
  expect(read).toEqual(ascending);
});

it('follows a recursion that a generator makes lazily', () => {
  const from = (n) =>
    flatten(
      (function* () {
        yield [n];
        if (n + 1 < DEPTH) yield from(n + 1);
      })(),
    );
  expect(toList(from(0))).toEqual(ascending);
});

it('passes a million empty sources', () => {
  expect(toList(flatten([...Array(1_000_000).fill([]), [1]]))).toEqual([1]);
});
