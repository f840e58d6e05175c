import { CombinedIterator, flatten, toList } from '@x/iterators';
import { countAlive, Probe } from '@x/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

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

it.each([
  ['as arguments', (sources) => new CombinedIterator(...sources)],
  ['in an array', flatten],
])('does not close an iterator that has ended, though it comes again %s', (_name, combine) => {
  const twice = new Probe([1]);
  const combined = combine([twice, [2], twice]);
  expect([combined.next().value, combined.next().value]).toEqual([1, 2]);
  combined.return();
  expect(twice.closes).toBe(0);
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
