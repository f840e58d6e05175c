import { describe, expect, it } from 'vitest';
import { atEachSize, owners, sequences, stacks } from '../support/implementations.js';
import { callBoth, callBothWatched, sequenceModel, stackModel } from '../support/models.js';

const choices = {
  index: [-1, 0, 0.5, 1, 2, 5, 6, 7, 8, NaN],
  value: ['a', 'c', 'z', undefined, NaN, -0],
  values: [[], ['y'], ['x', undefined, 'z']],
  compare: [
    () => 0,
    (a, b) => String(b).localeCompare(String(a)),
    (a, b) => (typeof a === typeof b ? 0 : typeof a < typeof b ? -1 : 1),
  ],
  change: [
    () => {},
    (draft) => draft.reverse(),
    (draft) => draft.splice(1, 1, 'x', 'a'),
    (draft) => draft.fill(-0, 5, 6),
    (draft) => (draft.length = 0),
  ],
  predicate: [
    () => true,
    () => false,
    (value) => typeof value === 'string',
    (_value, index) => index % 2,
  ],
};

/** Every way to call a method whose parameters are of these kinds. */
const callsOf = (kinds) =>
  kinds.reduce(
    (calls, kind) => calls.flatMap((call) => choices[kind].map((choice) => [...call, choice])),
    [[]],
  );

function describeContract(table, model, signatures) {
  describe.each(atEachSize(table))('$name of size $size', ({ create, values }) => {
    it.each(Object.keys(model))('%s does as on an array', (name) => {
      for (const parameters of callsOf(signatures[name])) {
        for (const call of [callBoth, callBothWatched]) {
          const [actual, expected] = call(model, create(values), [...values], name, parameters);
          expect(actual).toEqual(expected);
        }
      }
    });

    it('refuses an argument of the wrong type, by the name of the method', () => {
      const owner = create(values);
      for (const [name, kinds] of Object.entries(signatures)) {
        for (const [at, kind] of kinds.entries()) {
          if (kind === 'value' || (['replace', 'move'].includes(name) && values.length === 0))
            continue;
          const call = () => owner[name](...kinds.map((_kind, other) => (other === at ? '0' : 0)));
          expect(call).toThrow(TypeError);
          expect(call).toThrow(new RegExp(`^${name}: .* got "0"$`));
        }
      }
      expect(owner.toArray()).toEqual(values);
    });
  });
}

describeContract(sequences, sequenceModel, {
  insert: ['index', 'value'],
  insertAll: ['index', 'values'],
  prepend: ['value'],
  prependAll: ['values'],
  append: ['value'],
  appendAll: ['values'],
  remove: ['index'],
  removeFirst: [],
  removeLast: [],
  removeFirstOf: ['value'],
  removeLastOf: ['value'],
  removeFirstMatch: ['predicate'],
  removeLastMatch: ['predicate'],
  removeAll: ['value'],
  removeAllMatches: ['predicate'],
  retainAll: ['value'],
  retainAllMatches: ['predicate'],
  replace: ['index', 'value'],
  replaceAll: ['value', 'value'],
  replaceAllMatches: ['predicate', 'value'],
  sort: ['compare'],
  move: ['index', 'index'],
  edit: ['change'],
  clear: [],
});

describeContract(stacks, stackModel, {
  push: ['value'],
  pushAll: ['values'],
  pop: [],
  popAll: ['index'],
  popAllMatches: ['predicate'],
  replace: ['value'],
  clear: [],
});

describe.each(Object.entries(owners))('%s', (_name, create) => {
  it('copies the values that it is given', () => {
    const values = [1, 2];
    const owner = create(values);
    values.push(3);
    expect(owner.clear().toArray()).toEqual([1, 2]);
    expect(values).toEqual([1, 2, 3]);
  });

  it('returns snapshots that later changes leave alone, and views that follow them', () => {
    const owner = create([1, 2]);
    const [snapshot, view] = [owner.getAllMatches(() => true), owner.asSource()];
    owner.clear();
    owner.asSink().add(3);
    expect([snapshot.toArray(), view.toArray()]).toEqual([[1, 2], [3]]);
  });

  it('refuses a validate that is no function', () => {
    expect(() => create([], { validate: true })).toThrow('validate must be a function, got true');
  });
});

describe.each(Object.entries(sequences))('%s with equals', (_name, create) => {
  it.each([
    ['removeFirstOf', [1, 3, 22]],
    ['removeLastOf', [1, 12, 3]],
    ['removeAll', [1, 3]],
    ['retainAll', [12, 22]],
    ['replaceAll', [1, 0, 3, 0]],
  ])('uses it in %s', (name, left) => {
    const sequence = create([1, 12, 3, 22], { equals: (a, b) => a % 10 === b % 10 });
    sequence[name](2, 0);
    expect(sequence.toArray()).toEqual(left);
  });
});
