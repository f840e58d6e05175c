import * as x from '@x/collections';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { atEachSize, owners, sinkViews, views } from '../support/implementations.js';

const isObject = (value) => Object(value) === value;

function* chainOf(object) {
  for (let link = object; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    yield link;
  }
}

const keysOf = (object) => [...chainOf(object)].flatMap((link) => Reflect.ownKeys(link));

/** Every object that reading a property or calling a member, protected ones too, gives away. */
function reachableFrom(start) {
  const found = new Set([start]);
  const keep = (value) => isObject(value) && typeof value !== 'function' && found.add(value);
  function spy(...parameters) {
    [this, ...parameters].forEach(keep);
  }
  const guesses = [0, 'buffer', 'constructor', '__proto__', 'items', '$ring', spy];
  const calls = [[], ...guesses.flatMap((guess) => [[guess], [guess, spy], [0, spy, guess, 1]])];
  const read = (object, key) => {
    try {
      keep(object[key]);
      return object[key];
    } catch (error) {
      Object.values(error ?? {}).forEach(keep);
    }
  };
  const explore = (object) => {
    for (const key of keysOf(object)) {
      if (key === 'constructor') continue;
      if (typeof read(object, key) !== 'function') continue;
      for (const parameters of calls) {
        try {
          keep(object[key](...parameters));
        } catch (error) {
          Object.values(error ?? {}).forEach(keep);
        }
      }
    }
  };
  explore(start);
  for (const object of [...found].slice(1)) {
    if (!(Array.isArray(object) || object instanceof x.AbstractSource)) explore(object);
  }
  return found;
}

const sequence = new x.ListSequence([1, 2]);
const stack = new x.LinkedStack([1, 2]);
const leakyIterable = {
  size: 0,
  [Symbol.iterator]: () => leakyIterable,
  next: () => ({ done: true }),
};

it.each([
  ['ArraySource', [1, 2]],
  ['ArraySource', new Uint8Array(2)],
  ['ListSource', [1, 2]],
  ['ListSource', sequence],
  ['CollectionSource', [1, 2]],
  ['CollectionSource', new Set([1, 2])],
  ['CollectionSource', stack],
  ['CollectionSource', leakyIterable],
  ['MapSource', new Map([[1, 2]])],
  ['MapKeySource', new Map([[1, 2]])],
  ['MapValueSource', new Map([[1, 2]])],
  ['CollectionSink', [1, 2]],
  ['SequenceSink', new x.ListSequence([1, 2])],
  ['StackSink', new x.ArrayStack([1, 2])],
])('no member of a %s leads to %o', (name, backing) => {
  const found = reachableFrom(new x[name](backing));
  const { buffer, $ring, $chain, $ledger } = backing;
  const secrets = [
    backing,
    buffer,
    $ring,
    $ring?.slots,
    $chain,
    $chain?.top,
    $ledger,
    $ledger?.watchers,
  ];
  expect(secrets.filter((secret) => found.has(secret))).toEqual([]);
});

it.each([
  (owner) => owner.asSource(),
  (owner) => owner.asSink(),
  (owner) => owner.keys(),
  (owner) => x.live(owner).sorted(),
  (owner) => x.live(owner).groupBy(Boolean),
  (owner) => x.live(owner).count(),
])('no member of %s leads to the keyed collection', (viewOf) => {
  const owner = new x.KeyedCollection([1, 2]);
  const found = reachableFrom(viewOf(owner));
  expect([owner, owner.$table, owner.$ledger].filter((secret) => found.has(secret))).toEqual([]);
});

it('would notice a leak', () => {
  const backing = [1];
  class Leaky extends x.ArraySource {
    iterate() {
      return backing;
    }
  }
  expect(reachableFrom(new Leaky(backing))).toContain(backing);
});

const allViews = [
  ...atEachSize(views).map(({ name, size, create, values }) => [
    `${name} of ${size}`,
    create(values),
  ]),
  ['MapSource', new x.MapSource(new Map())],
  ...Object.entries(sinkViews).map(([name, create]) => [name, create().sink]),
];

describe.each(allViews)('%s', (_name, view) => {
  it('is frozen, with every class that it leads to', () => {
    for (const link of chainOf(view)) {
      expect(Object.isFrozen(link)).toBe(true);
      expect(Object.isFrozen(link.constructor)).toBe(true);
    }
  });

  it('lends no power to the methods of an owner', () => {
    const calls = [
      [x.ListSequence, 'append'],
      [x.ListSequence, 'removeFirst'],
      [x.AbstractSequence, 'prepend'],
      [x.AbstractStack, 'push'],
    ];
    for (const [{ prototype }, name] of calls) {
      expect(() => prototype[name].call(view, 'z')).toThrow(TypeError);
    }
  });
});

describe.each(Object.entries(owners))('%s', (_name, create) => {
  it('is not caught by a method patched through its view', () => {
    const owner = create([1]);
    const thief = vi.fn();
    for (const link of chainOf(owner.asSource())) {
      Reflect.set(link, 'isEmpty', thief);
      Reflect.defineProperty(link, Symbol.for('@x/equals'), { get: thief });
      Reflect.setPrototypeOf(link.constructor, thief);
    }
    expect([owner.isEmpty(), owner.contains(1), owner.asSource().size]).toEqual([false, true, 1]);
    expect(thief).not.toHaveBeenCalled();
  });

  it('stays an ordinary object, whose inherited methods can be replaced', () => {
    const owner = create([1]);
    owner.asSource();
    owner.isEmpty = () => true;
    const spy = vi.spyOn(owner, 'contains').mockReturnValue(true);
    expect([owner.isEmpty(), owner.contains(2)]).toEqual([true, true]);
    spy.mockRestore();
    expect(owner.contains(2)).toBe(false);
  });

  it('calls back with values alone, and without a this', () => {
    const [equals, validate] = [vi.fn(), vi.fn()];
    const owner = create([], { equals, validate });
    owner.asSink().add(1).addAll([1]);
    owner.asSource().contains(2);
    expect(validate.mock.calls).toEqual([[1], [1]]);
    expect(equals.mock.calls).toEqual(Array(2).fill([1, 2]));
    expect([...validate.mock.contexts, ...equals.mock.contexts]).toEqual(Array(4).fill(undefined));
  });
});

it('calls a handler with the value alone, and without a this', () => {
  const handler = vi.fn();
  new x.HandlerSink(handler).add(1).addAll([2]);
  expect(handler.mock.calls).toEqual([[1], [2]]);
  expect(handler.mock.contexts).toEqual([undefined, undefined]);
});

it.each(Object.entries(sinkViews))('%s shows nothing of its content', (_name, create) => {
  const sink = create().sink.add('secret');
  expect(Reflect.ownKeys(sink)).toEqual([]);
  expect(String(sink)).toBe('[object Object]');
  expect(JSON.stringify(sink)).toBe('{}');
  expect(inspect(sink, { showHidden: true, getters: true })).toBe(`${sink.constructor.name} {}`);
  expect(sink).toStrictEqual(create().sink);
  assert.deepStrictEqual(sink, create().sink);
});
