import { DONE, fold, FusedReader, Input } from '#internal/pull';
import { ConvertingIterator, FilteredIterator, NullSafeIterator } from '@x/iterators';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const foldBy = (open) => (iterator, reducer, initial) => {
  const reader = open(iterator);
  let accumulator = initial;
  try {
    for (let value, index = 0; (value = reader.pull()) !== DONE;) {
      accumulator = reducer(accumulator, value, index++);
    }
  } finally {
    iterator.return();
  }
  return accumulator;
};

const plainFold = foldBy((iterator) => new Input(iterator));
const fusedFolds = [
  ['fold', (iterator, reducer, initial) => fold(new Input(iterator), reducer, initial)],
  ['FusedReader', foldBy((iterator) => new FusedReader(iterator))],
];

/** Runs a pipeline whose callbacks meddle with it as told, and lists all that can be observed. */
function observe(folder, { length, shape, skipped, meddling }) {
  const array = Array.from({ length }, (_, index) => index);
  const log = [];
  const stages = [];
  let calls = 0;
  const attempt = (action) => {
    try {
      log.push(action());
    } catch (error) {
      log.push(error.name);
    }
  };
  const watched =
    (callback) =>
    (...parameters) => {
      log.push(parameters);
      const [action, target] = meddling[calls++] ?? [];
      if (action === 'throw') throw new SyntaxError();
      if (action === 'push') array.push(-calls);
      else if (action === 'pop') array.pop();
      else if (action) attempt(() => stages[target % stages.length][action]());
      return callback(...parameters);
    };
  const makers = {
    pass: (source) => new NullSafeIterator(source),
    filter: (source) =>
      new FilteredIterator(
        source,
        watched((n) => n % 3 !== 0),
      ),
    map: (source) =>
      new ConvertingIterator(
        source,
        watched((n) => n + 1),
      ),
  };
  for (const kind of shape) stages.push(makers[kind](stages.at(-1) ?? array));
  for (let count = 0; count < skipped; count++) attempt(() => stages[0].next());
  attempt(() =>
    folder(
      stages.at(-1),
      watched((sum, n) => sum + n),
      0,
    ),
  );
  for (const stage of stages) attempt(() => stage.next());
  return log;
}

it.each(fusedFolds)('%s gives callbacks the same view as plain pulling', (_name, fused) => {
  const meddle = fc.tuple(
    fc.constantFrom('next', 'return', 'remove', 'throw', 'push', 'pop'),
    fc.nat(3),
  );
  const scenario = fc.record({
    length: fc.nat(12),
    shape: fc.array(fc.constantFrom('pass', 'filter', 'map'), { minLength: 1, maxLength: 4 }),
    skipped: fc.nat(2),
    meddling: fc.array(fc.option(meddle, { freq: 2, nil: undefined }), { maxLength: 15 }),
  });
  const endsTheConversionAlone = {
    length: 3,
    shape: ['filter', 'map'],
    skipped: 0,
    meddling: [undefined, undefined, ['push', 0], ['next', 0], ['next', 1]],
  };
  fc.assert(
    fc.property(scenario, (given) => {
      expect(observe(fused, given)).toEqual(observe(plainFold, given));
    }),
    { numRuns: 3000, examples: [[endsTheConversionAlone]] },
  );
});

it.each(fusedFolds)('%s keeps its indexes through a long array', (_name, fused) => {
  const given = { length: 3000, shape: ['pass', 'filter', 'map'], skipped: 1, meddling: [] };
  expect(observe(fused, given)).toEqual(observe(plainFold, given));
});
