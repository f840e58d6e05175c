// Sizes at which the trees have several levels, the logs overflow and the labels run out of room.
import * as x from '@x/collections';
import fc from 'fast-check';
import { deepStrictEqual as same } from 'node:assert';
import { it } from 'vitest';
import { applyEdits, chains, onArray, onView } from '../support/chains.js';

const PLACES = [
  (size, random) => random % (size + 1),
  (size) => size >> 1,
  (size) => Math.min(size, 1),
  (size) => Math.max(0, size - 1),
  () => 0,
];

it('follows a sequence that grows at one place, is stirred and is drained', () => {
  const sound = chains.map((chain) => chain.filter(({ name }) => name !== 'picky'));
  const randoms = fc.infiniteStream(fc.noBias(fc.nat(1e6)));
  const play = (chain, place, random) => {
    const next = () => random.next().value;
    const list = new x.ListSequence();
    const [lagging, watched] = [0, 1].map(() => onView(x.live(list), chain));
    const copy = [];
    x.onEdits(watched, (edits) => applyEdits(copy, edits));
    const grow = () => list.insert(place(list.size, next()), next());
    const stir = () => list.move(next() % list.size, next() % list.size);
    const drain = () => list.remove(Math.min(place(list.size, next()), list.size - 1));
    for (const [change, count] of [
      [grow, 1500],
      [stir, 100],
      [drain, 1500],
      [grow, 50],
    ]) {
      for (let step = 1; step <= count; step++) {
        change();
        if (step % 500 > 0 && step < count) continue;
        const expected = onArray(list.toArray(), chain);
        same([lagging.toArray(), copy], [expected, expected]);
      }
    }
  };
  fc.assert(fc.property(sound, fc.constantFrom(...PLACES), randoms, play), { numRuns: 15 });
});

it('keeps a large keyed collection sorted by numbers, with and without ties', () => {
  const randoms = fc.infiniteStream(fc.noBias(fc.nat(1e6)));
  const play = (range, reverse, random) => {
    const next = (bound) => random.next().value % bound;
    const cards = new x.KeyedCollection([], { key: ({ id }) => id });
    const isOpen = ({ id }) => id % 5 > 0;
    const open = x
      .live(cards)
      .sorted({ key: ({ due }) => due, reverse })
      .filter(isOpen);
    const byDue = (a, b) => (reverse ? b.due - a.due : a.due - b.due);
    for (let step = 1; step <= 6000; step++) {
      if (next(6000) < step - 2000) cards.remove(open.isEmpty() ? 0 : open.get(next(open.size)).id);
      else cards.put({ id: next(4000), due: next(range) / 8 });
      if (step % 1000 === 0) same(open.toArray(), cards.toArray().sort(byDue).filter(isOpen));
    }
  };
  fc.assert(fc.property(fc.constantFrom(3, 300, 1e6), fc.boolean(), randoms, play), { numRuns: 6 });
});
