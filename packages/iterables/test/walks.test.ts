import * as x from '@x/iterables';
import { EMPTY_ITERATOR } from '@x/iterators';
import { classRows, enumerationOf, Probe } from '@x/testkit';
import { describe, expect, it, vi } from 'vitest';

const rows = Object.entries(
  classRows('Iterable', (stem, ...given) => new x[`${stem}Iterable`](...given)),
);
const oneShotError = expect.objectContaining({
  name: 'IllegalStateError',
  message: expect.stringContaining('CachedIterable'),
});

it.each(rows)('%s can be walked again, also at once', (_name, row) => {
  const iterable = row.create(
    (values) => values,
    (callback) => callback,
  );
  const walks = [iterable[Symbol.iterator](), iterable[Symbol.iterator]()];
  const show = row.show ?? ((value) => value);
  const read = row.yields.map(() => walks.map((walk) => show(walk.next().value)));
  expect(read).toEqual(row.yields.map((value) => [value, value]));
});

const oneShots = {
  generator: function* (values) {
    yield* values;
  },
  'Map values': (values) => new Map(values.entries()).values(),
  'bare iterator': (values) => ({
    next: () => ({ done: values.length === 0, value: values.shift() }),
  }),
  'iterable with one iterator': (values) => {
    const iterator = values.values();
    return { [Symbol.iterator]: () => iterator };
  },
};

describe.each(Object.entries(oneShots))('a second walk over a %s', (_kind, oneShot) => {
  it.each(rows.filter(([, row]) => row.pulls))('throws in %s', (_name, row) => {
    const iterable = row.create(oneShot, (callback) => callback);
    expect([...iterable]).toHaveLength(row.yields.length);
    expect(() => [...iterable]).toThrow(oneShotError);
  });

  it.each([
    ['an inner source', (source) => x.CombinedIterable.from([[0], source])],
    [
      'a source of sources',
      (source) => x.CombinedIterable.from(new x.ConvertingIterable(source, Array.of)),
    ],
    ["a provider's result", (source) => new x.ProvidedIterable(() => source)],
  ])('throws for %s', (_name, make) => {
    const iterable = make(oneShot([1]));
    expect([...iterable]).toContain(1);
    expect(() => [...iterable]).toThrow(oneShotError);
  });

  it('throws in another iterable too', () => {
    const source = oneShot([1]);
    expect([...new x.NullFreeIterable(source)]).toEqual([1]);
    expect(() => [...new x.IndexedIterable(source)]).toThrow(oneShotError);
  });
});

it('throws when a provider gives the same enumeration again', () => {
  const enumeration = enumerationOf(1);
  const iterable = new x.EnumerationIterable(() => enumeration);
  expect([...iterable]).toEqual([1]);
  expect(() => [...iterable]).toThrow(oneShotError);
});

it('leaves a one-shot source usable when a walk stops before reaching it', () => {
  const source = new Probe([2]);
  const iterable = new x.CombinedIterable([1], new x.NullFreeIterable(source));
  const [first] = iterable;
  expect([first, source.closes, [...iterable]]).toEqual([1, 0, [1, 2]]);
});

it('walks the shared empty iterator as often as asked', () => {
  const iterable = new x.SuffixedIterable(EMPTY_ITERATOR, 1);
  expect([...iterable, ...iterable]).toEqual([1, 1]);
});

describe('beside another copy of the packages', async () => {
  vi.resetModules();
  const other = { ...(await import('@x/iterators')), ...(await import('@x/iterables')) };

  it('refuses a one-shot source that the other has walked', () => {
    expect(other.NullFreeIterable).not.toBe(x.NullFreeIterable);
    const source = oneShots.generator([1]);
    expect([...new other.NullFreeIterable(source)]).toEqual([1]);
    expect(() => [...new x.NullFreeIterable(source)]).toThrow(oneShotError);
  });

  it("walks the other's empty iterator as often as asked", () => {
    expect(other.EMPTY_ITERATOR).not.toBe(EMPTY_ITERATOR);
    const iterable = new x.SuffixedIterable(other.EMPTY_ITERATOR, 1);
    expect([...iterable, ...iterable]).toEqual([1, 1]);
  });
});

it('sees its source as it is at each walk', () => {
  const source = new Set([1]);
  const iterable = new x.ConvertingIterable(new x.NullFreeIterable(source), String);
  expect([...iterable]).toEqual(['1']);
  source.add(2);
  expect([...iterable]).toEqual(['1', '2']);
});

it('passes remove() through to a RemovableIterable', () => {
  const numbers = [1, 2, 3, 4];
  const even = new x.FilteredIterable(new x.RemovableIterable(numbers), (n) => n % 2 === 0);
  const walk = x.CombinedIterable.from([even])[Symbol.iterator]();
  while (!walk.next().done) walk.remove();
  expect(numbers).toEqual([1, 3]);
});

describe('100,000 nested CombinedIterables', () => {
  const numbers = Array.from({ length: 100_000 }, (_, index) => index);
  const singles = numbers.map((n) => [n]);

  it.each([
    ['left', () => singles.reduce((inner, next) => new x.CombinedIterable(inner, next))],
    ['right', () => singles.reduceRight((inner, next) => new x.CombinedIterable(next, inner))],
    ['left by from', () => singles.reduce((inner, next) => x.CombinedIterable.from([inner, next]))],
  ])('nested %s can be stopped, and walked again', (_side, nest) => {
    const nested = nest();
    const [first] = nested;
    expect(first).toBe(0);
    expect([...nested]).toEqual(numbers);
  });

  it('close a generator at the bottom', () => {
    const bottom = new Probe([1, 2]);
    const [first] = singles.reduce((inner, next) => new x.CombinedIterable(inner, next), bottom);
    expect([first, bottom.closes]).toEqual([1, 1]);
  });
});

it.each(
  Object.keys(x).filter((name) => /Iterable$/.test(name) && !/^(Empty|Object|Optional)/.test(name)),
)('%s refuses a bad first argument at the call, by name', (name) => {
  expect(() => new x[name](true)).toThrow(
    new RegExp(`^${name.replace('Save', 'Safe')}: \\S+ must be .+, got true$`),
  );
});
