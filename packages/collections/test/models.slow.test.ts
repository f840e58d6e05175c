import { ListSequence } from '@x/collections';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stacks } from './support/implementations.js';
import { callBoth, callBothWatched, sequenceModel, stackModel } from './support/models.js';
import { OwnSequence } from './support/subclasses.js';

const value = fc.oneof(fc.nat(9), fc.constantFrom(undefined, NaN));
// Long enough to make the storage grow, and then shrink when most values go.
const values = fc
  .tuple(fc.oneof(fc.nat(5), fc.nat(700)), fc.nat())
  .map(([length, start]) => Array.from({ length }, (_, index) => (start + index) % 997));
const index = fc.oneof(fc.integer({ min: -1, max: 12 }), fc.nat(700));
const predicate = fc.nat(20).map((divisor) => (_value, at) => (at + 1) % (divisor * 9 + 2) > 0);
const compare = fc.nat(9).map((divisor) => (a, b) => (a % divisor || 0) - (b % divisor || 0));
const change = fc.tuple(fc.nat(12), fc.nat(12), values).map(
  ([start, count, added]) =>
    (draft) =>
      draft.splice(start, count, ...added),
);

const call = (names, ...parameters) => fc.tuple(fc.constantFrom(...names), fc.tuple(...parameters));

function assertFollows(model, create, calls) {
  // Watchers come and go, so that the steps of a queue take both of their paths.
  const step = fc.tuple(fc.oneof(...calls), fc.constantFrom(callBoth, callBothWatched));
  const history = fc.array(step, { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(values, history, (initial, steps) => {
      const [owner, array] = [create(initial), [...initial]];
      for (const [[name, parameters], compareCall] of steps) {
        const [actual, expected] = compareCall(model, owner, array, name, parameters);
        expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));
      }
      expect(array.map((_, at) => owner.get(at))).toEqual(array);
    }),
  );
}

describe('ListSequence', () => {
  const calls = [
    call(['append', 'prepend', 'removeFirstOf', 'removeLastOf', 'removeAll', 'retainAll'], value),
    call(['appendAll', 'prependAll'], values),
    call(['removeFirst', 'removeLast']),
    call(['insert', 'replace', 'remove'], index, value),
    call(['insertAll'], index, values),
    call(['removeAllMatches', 'retainAllMatches', 'replaceAllMatches'], predicate, value),
    call(['move'], index, index),
    call(['sort'], compare),
    call(['edit'], change),
  ];

  it('follows an array', () => {
    assertFollows(sequenceModel, (initial) => new ListSequence(initial), calls);
  });

  it('has a base whose subclasses follow an array too', () => {
    assertFollows(sequenceModel, (initial) => new OwnSequence(initial), calls);
  });

  // Reaching these honestly takes two thousand million calls.
  it.each([2 ** 31 - 300, -(2 ** 31) + 3])(
    'follows an array when its ends overflow at %d',
    (at) => {
      const create = (initial) => {
        const sequence = new ListSequence();
        sequence.$ring.head = sequence.$ring.tail = at;
        return sequence.appendAll(initial);
      };
      assertFollows(sequenceModel, create, calls);
    },
  );

  it.each([
    ['append', 'removeFirst'],
    ['prepend', 'removeLast'],
  ])('keeps the order through %s and %s while it wraps, grows and shrinks', (add, remove) => {
    const queue = new ListSequence();
    const taken = [];
    let next = 0;
    for (const size of [3, 5000, 10, 1025, 0]) {
      while (queue.size !== size) {
        const isGrowing = queue.size < size;
        queue[add](next++);
        taken.push(queue[remove]());
        if (isGrowing) queue[add](next++);
        else taken.push(queue[remove]());
      }
    }
    expect(taken).toEqual(Array.from({ length: next }, (_, number) => number));
  });
});

it.each(Object.entries(stacks))('%s follows an array', (_name, create) => {
  assertFollows(stackModel, create, [
    call(['push', 'replace'], value),
    call(['pushAll'], values),
    call(['pop']),
    call(['popAll'], index),
    call(['popAllMatches'], predicate),
  ]);
});
