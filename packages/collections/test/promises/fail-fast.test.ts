import { CollectionSource, ConcurrentModificationError } from '@x/collections';
import { describe, expect, it } from 'vitest';
import { owners, SEARCHES } from '../support/implementations.js';

const add = (owner) => owner.asSink().add(0);
const removeOne = (owner) => ('pop' in owner ? owner.pop() : owner.removeLast());

describe.each(Object.entries(owners))('%s', (_name, create) => {
  describe.each([
    ['itself', (owner) => owner],
    ['its view', (owner) => owner.asSource()],
    ['a view of its view', (owner) => new CollectionSource(owner.asSource())],
  ])('walked through %s', (_route, sourceOf) => {
    it.each([0, 1, 2])('fails at the step after %d values, and stays done', (count) => {
      for (const change of [add, removeOne, (owner) => (add(owner), removeOne(owner))]) {
        const owner = create([1, 2]);
        const walk = sourceOf(owner)[Symbol.iterator]();
        for (let step = 0; step < count; step++) walk.next();
        change(owner);
        expect(() => walk.next()).toThrow(ConcurrentModificationError);
        expect(walk.next().done).toBe(true);
      }
    });

    it('fails when a predicate or equals adds, whatever that answers', () => {
      const source = sourceOf(create([]));
      const names = SEARCHES.filter((name) => name in source);
      for (const name of names) {
        for (const answer of [true, false]) {
          const meddle = () => (add(owner), answer);
          const owner = create([1], { equals: meddle });
          expect(() => sourceOf(owner)[name](meddle, 9), name).toThrow(ConcurrentModificationError);
          expect(owner.toArray().sort()).toEqual([0, 1]);
        }
      }
    });
  });

  it('lets a walk go on after a replacement, and shows it', () => {
    const owner = create([1, 2]);
    const walk = owner[Symbol.iterator]();
    if ('pop' in owner) owner.replace(9);
    else owner.replace(0, 9);
    expect([...walk]).toEqual([9, 2]);
  });

  it('lets a loop change it and then stop', () => {
    const owner = create([1, 2]);
    for (const value of owner) {
      owner.asSink().add(value);
      break;
    }
    expect(owner.size).toBe(3);
  });
});
