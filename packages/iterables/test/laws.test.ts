import * as x from '@x/iterables';
import * as iterators from '@x/iterators';
import { classRows, describeLaws, enumerationOf, unmatchedExports } from '@x/testkit';
import { expect, it } from 'vitest';

const walk = (iterable) => iterable[Symbol.iterator]();

const table = {
  ...classRows('Iterable', (stem, ...parameters) => walk(new x[`${stem}Iterable`](...parameters))),
  'CombinedIterable.from': {
    create: (source) =>
      walk(
        x.CombinedIterable.from(
          iterators.mapIterator(source([[1], [2]]), (values) => source(values)),
        ),
      ),
    yields: [1, 2],
    pulls: [2, 5],
  },
  ProvidedIterable: {
    create: (source) => walk(new x.ProvidedIterable(() => source([1, 2]))),
    yields: [1, 2],
    pulls: [1, 2],
  },
  // Its source stays open for other walks, which cached.test.ts covers.
  CachedIterable: { create: () => walk(new x.CachedIterable([1, 2].values())), yields: [1, 2] },
  RemovableIterable: { create: () => walk(new x.RemovableIterable([1, 2])), yields: [1, 2] },
  EnumerationIterable: {
    create: () => walk(new x.EnumerationIterable(() => enumerationOf(1))),
    yields: [1],
  },
  StringTokenizerIterable: {
    create: () => walk(new x.StringTokenizerIterable(() => new x.StringTokenizer('a b'))),
    yields: ['a', 'b'],
  },
};

describeLaws(table);

it('has a row for every export that is an iterable', () => {
  const errors = ['IllegalStateError', 'NoSuchElementError', 'UnsupportedOperationError'];
  expect(unmatchedExports(x, table, [...errors, 'LookAhead', 'StringTokenizer'])).toEqual([]);
});

it('has a companion for every iterator class but two', () => {
  const classes = Object.keys(iterators).filter((name) => /^[A-Z].*[a-z]Iterator$/.test(name));
  const alone = classes.filter((name) => !(name.replace('Iterator', 'Iterable') in x));
  expect(alone.sort()).toEqual(['AbstractIterator', 'PeekingIterator']);
});
