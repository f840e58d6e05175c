import { ConcurrentModificationError, ListSequence, onChange } from '@x/collections';
import { describe, expect, it, vi } from 'vitest';
import { failingAfter, owners, sequences, stacks } from '../support/implementations.js';

function refuseNegative(value) {
  if (value < 0) throw new Error('halfway');
}

/** Matches 1 and 2, and fails at 3. */
const failAtThree = (value) => (refuseNegative(2 - value), true);
const options = { validate: refuseNegative, equals: failAtThree };

function expectNoChange(create, call) {
  const owner = create([1, 2, 3, 4], options);
  const [walk, listener] = [owner[Symbol.iterator](), vi.fn()];
  expect(() => call(owner)).toThrow('halfway');
  onChange(owner, listener);
  expect(() => call(owner)).toThrow('halfway');
  expect(listener).not.toHaveBeenCalled();
  expect([...walk]).toEqual([1, 2, 3, 4]);
}

const bulkCalls = (add) => [
  (owner) => add(owner, [5, -1, 6]),
  (owner) => add(owner, failingAfter([5])),
];

describe.each(Object.entries(owners))('%s', (_name, create) => {
  it.each([
    ...bulkCalls((owner, values) => owner.asSink().addAll(values)),
    (owner) => owner.asSink().add(-1),
    () => create([1, -1], options),
  ])('is unchanged by failing call %#', (call) => expectNoChange(create, call));

  it('stops reading and closes the iterable at a refused value', () => {
    const values = failingAfter([1, -1, 2]);
    const validate = vi.fn(refuseNegative);
    expect(() => create([], { validate }).asSink().addAll(values)).toThrow('halfway');
    expect([validate.mock.calls.length, values.next().done]).toEqual([2, true]);
  });

  it('takes false or a promise from validate as a refusal, and nothing else', () => {
    const addWith = (validate) => () => create([], { validate }).asSink().add(-1);
    expect(addWith((value) => value > 0)).toThrow(/^\w+: validate refused -1$/);
    expect(addWith(async () => {})).toThrow('validate must be synchronous');
    for (const verdict of [true, undefined, 0, null]) expect(addWith(() => verdict)).not.toThrow();
  });

  it('keeps what the given iterable adds meanwhile', () => {
    const owner = create([]);
    const sink = owner.asSink();
    sink.addAll(
      (function* () {
        yield 2;
        sink.add(1);
        yield 3;
      })(),
    );
    expect(owner.toArray()).toEqual('push' in owner ? [3, 2, 1] : [1, 2, 3]);
  });
});

describe.each(Object.entries(sequences))('%s', (_name, create) => {
  it.each([
    ...bulkCalls((sequence, values) => sequence.appendAll(values)),
    ...bulkCalls((sequence, values) => sequence.prependAll(values)),
    ...bulkCalls((sequence, values) => sequence.insertAll(2, values)),
    (sequence) => sequence.append(-1),
    (sequence) => sequence.prepend(-1),
    (sequence) => sequence.insert(1, -1),
    (sequence) => sequence.replace(1, -1),
    (sequence) => sequence.replaceAllMatches(() => true, -1),
    (sequence) => sequence.replaceAllMatches(failAtThree, 0),
    (sequence) => sequence.removeAllMatches(failAtThree),
    (sequence) => sequence.retainAllMatches((value) => !failAtThree(value)),
    (sequence) => sequence.removeLastMatch(failAtThree),
    (sequence) => sequence.removeAll(0),
    (sequence) => sequence.retainAll(0),
    (sequence) => sequence.replaceAll(0, 0),
    (sequence) => sequence.sort((a, b) => (failAtThree(a), b - a)),
    (sequence) => sequence.edit((draft) => draft.splice(0).forEach(failAtThree)),
    (sequence) => sequence.edit((draft) => draft.splice(0, 2, 5, -1)),
  ])('is unchanged by failing call %#', (call) => expectNoChange(create, call));

  it('can be given itself or its view', () => {
    const sequence = create([1, 2]);
    expect(sequence.appendAll(sequence).toArray()).toEqual([1, 2, 1, 2]);
    expect(sequence.insertAll(1, sequence.asSource()).toArray()).toEqual([1, 1, 2, 1, 2, 2, 1, 2]);
  });

  it.each(['insert', 'replace'])('does not %s at an index that validate has made void', (name) => {
    const sequence = create([1, 2], {
      validate: (value) => void (value === 9 && sequence.clear()),
    });
    expect(() => sequence[name](1, 9)).toThrow(ConcurrentModificationError);
    expect(sequence.toArray()).toEqual([]);
  });

  it('does not insert at an index that the given iterable has made void', () => {
    const sequence = create([1, 2]);
    const values = { [Symbol.iterator]: () => sequence.clear()[Symbol.iterator]() };
    expect(() => sequence.insertAll(2, values)).toThrow(ConcurrentModificationError);
    expect(sequence.toArray()).toEqual([]);
  });

  it('keeps what a predicate replaces behind the walk', () => {
    const sequence = create([1, 2, 3]);
    sequence.removeAllMatches((value) => (value === 3 && sequence.replace(1, 9), value !== 2));
    expect(sequence.toArray()).toEqual([9]);
  });
});

describe.each(Object.entries(stacks))('%s', (_name, create) => {
  it.each([
    ...bulkCalls((stack, values) => stack.pushAll(values)),
    (stack) => stack.push(-1),
    (stack) => stack.replace(-1),
    (stack) => stack.popAllMatches(failAtThree),
  ])('is unchanged by failing call %#', (call) => expectNoChange(create, call));

  it('can be given itself', () => {
    const stack = create([1, 2]);
    expect(stack.pushAll(stack).toArray()).toEqual([2, 1, 1, 2]);
  });

  it('does not replace a top that validate has popped', () => {
    const stack = create([1], { validate: (value) => void (value === 9 && stack.pop()) });
    expect(() => stack.replace(9)).toThrow(ConcurrentModificationError);
    expect(stack.size).toBe(0);
  });

  it('pops the top that a predicate has put there', () => {
    const stack = create([1, 2]);
    expect(stack.popAllMatches(() => stack.replace(9)).toArray()).toEqual([9, 2]);
  });
});

it('still works when it is frozen, as a Map does', () => {
  expect(
    Object.freeze(new ListSequence([1]))
      .append(2)
      .insert(0, 0)
      .toArray(),
  ).toEqual([0, 1, 2]);
});
