import * as x from '@x/collections';
import { countAlive, retainedBytes } from '@x/testkit';
import { describe, expect, it, vi } from 'vitest';
import { libraryOwners, libraryStacks, sinks } from '../support/implementations.js';
import { OwnSequence, OwnStack } from '../support/subclasses.js';

const MILLION = 1_000_000;
const million = Array.from({ length: MILLION }, (_, index) => index);
const isEven = (value) => value % 2 === 0;

describe('a million values', () => {
  it('go through every bulk method of a sequence', () => {
    const sequence = new x.ListSequence(million, { validate() {} });
    expect(sequence.containsAll(million)).toBe(true);
    expect(sequence.getAllMatches(isEven).size).toBe(MILLION / 2);
    expect(sequence.replaceAllMatches(isEven, -1).size).toBe(MILLION / 2);
    expect(sequence.replaceAll(-1, -2).size).toBe(MILLION / 2);
    expect(sequence.getAll(-2).size).toBe(MILLION / 2);
    expect(sequence.removeAll(-2).size).toBe(MILLION / 2);
    expect(sequence.insertAll(1, million).removeAllMatches(isEven).size).toBe(MILLION / 2);
    expect(sequence.retainAll(1).size).toBe(MILLION - 2);
    expect(sequence.prependAll(million).retainAllMatches(isEven).size).toBe(MILLION / 2 + 2);
    expect(sequence.appendAll(million).clear().toJSON()).toHaveLength(MILLION * 1.5);
  });

  it.each(Object.entries(libraryStacks))('go through every bulk method of %s', (_name, create) => {
    const stack = create(million).pushAll(million);
    expect(stack.popAll(MILLION).getFirst()).toBe(MILLION - 1);
    expect(stack.containsAll(million)).toBe(true);
    expect(stack.popAllMatches((value) => value < MILLION / 2).size).toBe(MILLION / 2);
    expect(stack.clear().size).toBe(MILLION / 2);
  });

  it.each(Object.entries(sinks))('go into %s', (_name, create) => {
    const { sink, read } = create();
    sink.addAll(million);
    expect(read().at(-1)).toBe(MILLION - 1);
  });
});

it.each(['removeAllMatches', 'retainAllMatches', 'replaceAllMatches'])(
  '%s asks once a value and splices once, in a subclass too',
  (name) => {
    const sequence = new OwnSequence(million.slice(0, 100));
    const [predicate, splice] = [vi.fn(isEven), vi.spyOn(sequence, 'splice')];
    sequence[name](predicate, 0);
    expect([predicate.mock.calls.length, splice.mock.calls.length]).toEqual([100, 1]);
  },
);

it('reads only the top of a stack subclass to pop a few', () => {
  let reads = 0;
  const stack = new (class extends OwnStack {
    *iterate() {
      for (const value of super.iterate()) yield (reads++, value);
    }
  })(million.slice(0, 100));
  stack.pop();
  stack.popAll(2);
  expect(reads).toBeLessThanOrEqual(5);
});

it('asks a Set or a Map and does not walk it', () => {
  const keys = million.slice(0, 100);
  const unwalkable = { [Symbol.iterator]: expect.unreachable, keys: expect.unreachable };
  for (const source of [
    new x.CollectionSource(Object.assign(new Set(keys), unwalkable)),
    new x.MapKeySource(Object.assign(new Map(keys.entries()), unwalkable)),
  ]) {
    expect([source.contains(5), source.contains(-1)]).toEqual([true, false]);
    expect(source.containsAll(keys)).toBe(true);
  }
});

describe.each(Object.entries(libraryOwners))('%s', (_name, create) => {
  const removals = [
    ['pop'],
    ['popAll', 3],
    ['removeFirst'],
    ['removeLast'],
    ['remove', 2],
    ['remove', 7],
    ['removeAllMatches', (_value, index) => index < 3],
    ['removeAllMatches', (_value, index) => index % 3],
    ['replaceAllMatches', () => true, 0],
    ['clear'],
  ].filter(([name]) => name in create([]));

  it.each(removals)('holds no value that left by %s', async (name, ...parameters) => {
    const owner = create(Array.from({ length: 10 }, () => ({})));
    const references = owner.toArray().map((value) => new WeakRef(value));
    (() => void owner[name](...parameters))();
    expect(await countAlive(references)).toBe(owner.getAllMatches(Boolean).size);
  });

  it.each(['one by one', 'at once'])('shrinks after it was drained %s', (how) => {
    const owner = create([]);
    const before = retainedBytes();
    (() => {
      owner.asSink().addAll(million);
      if (how === 'at once') owner.clear();
      while (!owner.isEmpty()) owner['pop' in owner ? 'pop' : 'removeFirst']();
    })();
    // The million took 8 MB or more.
    expect(retainedBytes() - before).toBeLessThan(1e6);
    expect(owner.size).toBe(0);
  });
});
