import * as x from '@x/collections';
import { describe, expect, it } from 'vitest';
import { computed, isReactive, reactive, ref, toRaw, watch, watchSyncEffect } from 'vue';
import { atEachSize, libraryOwners, owners, sinkViews, views } from '../support/implementations.js';
import { OwnSink } from '../support/subclasses.js';

const replaceFirst = (owner, value) =>
  'pop' in owner ? owner.replace(value) : owner.replace(0, value);
const removeFirst = (owner) => ('pop' in owner ? owner.pop() : owner.removeFirst());

it('tracks a domain model through its views', () => {
  class Order {
    items = new x.ListSequence([], { validate: ({ quantity }) => quantity > 0 });
    get lines() {
      return this.items.asSource();
    }
    get inbox() {
      return this.items.asSink();
    }
  }
  const order = reactive(new Order());
  const total = computed(() => [...order.lines].reduce((sum, line) => sum + line.quantity, 0));
  expect(total.value).toBe(0);
  order.inbox.add({ quantity: 2 }).addAll([{ quantity: 3 }]);
  expect(() => order.inbox.add({ quantity: 0 })).toThrow(TypeError);
  expect(total.value).toBe(5);
  order.lines.getFirst().quantity = 10;
  expect(total.value).toBe(13);
});

describe.each(Object.entries(owners))('a reactive %s', (_name, create) => {
  it.each([
    (source) => source.size,
    (source) => [...source],
    (source) => source.toArray(),
    (source) => source.contains(3),
    (source) => source.containsAll([3]),
    (source) => source.getAllMatches(Boolean).toArray(),
    (source) => source.isEmpty() || source.getFirst(),
  ])('is tracked, and so is its view, by read %#', (read) => {
    const [owner, plain] = [reactive(create([])), create([])];
    const view = owner.asSource();
    const results = [computed(() => read(owner)), computed(() => read(view))];
    for (const change of [
      () => {},
      (target) => target.asSink().add(1),
      (target) => target.asSink().addAll([2, 2, 2, 2, 2]),
      (target) => replaceFirst(target, 3),
      removeFirst,
      (target) => target.clear(),
    ]) {
      [owner, plain].forEach(change);
      expect(results.map(({ value }) => value)).toEqual([read(plain), read(plain)]);
    }
  });

  it('gives objects as proxies, which equals can see through, and refs as they are', () => {
    const [item, count] = [{ id: 1 }, ref(1)];
    const owner = reactive(create([item, count], { equals: (a, b) => toRaw(a) === toRaw(b) }));
    expect(owner.asSource().contains(item)).toBe(true);
    expect(owner.get(1)).toBe(count);
    expect(isReactive(removeFirst(owner))).toBe(true);
  });

  it('fails fast', () => {
    const owner = reactive(create([1]));
    expect(() => owner.containsMatch(() => owner.clear())).toThrow(x.ConcurrentModificationError);
  });
});

describe.each(Object.entries(libraryOwners))('a reactive %s', (_name, create) => {
  it('runs a synchronous effect once for each call, after the whole change', () => {
    const owner = reactive(create([1]));
    const seen = [];
    watchSyncEffect(() => seen.push(owner.toArray().join('')));
    owner.asSink().addAll([1, 1, 1, 1, 1]).addAll([]);
    removeFirst(owner);
    owner.clear();
    expect(seen).toEqual(['1', '111111', '11111', '']);
  });

  it('does not make an effect that adds depend on it', () => {
    const owner = reactive(create([]));
    watchSyncEffect(() => owner.asSink().add(1));
    watchSyncEffect(() => owner.asSink().addAll([1]));
    owner.asSink().add(1);
    expect(owner.size).toBe(3);
  });

  it('does not make an effect that adds depend on it through an invariant or a listener', () => {
    const owner = reactive(create([], { invariant() {} }));
    x.toStore(owner).subscribe(() => {});
    watchSyncEffect(() => owner.asSink().add(1));
    owner.asSink().add(1);
    expect(x.toStore(toRaw(owner)).getSnapshot()).toEqual([1, 1]);
  });

  it('tells its listeners of a change before one that an effect makes in answer', () => {
    const owner = reactive(create([]));
    const added = [];
    x.onChange(owner.asSource(), (change) => added.push(...change.added));
    watch(
      () => owner.size,
      (size) => size === 1 && owner.asSink().add(2),
      { flush: 'sync' },
    );
    owner.asSink().add(1);
    expect(added).toEqual([1, 2]);
  });

  it('is seen by a deep watcher', () => {
    const state = reactive({ owner: create([{ done: false }]) });
    let runs = 0;
    watch(state, () => runs++, { flush: 'sync' });
    state.owner.getFirst().done = true;
    state.owner.clear();
    expect(runs).toBe(2);
  });
});

it.each([
  ['removeAll', 1],
  ['move', 1, 0],
  ['sort', (a, b) => isReactive(b) - isReactive(a)],
  ['edit', (draft) => draft.unshift(draft.splice(1, 1)[0])],
])('runs an effect once for %s, and keeps what it moves free of proxies', (name, ...parameters) => {
  const item = {};
  const sequence = new x.ListSequence([1, item, 1]);
  const firsts = [];
  watchSyncEffect(() => firsts.push(toRaw(reactive(sequence).getFirst())));
  reactive(sequence)[name](...parameters);
  expect(sequence.getFirst()).toBe(item);
  expect(firsts).toEqual([1, item]);
});

it('tracks the fields of a sink subclass', () => {
  const sink = reactive(new OwnSink());
  const count = computed(() => sink.items.length);
  expect([count.value, (sink.add(1), count.value), (sink.addAll([2]), count.value)]).toEqual([
    0, 1, 2,
  ]);
});

it('tracks views of reactive arrays, sets and maps', () => {
  const [array, set, map] = [reactive([]), reactive(new Set()), reactive(new Map())];
  const results = [
    new x.ArraySource(array),
    new x.ListSource(array),
    new x.CollectionSource(array),
    new x.CollectionSource(set),
    new x.MapKeySource(map),
    new x.MapValueSource(map),
  ].map((view) => computed(() => view.contains(1)));
  expect(results.map(({ value }) => value)).toEqual(Array(6).fill(false));
  new x.CollectionSink(array).add(1);
  new x.CollectionSink(set).add(1);
  map.set(1, 1);
  expect(results.map(({ value }) => value)).toEqual(Array(6).fill(true));
});

it.each(atEachSize(views))('stores $name of size $size in reactive state', ({ create, values }) => {
  expect(reactive({ view: create(values) }).view.toArray()).toEqual(values);
  expect([...ref(create(values)).value]).toEqual(values);
});

it.each(Object.entries(sinkViews))('stores a %s in reactive state', (_name, create) => {
  const { sink, read } = create();
  reactive({ sink }).sink.add(1);
  expect(read()).toEqual([1]);
});

describe.each(Object.entries(owners))('a reactive %s', (_name, create) => {
  it('runs no effect for a value that is replaced by itself, or by its proxy', () => {
    const item = {};
    const owner = reactive(create([item, NaN]));
    let runs = 0;
    watch(owner, () => runs++, { flush: 'sync' });
    for (const same of [item, reactive(item)]) {
      expect(toRaw(replaceFirst(owner, same))).toBe(item);
      if ('pop' in owner) continue;
      expect(owner.replaceAll(item, same).size).toBe(1);
      owner.replaceAllMatches(Number.isNaN, NaN);
      owner.edit((draft) => (draft[0] = same));
    }
    expect(runs).toBe(0);
  });

  it('finds an object and its proxy alike, as do its views and snapshots', () => {
    const item = {};
    for (const [held, sought] of [
      [item, item],
      [item, reactive(item)],
      [reactive(item), item],
    ]) {
      const owner = reactive(create([held]));
      for (const source of [owner, toRaw(owner), owner.asSource(), owner.getAll(sought)]) {
        expect(source.containsAll(Array(40).fill(sought))).toBe(true);
        expect(source.contains({})).toBe(false);
      }
      expect(owner.firstIndexOf(sought)).toBe(0);
      if (!('pop' in owner)) expect(owner.isLast(sought) && owner.removeLastOf(sought)).toBe(true);
    }
  });
});

it('finds an object through a view of a reactive array or map', () => {
  const item = {};
  const map = reactive(new Map([['key', item]]));
  expect(new x.ListSource(reactive([item])).contains(item)).toBe(true);
  expect(new x.MapValueSource(map).contains(item)).toBe(true);
  expect(new x.MapSource(map).contains(['key', item])).toBe(true);
});

it('takes no other proxy for one of Vue', () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  const answer = {};
  const [mock, otherMock] = [1, 2].map(() => new Proxy({}, { get: () => answer }));
  const sequence = new x.ListSequence([revoked, mock]);
  revoke();
  expect([revoked, mock, otherMock].map((value) => sequence.firstIndexOf(value))).toEqual([
    0,
    1,
    undefined,
  ]);
});

describe('a reactive model with keys, views and a history', () => {
  function createModel() {
    const cards = new x.KeyedCollection([{ id: 1 }], {
      key: ({ id }) => id,
      unique: { name: ({ name }) => name },
    });
    const log = new x.ListSequence();
    return reactive({ cards, log, history: new x.UndoHistory([cards, log]) });
  }

  it.each([
    ({ cards }) => cards.has(2),
    ({ cards }) => cards.get(2)?.id,
    ({ cards }) => cards.asSource().getBy('name', 'two')?.id,
    ({ cards }) => cards.keys().size,
    ({ cards }) => [...cards].length,
    ({ cards }) => x.live(cards).filter(Boolean).count().value,
    ({ cards }) =>
      x
        .live(cards.asSource())
        .groupBy(({ id }) => id)
        .get(2).size,
    ({ history }) => history.canUndo,
  ])('runs an effect after a transaction and an undo, and not after a failure: %s', (read) => {
    const [model, seen] = [createModel(), []];
    watchSyncEffect(() => seen.push(read(model)));
    const add = () => model.cards.put({ id: 2, name: 'two' });
    expect(() => x.transaction(() => (add(), model.cards.add({ id: 1 })))).toThrow(
      x.DuplicateKeyError,
    );
    x.transaction(() => (add(), add(), expect(seen).toHaveLength(1)));
    expect(seen).toEqual([seen[0], read(model)]);
    expect(seen[1]).not.toBe(seen[0]);
    model.history.undo();
    expect(seen.at(-1)).toBe(seen[0]);
  });

  it.each([
    ({ cards }) => cards.size,
    ({ log }) => log.asSource().toArray().join(),
    ({ cards }) => x.live(cards).sum(({ id }) => id).value,
  ])('drops what a computed saw in a transaction that failed: %s', (read) => {
    const model = createModel();
    const [before, outer, inner] = [read(model), ...[0, 1].map(() => computed(() => read(model)))];
    const failAfter = (derived) => () =>
      x.transaction(() => {
        model.cards.add({ id: 2 });
        model.log.append(2);
        expect(derived.value).not.toBe(before);
        throw new RangeError('refused');
      });
    expect(failAfter(outer)).toThrow(RangeError);
    expect(outer.value).toBe(before);
    x.transaction(() => {
      expect(failAfter(inner)).toThrow(RangeError);
      expect(inner.value).toBe(before);
    });
  });

  it('hears of changes that are partly made without the proxy', () => {
    const [{ log, history }, sizes] = [createModel(), []];
    watchSyncEffect(() => sizes.push(log.size));
    x.transaction(() => (toRaw(log).append(1), log.append(2)));
    toRaw(log).append(3);
    history.undo();
    expect(sizes).toEqual([0, 2, 2]);
  });

  it('gives values as proxies, and takes a proxy for its object', () => {
    const { cards, history } = createModel();
    const card = cards.get(1);
    expect([card, cards.getFirst(), cards.toArray()[0]].every(isReactive)).toBe(true);
    expect([cards.put(card).contains(card), history.canUndo]).toEqual([true, false]);
    expect(reactive(new x.KeyedCollection([toRaw(card)])).has(card)).toBe(true);
  });

  it('does not make an effect that adds depend on it', () => {
    const { cards, log } = createModel();
    let runs = 0;
    watchSyncEffect(() => x.transaction(() => (cards.put({ id: ++runs }), log.append(runs))));
    cards.put({ id: 9 });
    log.append(9);
    expect(runs).toBe(1);
  });
});
