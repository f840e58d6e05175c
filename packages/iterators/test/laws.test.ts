import * as x from '@x/iterators';
import { classRows, describeLaws, enumerationOf, unmatchedExports } from '@x/testkit';
import { expect, it } from 'vitest';

class Doubling extends x.AbstractIterator<number> {
  #source;

  constructor(source) {
    super();
    this.#source = new x.PeekingIterator(source);
  }

  compute() {
    return this.#source.hasNext() ? this.#source.next().value * 2 : x.DONE;
  }

  close() {
    this.#source.return();
  }
}

const lazilyCombined = (combine) => ({
  create: (source) => combine(x.mapIterator(source([[1, 2], [], [3]]), (values) => source(values))),
  yields: [1, 2, 3],
  pulls: [2, 3, 8],
});
const passing = (create) => ({ create, yields: [1, 2], pulls: [1, 2] });

const table = {
  ...classRows('Iterator', (stem, ...parameters) => new x[`${stem}Iterator`](...parameters)),
  'AbstractIterator subclassed, inside a pipeline': passing((source) =>
    x.mapIterator(new Doubling(x.skipNulls(source([1, 2]))), (n) => n / 2),
  ),
  'CombinedIterator.from': lazilyCombined(x.CombinedIterator.from),
  'CombinedIterator.from an array': passing((source) =>
    x.CombinedIterator.from([source([1, 2]), source([])]),
  ),
  'CombinedIterator nested': {
    create: (source) =>
      new x.CombinedIterator(
        new x.CombinedIterator(source([1]), new x.PrefixedIterator(source([3]), 2)),
        x.flatten([source([4]), new x.CombinedIterator(source([5]))]),
      ),
    yields: [1, 2, 3, 4, 5],
    pulls: [1, 2, 3, 5, 7],
  },
  PeekingIterator: passing((source) => new x.PeekingIterator(source([1, 2]))),
  EnumerationIterator: {
    create: () => new x.EnumerationIterator(enumerationOf(0, null)),
    yields: [0, null],
  },
  StringTokenizerIterator: {
    create: () => new x.StringTokenizerIterator(new x.StringTokenizer(' a b')),
    yields: ['a', 'b'],
  },
  'removable array': { create: () => x.removable([1, 2]), yields: [1, 2] },
  'removable Set': { create: () => x.removable(new Set([1, 2])), yields: [1, 2] },
  'removable Map': { create: () => x.removable(new Map([[1, 2]])), yields: [[1, 2]] },
  wrap: { create: () => x.wrap([1], undefined), yields: [[1], undefined] },
  skipNulls: passing((source) => x.skipNulls(source([1, 2, null]))),
  mapIterator: passing((source, watch) =>
    x.mapIterator(
      source([0, 1]),
      watch((n) => n + 1),
    ),
  ),
  filterIterator: passing((source, watch) =>
    x.filterIterator(
      source([1, 2, 3]),
      watch((n) => n < 3),
    ),
  ),
  flatten: lazilyCombined(x.flatten),
  emptyIterator: { create: () => x.emptyIterator(), yields: [] },
  EMPTY_ITERATOR: { create: () => x.EMPTY_ITERATOR, yields: [] },
};

describeLaws(table);

it('has a row for every export that makes an iterator', () => {
  const errors = ['IllegalStateError', 'NoSuchElementError', 'UnsupportedOperationError'];
  const others = ['DONE', 'LookAhead', 'StringTokenizer', 'isIter', 'toIterator', 'toList'];
  expect(unmatchedExports(x, table, [...errors, ...others])).toEqual([]);
});
