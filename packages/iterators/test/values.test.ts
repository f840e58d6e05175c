import * as x from '@x/iterators';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const awkward = fc.constantFrom(undefined, null, false, 0, -0, NaN, '', 0n, 1, { done: true });
const arrays = fc.array(awkward, { maxLength: 5 });

const sourceKinds = {
  array: (values) => values,
  generator: function* (values) {
    yield* values;
  },
  'bare iterator': (values) => {
    const inner = values.values();
    return { next: () => inner.next() };
  },
  'iterator of ours': (values) => new x.ArrayIterator(values),
};

const stages = {
  Filtered: [
    (s) => new x.FilteredIterator(s, (v, i) => i % 2 || v),
    (a) => a.filter((v, i) => i % 2 || v),
  ],
  Converting: [
    (s, extra) => new x.ConvertingIterator(s, () => extra),
    (a, extra) => a.map(() => extra),
  ],
  Combined: [
    (s, extra) => new x.CombinedIterator([extra], s, [extra]),
    (a, extra) => [extra, ...a, extra],
  ],
  Prefixed: [(s, extra) => new x.PrefixedIterator(s, extra), (a, extra) => [extra, ...a]],
  Suffixed: [(s, extra) => new x.SuffixedIterator(s, extra), (a, extra) => [...a, extra]],
  Infixed: [
    (s, extra) => new x.InfixedIterator(s, extra),
    (a, extra) => a.flatMap((v) => [extra, v]).slice(1),
  ],
  'Infixed with nothing': [(s) => new x.InfixedIterator(s), (a) => a],
  NullFree: [(s) => new x.NullFreeIterator(s), (a) => a.filter((v) => v != null)],
  NullSafe: [(s) => new x.NullSafeIterator(s), (a) => a],
  Protecting: [(s) => new x.ProtectingIterator(s), (a) => a],
  RemoveHandler: [(s) => new x.RemoveHandlerIterator(s, () => {}), (a) => a],
  Indexed: [(s) => new x.IndexedIterator(s), (a) => [...a.entries()]],
  LookAhead: [
    (s) =>
      x.mapIterator(new x.LookAheadIterator(s), (v) =>
        v.hasNext() ? [v.get(), v.getNext()] : [v.get()],
      ),
    (a) => a.map((_, i) => a.slice(i, i + 2)),
  ],
  Peeking: [
    function* (s) {
      const peeking = new x.PeekingIterator(s);
      while (peeking.hasNext()) yield [peeking.peek(), peeking.peek(), peeking.next().value];
    },
    (a) => a.map((v) => [v, v, v]),
  ],
};

describe.each(Object.entries(sourceKinds))(
  'falsy values and empty sources, from a %s',
  (_kind, sourceOf) => {
    it.each(Object.keys(stages))('pass through %s as through an array', (name) => {
      const [stage, reference] = stages[name];
      fc.assert(
        fc.property(arrays, awkward, (values, extra) => {
          expect([...stage(sourceOf(values), extra)]).toStrictEqual(reference(values, extra));
          expect(x.toList(stage(sourceOf(values), extra))).toStrictEqual(reference(values, extra));
        }),
      );
    });
  },
);

it('yields a single falsy value, unless it is optional and absent', () => {
  fc.assert(
    fc.property(awkward, (value) => {
      expect([...new x.ObjectIterator(value)]).toStrictEqual([value]);
      expect([...new x.OptionalIterator(value)]).toStrictEqual(value == null ? [] : [value]);
      expect([...x.removable([value])]).toStrictEqual([value]);
    }),
  );
});

it('counts nothing when the bounds cross, and up to the largest safe integer', () => {
  const top = Number.MAX_SAFE_INTEGER;
  expect([...new x.CountUpIterator(2, 1), ...new x.CountDownIterator(1, 2)]).toEqual([]);
  expect([...new x.CountUpIterator(top - 1, top)]).toEqual([top - 1, top]);
  expect([...new x.CountDownIterator(-top, -top)]).toEqual([-top]);
});

it('yields nothing for an absent source', () => {
  expect([...new x.NullSafeIterator(), ...new x.NullSaveIterator(null)]).toEqual([]);
});

it('has nothing to look at after the last value', () => {
  const [last] = new x.LookAheadIterator([1]);
  expect(() => last.getNext()).toThrow(x.NoSuchElementError);
  expect(Object.isFrozen(last)).toBe(true);

  const peeking = new x.PeekingIterator([1]);
  peeking.peek();
  peeking.return();
  expect(peeking.hasNext()).toBe(false);
  expect(() => peeking.peek()).toThrow(x.NoSuchElementError);
});
