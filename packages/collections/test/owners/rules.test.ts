import { ConcurrentModificationError, ListSequence } from '@x/collections';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, vi } from 'vitest';
import { libraryOwners, owners, sequences, stacks } from '../support/implementations.js';

const isTwo = (value) => value === 2;
const sequenceCalls = [
  ['insert', 1, 9],
  ['insertAll', 1, [8, 9]],
  ['prepend', 9],
  ['prependAll', [8, 9]],
  ['append', 9],
  ['appendAll', [8, 9]],
  ['remove', 1],
  ['removeFirst'],
  ['removeLast'],
  ['removeFirstOf', 2],
  ['removeLastOf', 2],
  ['removeFirstMatch', isTwo],
  ['removeLastMatch', isTwo],
  ['removeAll', 2],
  ['removeAllMatches', isTwo],
  ['retainAll', 2],
  ['retainAllMatches', isTwo],
  ['replace', 1, 9],
  ['replaceAll', 2, 9],
  ['replaceAllMatches', isTwo, 9],
  ['sort', (a, b) => a - b],
  ['move', 0, 2],
  ['edit', (draft) => draft.pop()],
  ['clear'],
];
const stackCalls = [
  ['push', 9],
  ['pushAll', [8, 9]],
  ['pop'],
  ['popAll', 2],
  ['popAllMatches', isTwo],
  ['replace', 9],
  ['clear'],
];
const withCalls = (table, calls) => Object.entries(table).map((row) => [...row, calls]);

describe.each([...withCalls(sequences, sequenceCalls), ...withCalls(stacks, stackCalls)])(
  'the invariant of %s',
  (_name, create, calls) => {
    it.each(calls)('can refuse %s, and sees what it would leave', (name, ...parameters) => {
      const invariant = vi.fn();
      const owner = create([2, 1, 3, 2], { invariant });
      const walk = owner[Symbol.iterator]();
      invariant.mockClear().mockReturnValueOnce(false);
      expect(() => owner[name](...parameters)).toThrow(
        new TypeError(`${name}: invariant refused the values`),
      );
      expect([...walk]).toEqual([2, 1, 3, 2]);
      owner[name](...parameters);
      expect(invariant.mock.calls).toEqual([[owner.toArray()], [owner.toArray()]]);
    });
  },
);

describe.each(Object.entries(owners))('the invariant of %s', (_name, create) => {
  it('can keep ids unique, within one call too', () => {
    const invariant = (items) => new Set(items.map(({ id }) => id)).size === items.length;
    const owner = create([], { invariant });
    expect(() => owner.asSink().addAll([{ id: 1 }, { id: 1 }])).toThrow(TypeError);
    expect(() => create([{ id: 1 }, { id: 1 }], { invariant })).toThrow(TypeError);
    expect(owner.size).toBe(0);
  });

  it('gets a frozen array in the order of a walk, and no this', () => {
    const invariant = vi.fn();
    create([1, 2, 3], { invariant });
    expect(invariant.mock.lastCall).toEqual([[1, 2, 3]]);
    expect(Object.isFrozen(invariant.mock.lastCall[0])).toBe(true);
    expect(invariant.mock.contexts.filter(Boolean)).toEqual([]);
  });

  it('refuses by its own error, or by a promise, which may reject unnoticed', () => {
    const fail = () => expect.unreachable('too many');
    expect(() => create([1], { invariant: fail })).toThrow('too many');
    expect(() => create([1], { invariant: async () => fail() })).toThrow(
      'invariant must be synchronous',
    );
  });

  it('keeps a promise of another realm from rejecting unnoticed too', () => {
    const invariant = runInNewContext('async () => { throw new Error("too many"); }');
    expect(() => create([1], { invariant })).toThrow('invariant must be synchronous');
  });

  it('makes the call void if it changes the owner', () => {
    const invariant = vi.fn();
    const owner = create([1], { invariant });
    invariant.mockImplementationOnce(
      () => void ('pop' in owner ? owner.replace(9) : owner.replace(0, 9)),
    );
    expect(() => owner.asSink().add(2)).toThrow(ConcurrentModificationError);
    expect(owner.toArray()).toEqual([9]);
  });

  it('must be a function or a schema', () => {
    expect(() => create([], { invariant: {} })).toThrow(
      'invariant must be a function or a Standard Schema, got an object',
    );
  });
});

it.each(Object.entries(libraryOwners))('asks the invariant of an empty %s', (_name, create) => {
  expect(() => create([], { invariant: (values) => values.length > 0 })).toThrow(TypeError);
});

it('takes for a failed safeParse only what has both its marks, and is not the value', () => {
  const failure = { success: false, issues: ['late'] };
  const addWith = (validate) => () => new ListSequence([failure], { validate });
  expect(addWith(() => ({ ...failure }))).toThrow('validate refused an object: "late"');
  for (const verdict of [failure, { success: false }, { issues: [{ message: 'open' }] }]) {
    expect(addWith(() => verdict)).not.toThrow();
  }
});
