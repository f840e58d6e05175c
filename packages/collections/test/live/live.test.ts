import * as x from '@x/collections';
import { countAlive } from '@x/testkit';
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';

const range = (length) => Array.from({ length }, (_, index) => index);

describe('a callback', () => {
  it.each([
    (view, callback) => view.filter(callback),
    (view, callback) => view.map(callback),
    (view, callback) => view.sorted({ key: callback }),
    (view, callback) => view.groupBy(callback).keys(),
    (view, callback) => view.sum(callback),
  ])('runs once for each value that enters or changes, however far the view lags: %s', (step) => {
    const [list, callback] = [new x.ListSequence(range(500)), vi.fn((value) => value)];
    const read = x.toStore(step(x.live(list), callback)).getSnapshot;
    read();
    expect([callback.mock.calls[1], callback.mock.contexts[1]]).toEqual([[1], undefined]);
    callback.mockClear();
    list
      .move(0, 499)
      .sort((a, b) => b - a)
      .append(500)
      .replace(3, 501);
    read();
    expect(callback.mock.calls.flat().sort()).toEqual([500, 501]);
  });

  it('that throws leaves the change, and fails reads until the value has gone', () => {
    const list = new x.ListSequence(['a']);
    const lengths = x.live(list).map((text) => text.length);
    const [top, heard] = [lengths.sorted().slice(0, 2), []];
    x.onEdits(lengths, (edits) => heard.push(edits));
    list.append(null).append('bb');
    for (const read of [() => lengths.size, () => [...top], () => top.count().value]) {
      expect(read).toThrow(TypeError);
    }
    list.remove(1);
    expect([top.toArray(), heard]).toEqual([[1, 2], [[{ type: 'insert', index: 1, value: 2 }]]]);
  });

  it('cannot change the source, nor read its own view', () => {
    const list = new x.ListSequence([1]);
    const meddling = x.live(list).filter(() => list.append(2));
    expect(() => meddling.size).toThrow(x.ConcurrentModificationError);
    const circular = x.live(list).map(() => circular.size);
    expect(() => circular.size).toThrow('a callback read the view that it is for');
    expect(list.append(3).toArray()).toEqual([1, 3]);
  });

  it.each([
    [(view) => view.filter(async () => true), 'predicate must be synchronous'],
    [(view) => view.sorted({ key: async () => 1 }), 'key must be synchronous'],
    [(view) => view.sorted({ compare: (a, b) => a > b }), 'result of compare must be a number'],
    [(view) => view.groupBy(async () => 1).keys(), 'key must be synchronous'],
    [(view) => view.sum(String), 'result of amount must be a number, got "1"'],
  ])('that answers wrongly is at fault: %s', (step, message) => {
    expect(x.toStore(step(x.live(new x.ListSequence([1, 2])))).getSnapshot).toThrow(message);
  });
});

it('sorts again once a key that cannot be compared has gone, whichever came first', () => {
  for (const values of [
    [undefined, 2, 1],
    [2, undefined, 1],
  ]) {
    const list = new x.ListSequence(values.slice(0, 1));
    const sorted = x.live(list).sorted();
    expect(sorted.size).toBe(1);
    list.appendAll(values.slice(1));
    expect(() => sorted.size).toThrow('sorted: cannot compare');
    list.removeAll(undefined);
    expect(sorted.toArray()).toEqual([1, 2]);
  }
});

it('sums without drift, and recovers from infinities', () => {
  const list = new x.ListSequence([0.1, 0.2]);
  const sum = x.live(list).sum((amount) => amount);
  const passing = [[1e20], [1e308, 1e308], [Infinity], [Infinity, -Infinity], [NaN], [1e-300]];
  const seen = passing.map((amounts) => {
    list.appendAll(amounts);
    const { value } = sum;
    amounts.forEach(() => list.removeLast());
    expect(sum.value).toBe(0.1 + 0.2);
    return value;
  });
  expect(seen).toEqual([1e20, Infinity, Infinity, NaN, NaN, 0.1 + 0.2]);
  expect(JSON.stringify(sum)).toBe(`{"value":${0.1 + 0.2}}`);
});

it('keeps a group working before it has values, and between them', async () => {
  const list = new x.ListSequence();
  const groups = x.live(list).groupBy((text) => text.length);
  const pairs = groups.get(2);
  for (let round = 0; round < 2; round++) {
    expect(range(40).map((length) => groups.get(length + 3).size)).not.toContain(1);
    await countAlive([]);
    list.appendAll(['ab', 'c']);
    expect([[...pairs], [...groups.keys()]]).toEqual([['ab'], [2, 1]]);
    list.clear();
    expect(pairs.size).toBe(0);
  }
  expect(x.toStore(groups.get(2))).toBe(x.toStore(pairs));
});

it('fails fast for a value that comes, goes or moves, and not for one that stays in place', () => {
  const cards = new x.KeyedCollection(
    range(3).map((id) => ({ id, due: id })),
    { key: ({ id }) => id },
  );
  const sorted = x.live(cards).sorted({ key: ({ due }) => [due] });
  for (const card of sorted) cards.put({ ...card, isSeen: true });
  expect(() => sorted.containsMatch((card) => void cards.put({ ...card, due: 9 }))).toThrow(
    x.ConcurrentModificationError,
  );
});

it('compares O(log n) times for a change, and not at all to make or read a window', () => {
  const set = new x.KeyedCollection(range(10_000));
  const compare = vi.fn((a, b) => b - a);
  const sorted = x.live(set).sorted({ compare });
  sorted.getFirst();
  compare.mockClear();
  set.add(5000.5).remove(17);
  expect(sorted.slice(4998, 5001).toArray()).toEqual([5001, 5000.5, 5000]);
  expect(compare.mock.calls.length).toBeLessThan(20);
});

describe('memory', () => {
  it('lets go of a view that is dropped, and keeps one that has a listener', async () => {
    const [list, listener] = [new x.ListSequence([1]), vi.fn()];
    const callbackOf = (use) => {
      const callback = () => true;
      use(x.live(list).filter(callback));
      return new WeakRef(callback);
    };
    const dropped = [
      (view) => view.size,
      (view) => x.toStore(view).getSnapshot(),
      (view) => x.toStore(view.count()).subscribe(() => {})(),
      (view) => x.onEdits(view.groupBy(String).get('1'), () => {})(),
    ].map(callbackOf);
    callbackOf((view) => x.onEdits(view, listener));
    expect(await countAlive(dropped)).toBe(0);
    list.append(2);
    expect(listener).toHaveBeenCalledOnce();
  });

  it('lets an owner go unfollowed again when its last view has gone', async () => {
    const list = new x.ListSequence([1]);
    await countAlive([new WeakRef(x.live(list))]);
    expect(list.append(2).$ledger.isFollowed).toBe(false);
  });

  it('holds nothing that passed while a view was not read', async () => {
    const list = new x.ListSequence();
    const view = x.live(list).filter(Boolean);
    expect(view.size).toBe(0);
    const passed = range(500).map(() => new WeakRef(list.append({}).removeFirst()));
    expect([await countAlive(passed), view.size]).toEqual([0, 0]);
  });
});

it('refuses a source that cannot be watched, and bad arguments at once', () => {
  for (const source of [[1], new x.ListSource([1]), undefined]) {
    expect(() => x.live(source)).toThrow('live: source must be an owner');
  }
  const view = x.live(new x.ListSequence());
  expect(x.live(view)).toBe(view);
  for (const name of ['filter', 'map', 'sorted', 'slice', 'groupBy', 'sum']) {
    expect(() => view[name]('id')).toThrow(new RegExp(`^${name}: \\w+ must be`));
  }
  expect(() => view.slice(0, 1.5)).toThrow(RangeError);
  expect(() => view.sorted({ by: Number })).toThrow('unknown option');
});

describe.each([x.ListSequence, x.KeyedCollection])('a mapped view of a %o', (Owner) => {
  it('has the same results after a transaction that read it and failed', () => {
    const owner = new Owner([1, 2, 3]);
    const view = x.live(owner).map((id) => ({ id }));
    const [store, heard] = [x.toStore(view), []];
    const before = store.getSnapshot();
    x.onEdits(view, (edits) => heard.push(...edits));
    const refill = () => {
      owner.clear();
      owner.asSink().add(view.size);
      throw new RangeError(`only ${view.size}`);
    };
    expect(() => x.transaction(refill)).toThrow('only 1');
    expect(store.getSnapshot()).toBe(before);
    owner.asSink().add(4);
    expect(heard).toEqual([{ type: 'insert', index: 3, value: { id: 4 } }]);
  });

  it('lets go of the results that transactions pushed out', async () => {
    const owner = new Owner([0]);
    const view = x.live(owner).map((id) => ({ id }));
    const results = range(50).map((id) =>
      x.transaction(() => {
        owner.clear();
        owner.asSink().add(id + 1);
        return new WeakRef(view.getFirst());
      }),
    );
    expect(await countAlive(results, 3)).toBeLessThanOrEqual(3);
    expect(view.size).toBe(1);
  });
});

it('follows a keyed collection that loses most of its values, and fills up again', () => {
  const set = new x.KeyedCollection(range(3000));
  set.removeAllMatches((value) => value % 3 === 0);
  const view = x.live(set);
  set.retainAllMatches((value) => value % 100 === 1);
  set.addAll([-1, -2]).remove(2801);
  expect(view.toArray()).toEqual(set.toArray());
});

it('prints a total with its value', () => {
  expect(inspect(x.live(new x.ListSequence('ab')).count())).toBe('LiveNumber { value: 2 }');
});
