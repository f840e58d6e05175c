import { CombinedIterator, flatten, PrefixedIterator, removable, toList } from '@x/iterators';
import { countAlive, Probe } from '@x/testkit';
import fc from 'fast-check';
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

it('behaves as plain delegation when nested iterators are shared, read and closed in any order', () => {
  // A subclass with its own `close` is pulled like any other source.
  class Plain extends CombinedIterator<number> {
    close() {
      super.close();
    }
  }
  const command = fc.tuple(
    fc.constantFrom('next', 'next', 'next', 'combine', 'combine', 'return'),
    fc.nat(),
    fc.nat(),
  );
  const run = (Type, commands) => {
    const all = [0, 10, 20].map((base) => new Type([base, base + 1], [base + 2]));
    return commands.map(([call, a, b], step) =>
      call === 'combine'
        ? all.push(new Type(all[a % all.length], [-step], all[b % all.length]))
        : all[a % all.length][call](),
    );
  };
  fc.assert(
    fc.property(fc.array(command, { maxLength: 40, size: 'max' }), (commands) => {
      expect(run(CombinedIterator, commands)).toEqual(run(Plain, commands));
    }),
    { numRuns: 1000 },
  );
});

it.each([0, 1])('closes an iterator that it was given twice once, after %i values', (count) => {
  const twice = new Probe([1, 2]);
  const combined = new CombinedIterator(new CombinedIterator(twice), twice, flatten([twice]));
  for (let read = 0; read < count; read++) combined.next();
  combined.return();
  expect(twice.closes).toBe(1);
});

it('lets go of a source that it has passed', async () => {
  const references = [];
  const watched = (source) => (references.push(new WeakRef(source)), source);
  const combined = new CombinedIterator(watched([1]), watched(new CombinedIterator([2])), [3, 4]);
  for (let read = 0; read < 3; read++) combined.next();
  expect(await countAlive(references)).toBe(0);
  expect(combined.next().value).toBe(4);
});

it('takes a string as an argument, but not as an inner source', () => {
  expect(toList(new CombinedIterator('ab', 'c'))).toEqual(['a', 'b', 'c']);
  const outer = new Probe([[1], 'ab']);
  expect(() => toList(flatten(outer))).toThrow(
    new TypeError(
      'flatten: each inner source must be a sync iterable or iterator, and no string, got "ab"',
    ),
  );
  expect(outer.closes).toBe(1);
});
