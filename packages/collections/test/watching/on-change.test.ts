import * as x from '@x/collections';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { reactive, watch } from 'vue';
import { owners } from '../support/implementations.js';
import { OwnSequence, OwnSource, OwnStack } from '../support/subclasses.js';

afterEach(() => vi.unstubAllGlobals());

/** Collects the values that are added from now on. */
function additionsTo(source) {
  const heard = [];
  x.onChange(source, ({ added }) => heard.push(...added));
  return heard;
}

describe.each(Object.entries(owners))('onChange of %s', (_name, create) => {
  it('gives a frozen change, and nothing else', () => {
    const [owner, listener] = [create([]), vi.fn()];
    x.onChange(owner, listener);
    owner.asSink().add(1);
    expect(listener.mock.calls).toEqual([[{ index: 0, removed: [], added: [1] }]]);
    expect(listener.mock.contexts).toEqual([undefined]);
    const [change] = listener.mock.lastCall;
    expect([change, change.removed, change.added].every(Object.isFrozen)).toBe(true);
  });

  it('counts each subscription of one function, and unsubscribes each once', () => {
    const [owner, listener] = [create([]), vi.fn()];
    const [first, second] = [x.onChange(owner, listener), x.onChange(owner, listener)];
    for (const step of [() => {}, first, first, second]) {
      step();
      owner.asSink().add(1);
    }
    expect(listener).toHaveBeenCalledTimes(2 + 1 + 1);
  });

  it('tells everyone in order of the changes that a listener makes', () => {
    const owner = create([]);
    const earlier = additionsTo(owner);
    x.onChange(owner, ({ added: [value] }) => {
      if (value === undefined || value === 5) return;
      owner.clear();
      owner.asSink().add(value + 1);
    });
    const later = additionsTo(owner);
    owner.asSink().add(0);
    expect(earlier).toEqual(Array.from({ length: 6 }, (_, index) => index));
    expect(later).toEqual(earlier);
  });

  it('tells a listener of no change from before it came or after it went', () => {
    const owner = create([]);
    let newcomer;
    const leave = x.onChange(owner, () => {
      leave();
      dismiss();
      owner.asSink().add(2);
      newcomer = additionsTo(owner);
      owner.asSink().add(3);
    });
    const dismissed = vi.fn();
    const dismiss = x.onChange(owner, dismissed);
    const bystander = additionsTo(owner);
    owner.asSink().add(1);
    expect([newcomer, dismissed.mock.calls, bystander]).toEqual([[3], [], [1, 2, 3]]);
  });
});

describe('the error of a listener', () => {
  const error = new Error('listener');

  function changeWithFailingListener() {
    const owner = new x.ListSequence();
    x.onChange(owner, () => {
      throw error;
    });
    const heard = additionsTo(owner);
    expect([owner.append(1).append(2).toArray(), heard]).toEqual([
      [1, 2],
      [1, 2],
    ]);
  }

  it('goes to reportError', () => {
    vi.stubGlobal('reportError', vi.fn());
    changeWithFailingListener();
    expect(reportError.mock.calls).toEqual([[error], [error]]);
  });

  it.each(['queueMicrotask', 'setTimeout'])('is otherwise thrown from %s', (name) => {
    const schedule = vi.fn();
    vi.stubGlobal('reportError', undefined)
      .stubGlobal('queueMicrotask', undefined)
      .stubGlobal(name, schedule);
    changeWithFailingListener();
    expect(schedule).toHaveBeenCalledTimes(2);
    expect(schedule.mock.lastCall[0]).toThrow(error);
  });
});

it('tells what a subclass has stored, which may not be what it was given', () => {
  class Rounding extends OwnSequence {
    splice(index, count, values) {
      super.splice(index, count, values.map(Math.round));
    }
  }
  const sequence = new Rounding();
  const heard = additionsTo(sequence);
  sequence.append(1.2);
  expect(heard).toEqual([1]);
});

describe('a subclass whose splice leads to the next change', () => {
  function copyKeptFrom(owner) {
    const copy = owner.toArray();
    x.onChange(owner, ({ index, removed, added }) => {
      expect(copy.splice(index, removed.length, ...added)).toEqual(removed);
    });
    return copy;
  }

  it.each([
    [x.ListSequence, 'splice', 'removeFirst', [3, 4]],
    [OwnSequence, 'splice', 'removeFirst', [3, 4]],
    [x.LinkedStack, 'spliceTop', 'pop', [2, 1]],
    [OwnStack, 'spliceTop', 'pop', [2, 1]],
  ])('is heard in order if %o trims itself', (Base, splice, trim, expected) => {
    class Bounded extends Base {
      [splice](...parameters) {
        super[splice](...parameters);
        while (this.size > 2) this[trim]();
      }
    }
    const owner = new Bounded();
    const copy = copyKeptFrom(owner);
    owner.asSink().addAll([1, 2, 3, 4]);
    expect([copy, owner.toArray()]).toEqual([expected, expected]);
  });

  it('is heard in order if a Vue effect on its storage does', () => {
    const owner = reactive(new OwnSequence());
    const copy = copyKeptFrom(owner);
    const trim = (size) => size > 2 && owner.removeFirst();
    watch(() => owner.size, trim, { flush: 'sync' });
    owner.append(1).append(2).append(3).append(4);
    expect(copy).toEqual([3, 4]);
  });
});

it('tells nothing of a splice that threw, also with the next change', () => {
  const sequence = new OwnSequence([1]);
  const heard = additionsTo(sequence);
  vi.spyOn(sequence, 'splice').mockImplementationOnce(() => expect.unreachable('full'));
  expect(() => sequence.prepend(2)).toThrow('full');
  sequence.append(3);
  expect(heard).toEqual([3]);
});

it('lets a queue take its short steps again when nobody watches any more', () => {
  const queue = new x.ListSequence([1, 2, 3, 4]);
  const dropFirst = vi.spyOn(Object.getPrototypeOf(queue.$ring), 'dropFirst');
  const unsubscribe = x.onChange(queue, () => {});
  const taken = [queue.removeFirst()];
  expect(dropFirst).not.toHaveBeenCalled();
  unsubscribe();
  taken.push(queue.removeFirst(), queue.removeFirst(), queue.removeFirst());
  expect([taken, dropFirst.mock.calls.length]).toEqual([[1, 2, 3, 4], 3]);
  dropFirst.mockRestore();
});

it.each(
  [
    new x.ListSource([1]),
    new x.CollectionSource(new Set()),
    new x.ArraySource([]),
    new x.MapSource(new Map()),
    new x.ListSequence([1]).clear(),
    new x.ListSequence().asSink(),
    new OwnSource([]),
    [1],
    null,
    undefined,
  ].map((source) => ({ source })),
)('refuses to watch $source', ({ source }) => {
  for (const name of ['onChange', 'toStore']) {
    expect(() => x[name](source, () => {})).toThrow(TypeError);
    expect(() => x[name](source, () => {})).toThrow(`${name}: source must be a sequence, a stack`);
  }
});

it('refuses a listener that is no function', () => {
  const owner = new x.ListSequence();
  expect(() => x.onChange(owner)).toThrow('onChange: listener must be a function');
  expect(() => x.toStore(owner).subscribe({})).toThrow('subscribe: run must be a function');
});
