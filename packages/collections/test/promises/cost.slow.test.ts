import * as x from '@x/collections';
import { growthSince, retainedBytes } from '@x/testkit';
import assert from 'node:assert';
import { describe, expect, it } from 'vitest';
import { libraryOwners, libraryStacks, sinks } from '../support/implementations.js';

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

  it('are sorted, moved, edited and watched', () => {
    const sequence = new x.ListSequence(million, { validate() {}, invariant() {} });
    const sizes = [];
    x.onChange(sequence, ({ added }) => sizes.push(added.length));
    sequence
      .sort((a, b) => b - a)
      .move(0, MILLION - 1)
      .edit((draft) => draft.fill(0));
    expect(sizes).toEqual([MILLION, MILLION, MILLION]);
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

it('lets a listener make a long chain of changes without recursion', () => {
  const sequence = new x.ListSequence();
  x.onChange(sequence, () => sequence.size < 100_000 && sequence.append(0));
  expect(sequence.append(0).size).toBe(100_000);
});

describe.each(Object.entries(libraryOwners))('%s', (_name, create) => {
  it('is compared to its end when it is long', () => {
    const values = million.slice(0, 50_000);
    assert.deepStrictEqual(create(values), create(values));
    assert.notDeepStrictEqual(create(values), create([...values.slice(0, -1), 0]));
  });

  it.each(['one by one', 'at once'])('shrinks after it was drained %s', async (how) => {
    const owner = create([]);
    const before = retainedBytes();
    (() => {
      owner.asSink().addAll(million);
      if (how === 'at once') owner.clear();
      while (!owner.isEmpty()) owner['pop' in owner ? 'pop' : 'removeFirst']();
    })();
    // The million took 8 MB or more.
    expect(await growthSince(before, 1e6)).toBeLessThan(1e6);
    expect(owner.size).toBe(0);
  });
});
