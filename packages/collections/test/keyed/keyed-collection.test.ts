import * as x from '@x/collections';
import { countAlive } from '@x/testkit';
import isEqual from 'lodash/isEqual.js';
import { describe, expect, it, vi } from 'vitest';
import { failingAfter } from '../support/implementations.js';

const ada = { id: 1, email: 'ada@example.com' };
const bob = { id: 2, email: 'bob@example.com' };
const keys = { key: (user) => user.id, unique: { email: (user) => user.email } };

describe.each([false, true])('watched: %s', (isWatched) => {
  function usersOf(values, options?) {
    const users = new x.KeyedCollection(values, { ...keys, ...options });
    if (isWatched) x.onEdits(users, () => {});
    return users;
  }

  it('finds by each key, also through its view', () => {
    const users = usersOf([ada, bob]);
    for (const source of [users, users.asSource()]) {
      expect([source.get(2), source.get(3), source.has(1)]).toEqual([bob, undefined, true]);
      expect([source.getBy('email', bob.email), source.getBy('email', '')]).toEqual([
        bob,
        undefined,
      ]);
      expect([source.contains(ada), source.contains({ ...ada })]).toEqual([true, false]);
      expect([[...source.keys()], source.keys().contains(2)]).toEqual([[1, 2], true]);
    }
  });

  it('replaces in place, and adds a key that left at the end', () => {
    const users = usersOf([ada, bob]);
    const renamed = users.update(1, (user) => ({ ...user, email: 'new' }));
    expect([users.toArray(), users.getBy('email', ada.email)]).toEqual([[renamed, bob], undefined]);
    expect([users.remove(1), users.remove(1)]).toEqual([renamed, undefined]);
    expect(users.put(ada).toArray()).toEqual([bob, ada]);
  });

  it('judges many values by where they end', () => {
    const users = usersOf([ada, bob]);
    users.putAll([
      { id: 1, email: bob.email },
      { id: 2, email: ada.email },
    ]);
    expect([users.getBy('email', ada.email).id, users.getBy('email', bob.email).id]).toEqual([
      2, 1,
    ]);
    users.putAll([{ id: 3, email: ada.email }, { id: 3, email: null }, { id: 4 }]);
    expect([users.size, users.getBy('email', ada.email).id]).toEqual([4, 2]);
    expect([users.getBy('email', null), users.getBy('email', undefined)]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it.each([
    [(it) => it.add({ id: 1 }), x.DuplicateKeyError, 'add: another value has the key 1'],
    [(it) => it.addAll([{ id: 3 }, { id: 3 }]), x.DuplicateKeyError, 'has the key 3'],
    [(it) => it.asSink().addAll([{ id: 3 }, ada]), x.DuplicateKeyError, 'has the key 1'],
    [(it) => it.put({ ...bob, id: 1 }), x.DuplicateKeyError, 'the email "bob@example.com"'],
    [(it) => it.putAll([3, 4].map((id) => ({ id, email: 'e' }))), x.DuplicateKeyError, 'email "e"'],
    [(it) => it.put({}), TypeError, 'put: a key must not be undefined'],
    [(it) => it.add({ id: null }), TypeError, 'add: a key must not be null'],
    [(it) => it.add({ id: Promise.resolve() }), TypeError, 'key must be synchronous'],
    [(it) => it.update(9, () => ada), x.NoSuchElementError, 'no value has the key 9'],
    [(it) => it.update(1, () => bob), TypeError, 'changed it from 1 to 2'],
    [(it) => it.update(1, () => {}), TypeError, 'must return the new value'],
    [(it) => it.update(1, async (user) => user), TypeError, 'change must be synchronous'],
    [(it) => it.putAll(failingAfter([{ id: 3 }])), Error, 'halfway'],
    [(it) => it.putAll('ab'), TypeError, 'no string'],
    [(it) => it.put({ id: -1 }), TypeError, 'validate refused'],
    [(it) => it.clear(), TypeError, 'clear: invariant refused'],
    [(it) => it.removeAllMatches((user) => user === ada || user()), TypeError, 'not a function'],
    [(it) => it.getBy('mail', ''), RangeError, 'name must be one of "email"'],
  ])('is unchanged by failing call %#', (call, type, message) => {
    const rules = { validate: ({ id }) => id !== -1, invariant: (all) => all.length > 0 };
    const users = usersOf([ada, bob], rules);
    const walk = users[Symbol.iterator]();
    expect(() => call(users)).toThrow(type);
    expect(() => call(users)).toThrow(message);
    expect([[...walk], users.getBy('email', bob.email)]).toEqual([[ada, bob], bob]);
  });

  it('does not overwrite what the callback of update has put there', () => {
    const users = usersOf([ada]);
    const meddle = (user) => (users.put({ id: 1 }), user);
    expect(() => users.update(1, meddle)).toThrow(x.ConcurrentModificationError);
    expect(users.get(1)).toEqual({ id: 1 });
  });

  it('fails fast, but not for a replacement', () => {
    const users = usersOf([ada, bob]);
    for (const user of users) users.put({ ...user });
    for (const source of [users, users.asSource(), users.keys()]) {
      const meddle = () => void (users.remove(3) ?? users.add({ id: 3 }));
      expect(() => source.containsMatch(meddle)).toThrow(x.ConcurrentModificationError);
    }
  });

  it('keeps its order and its keys as it is drained, and holds no value that left', async () => {
    const users = usersOf(Array.from({ length: 2000 }, (_, id) => ({ id, email: `${id}` })));
    const gone = users
      .toArray()
      .filter(({ id }) => id % 100)
      .map((user) => new WeakRef(user));
    for (let id = 0; id < 2000; id++) if (id % 100) users.remove(id);
    expect(users.keys().toArray()).toEqual(Array.from({ length: 20 }, (_, index) => index * 100));
    expect([users.get(1900).id, users.getBy('email', '700').id]).toEqual([1900, 700]);
    expect(await countAlive(gone)).toBe(0);
  });
});

it('tells in its error which key is taken', () => {
  const clash = expect.objectContaining({ key: ada.email, keyName: 'email' });
  expect(() => new x.KeyedCollection([ada, { ...ada, id: 2 }], keys)).toThrow(clash);
});

it('is a set without a key, where arrays and dates compare by value', () => {
  const set = new x.KeyedCollection([[1, [2]], new Date(0), NaN, 0]);
  const sought = [[1, [2]], new Date(0), NaN, -0];
  expect([set.containsAll(sought), set.has([1, 2]), set.has('0')]).toEqual([true, false, false]);
  expect(() => set.add([1, [2]])).toThrow('another value has the key [1, [2]]');
});

it('keeps its keys from those who made them and those who read them', () => {
  const reused = [];
  const cells = new x.KeyedCollection([1, 2], { key: (n) => Object.assign(reused, [n, n]) });
  cells.keys().getFirst().fill(9);
  expect([cells.remove([1, 1]), cells.has([1, 1]), [...cells.keys()]]).toEqual([
    1,
    false,
    [[2, 2]],
  ]);
});

it('shows its invariant what a call would leave', () => {
  const invariant = vi.fn();
  const users = new x.KeyedCollection([ada, bob], { ...keys, invariant });
  for (const call of [() => users.putAll([{ id: 3 }, { id: 1 }]), () => users.remove(2)]) {
    call();
    expect(invariant.mock.lastCall).toEqual([users.toArray()]);
  }
  expect(invariant).toHaveBeenCalledTimes(3);
});

it('is deeply equal by its values and their order', () => {
  const used = new x.KeyedCollection([3, 1, 2]);
  used.remove(3);
  expect(used).toStrictEqual(new x.KeyedCollection([1, 2]));
  expect(isEqual(used, new x.KeyedCollection([2, 1]))).toBe(false);
});

it.each([{ key: 'id' }, { unique: [keys.key] }, { unique: { a: 1 } }, { unique: null }, { keys }])(
  'refuses the options %o',
  (options) => expect(() => new x.KeyedCollection([], options)).toThrow(/^KeyedCollection: /),
);
