import * as x from '@x/iterators';
import { describe, expect, it } from 'vitest';

const VALUES = [1, null, 2, 3];

function* sequences(length) {
  if (length === 0) return yield [];
  for (const rest of sequences(length - 1)) {
    for (const call of ['next', 'remove', 'return']) yield [call, ...rest];
  }
}

/** A step is a value that is yielded, and the element that removing it deletes, if any. */
const own = (values) => values.map((value) => ({ value, removes: [value] }));
const affix = { value: 'affix' };
const present = VALUES.filter((value) => value !== null);

/** What each call must answer, worked out on plain arrays. */
function model(steps, calls, neverRemoves) {
  let left = VALUES;
  let position = 0;
  let last;
  const answers = calls.map((call) => {
    if (call === 'return') position = Infinity;
    if (call !== 'remove') {
      last = steps[position++];
      return { value: last?.value, done: last === undefined };
    }
    if (neverRemoves) return 'UnsupportedOperationError';
    if (last === undefined) return 'IllegalStateError';
    if (last.removes === undefined) return 'UnsupportedOperationError';
    left = left.filter((value) => !last.removes.includes(value));
    return (last = undefined);
  });
  return { answers, left };
}

function answer(iterator, call) {
  try {
    return iterator[call]();
  } catch (error) {
    return error.name;
  }
}

const collections = {
  array: { make: () => [...VALUES], walk: x.removable, values: (array) => array },
  Set: { make: () => new Set(VALUES), walk: x.removable, values: (set) => [...set] },
  Map: {
    make: () => new Map(VALUES.map((value) => [value, 'value'])),
    // Spoiling the entry must not change which key is removed.
    walk: (map) => x.mapIterator(x.removable(map), (entry) => entry.shift()),
    values: (map) => [...map.keys()],
  },
};

const stages = {
  removable: [(source) => source, own(VALUES)],
  Filtered: [(source) => new x.FilteredIterator(source, (n) => n < 3 && n), own([1, 2])],
  Converting: [
    (source) => new x.ConvertingIterator(source, String),
    VALUES.map((value) => ({ value: String(value), removes: [value] })),
  ],
  Indexed: [
    (source) => new x.IndexedIterator(source),
    VALUES.map((value, index) => ({ value: [index, value], removes: [value] })),
  ],
  NullSafe: [(source) => new x.NullSafeIterator(source), own(VALUES)],
  NullFree: [(source) => new x.NullFreeIterator(source), own(present)],
  Combined: [
    (source) => new x.CombinedIterator(['affix'], x.flatten([[], source]), ['affix']),
    [affix, ...own(VALUES), affix],
  ],
  Prefixed: [(source) => new x.PrefixedIterator(source, 'affix'), [affix, ...own(VALUES)]],
  Suffixed: [(source) => new x.SuffixedIterator(source, 'affix'), [...own(VALUES), affix]],
  Infixed: [
    (source) => new x.InfixedIterator(source, 'affix'),
    own(VALUES)
      .flatMap((step) => [affix, step])
      .slice(1),
  ],
  RemoveHandler: [
    (source) => new x.RemoveHandlerIterator(source, () => {}),
    VALUES.map((value) => ({ value, removes: [] })),
  ],
  'Filtered over Protecting': [
    (source) => x.skipNulls(new x.ProtectingIterator(source)),
    present.map((value) => ({ value })),
  ],
  Protecting: [(source) => new x.ProtectingIterator(source), own(VALUES), true],
  Peeking: [(source) => new x.PeekingIterator(source), own(VALUES), true],
};

describe.each(Object.entries(collections))('over a removable %s', (_name, collection) => {
  it.each(Object.keys(stages))('%s answers every six calls as an array would', (name) => {
    const [stage, steps, neverRemoves] = stages[name];
    const all = [...sequences(6)];
    const actual = all.map((calls) => {
      const backing = collection.make();
      const iterator = stage(collection.walk(backing));
      const answers = calls.map((call) => answer(iterator, call));
      return { answers, left: collection.values(backing) };
    });
    expect(actual).toEqual(all.map((calls) => model(steps, calls, neverRemoves)));
  });
});

it('gives a remove handler the last value, and lets a failed removal be tried again', () => {
  const seen = [];
  const iterator = new x.RemoveHandlerIterator([undefined], (value) => {
    if (seen.push(value) === 1) throw new Error('busy');
  });
  iterator.next();
  expect(() => iterator.remove()).toThrow('busy');
  iterator.remove();
  expect(seen).toEqual([undefined, undefined]);
});

it('refuses a remove handler that removes again', () => {
  const iterator = new x.RemoveHandlerIterator([1], () => iterator.remove());
  iterator.next();
  expect(() => iterator.remove()).toThrow(x.IllegalStateError);
});

it('leaves a sealed array whole', () => {
  const array = Object.seal([1, 2]);
  const iterator = x.removable(array);
  iterator.next();
  expect(() => iterator.remove()).toThrow(x.UnsupportedOperationError);
  expect(array).toEqual([1, 2]);
});
