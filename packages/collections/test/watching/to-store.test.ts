import { KeyedCollection, ListSequence, live, toStore, transaction } from '@x/collections';
import { describe, expect, it, vi } from 'vitest';
import { owners } from '../support/implementations.js';
import { OwnSequence } from '../support/subclasses.js';

describe.each(Object.entries(owners))('toStore of %s', (_name, create) => {
  it('is one frozen store for the owner and its views', () => {
    const owner = create([1]);
    expect(toStore(owner.asSource())).toBe(toStore(owner));
    expect(toStore(create([1]))).not.toBe(toStore(owner));
    expect([toStore(owner), toStore(owner).getSnapshot()].every(Object.isFrozen)).toBe(true);
  });

  it('keeps its snapshot until the next change, also without a subscriber', () => {
    const owner = create([1, 1]);
    const { getSnapshot } = toStore(owner);
    for (const expected of [[1, 1], [1], []]) {
      expect(getSnapshot()).toEqual(expected);
      expect(getSnapshot()).toBe(getSnapshot());
      if (expected.length > 0) owner['pop' in owner ? 'pop' : 'removeLast']();
    }
  });

  it('runs a subscriber at once and after each change, until it leaves', () => {
    const [owner, run] = [create([]), vi.fn()];
    const { subscribe, getSnapshot } = toStore(owner);
    const unsubscribe = subscribe(run);
    owner.asSink().addAll([1, 1]).addAll([]);
    expect(run.mock.lastCall[0]).toBe(getSnapshot());
    unsubscribe();
    owner.clear();
    expect(run.mock.calls).toEqual([[[]], [[1, 1]]]);
  });

  it('ends on the newest values if the first run changes the owner', () => {
    const owner = create([]);
    let shown;
    toStore(owner).subscribe((values) => {
      if (values.length === 0) owner.asSink().add(1);
      shown = values;
    });
    expect(shown).toEqual([1]);
  });

  it('does not subscribe one whose first run throws', () => {
    const [owner, run] = [create([]), vi.fn(() => expect.unreachable('first'))];
    expect(() => toStore(owner).subscribe(run)).toThrow('first');
    owner.asSink().add(1);
    expect(run).toHaveBeenCalledOnce();
  });
});

it('reads no value for a snapshot that nobody asks for', () => {
  const sequence = new OwnSequence([1, 2, 3]);
  toStore(sequence).getSnapshot();
  sequence.append(4);
  const valueAt = vi.spyOn(sequence, 'valueAt');
  toStore(sequence.append(5).prepend(0));
  expect(valueAt).not.toHaveBeenCalled();
});

it('tells the subscribers of a batched store once, in a microtask', async () => {
  const [list, run, gone] = [new ListSequence(), vi.fn(), vi.fn()];
  const store = toStore(list, { batch: true });
  store.subscribe(run);
  const leave = store.subscribe(gone);
  list.append(1).append(2);
  leave();
  expect([run.mock.calls.length, store.getSnapshot()]).toEqual([1, [1, 2]]);
  await Promise.resolve();
  expect([run.mock.calls, gone.mock.calls]).toEqual([[[[]], [[1, 2]]], [[[]]]]);
  expect(toStore(list.asSource(), { batch: true })).toBe(store);
  expect(() => toStore(list, { batch: 1 })).toThrow('batch must be a boolean');
});

it('keeps its snapshot through changes that are elsewhere or cancel out', () => {
  const set = new KeyedCollection([1, 2, 3]);
  const [whole, top] = [set, live(set).slice(0, 2)].map(toStore);
  const [all, first] = [whole.getSnapshot(), top.getSnapshot()];
  transaction(() => set.add(4).remove(4));
  expect(whole.getSnapshot()).toBe(all);
  set.add(5);
  expect(top.getSnapshot()).toBe(first);
});

it('sets right a subscriber that came during a transaction which failed', async () => {
  const [set, seen] = [new KeyedCollection([1]), []];
  const subscribeAndFail = () => {
    toStore(set.add(2)).subscribe((values) => seen.push(values));
    set.add(1);
  };
  expect(() => transaction(subscribeAndFail)).toThrow('another value has the key 1');
  await Promise.resolve();
  expect(seen).toEqual([[1, 2], [1]]);
});
