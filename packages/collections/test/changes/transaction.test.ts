import * as x from '@x/collections';
import { describe, expect, it, vi } from 'vitest';
import { owners } from '../support/implementations.js';
import { OwnSequence, OwnStack } from '../support/subclasses.js';

function failing(body) {
  const fail = () => x.transaction(() => (body(), expect.unreachable('failed')));
  expect(fail).toThrow('failed');
}

const allOwners = { ...owners, KeyedCollection: (...given) => new x.KeyedCollection(...given) };

describe.each(Object.entries(allOwners))('%s', (_name, create) => {
  it('is as it was after a failure: to a walk, a store and a listener too', () => {
    const owner = create([1, 2, 3]);
    const [walk, listener] = [owner[Symbol.iterator](), vi.fn()];
    const { getSnapshot } = x.toStore(owner);
    const before = getSnapshot();
    x.onEdits(owner, listener);
    walk.next();
    failing(() => {
      owner.clear();
      owner.asSink().add(4);
      expect(getSnapshot()).toEqual([4]);
    });
    expect([[...walk], listener.mock.calls]).toEqual([[2, 3], []]);
    expect(getSnapshot()).toBe(before);
  });

  it('is restored though nobody watches it', () => {
    const owner = create([1, 2, 3]);
    failing(() => ['removeFirst', 'removeLast', 'pop', 'clear'].forEach((name) => owner[name]?.()));
    expect(owner.toArray()).toEqual([1, 2, 3]);
  });

  it('has its invariant asked once, at the end of the outermost', () => {
    const invariant = vi.fn((values) => values.length % 2 === 0);
    const sink = create([], { invariant }).asSink();
    invariant.mockClear();
    expect(x.transaction(() => (x.transaction(() => sink.add(1)), sink.add(2), 'ok'))).toBe('ok');
    expect(invariant).toHaveBeenCalledOnce();
    expect(() => x.transaction(() => sink.add(3))).toThrow('transaction: invariant refused');
  });
});

it('undoes a body that returns a promise', () => {
  const list = new x.ListSequence();
  expect(() => x.transaction(() => Promise.resolve(list.append(1)))).toThrow('must be synchronous');
  expect(list.size).toBe(0);
  expect(() => x.transaction()).toThrow('transaction: body must be a function');
});

it('does not start an async body, whose rest would run outside the transaction', async () => {
  const list = new x.ListSequence();
  const body = async () => list.append(1).append(await 2);
  expect(() => x.transaction(body)).toThrow('transaction: body must be synchronous');
  await Promise.resolve();
  expect(list.size).toBe(0);
});

it('tells listeners after the end, of each splice, and ahead of their own changes', () => {
  const [first, second, heard] = [new x.ListSequence(), new x.ListSequence(), []];
  x.onChange(first, () => second.append('answer'));
  x.onChange(second, ({ added }) => heard.push(...added));
  x.transaction(() => {
    first.append(1);
    second.append('a').append('b');
    expect(heard).toEqual([]);
  });
  expect(heard).toEqual(['a', 'b', 'answer']);
});

it('reads no more of an owner than what changed', () => {
  const list = new OwnSequence(Array(1000).fill(0));
  const valueAt = vi.spyOn(list, 'valueAt');
  failing(() => list.prepend(1).append(2));
  expect(valueAt.mock.calls.length).toBeLessThan(10);
});

describe('a subclass whose splice', () => {
  it.each([
    [OwnSequence, 'splice', 'removeFirst'],
    [OwnStack, 'spliceTop', 'pop'],
  ])('trims it is restored and undone: %o', (Base, splice, trim) => {
    class Bounded extends Base {
      [splice](...parameters) {
        super[splice](...parameters);
        while (this.size > 2) this[trim]();
      }
    }
    const owner = new Bounded([1]);
    const history = new x.UndoHistory([owner]);
    failing(() => owner.asSink().addAll([2, 3, 4]).add(5));
    expect(owner.toArray()).toEqual([1]);
    owner.asSink().addAll([2, 3, 4]);
    const after = owner.toArray();
    expect([history.undo(), history.canUndo, owner.toArray()]).toEqual([true, false, [1]]);
    expect([history.redo(), owner.toArray()]).toEqual([true, after]);
  });

  it('writes to another owner leaves no trace there', () => {
    const log = new x.ListSequence();
    class Audited extends OwnSequence {
      splice(...parameters) {
        super.splice(...parameters);
        log.append(this.size);
      }
    }
    const list = new Audited([1]);
    failing(() => list.append(2));
    expect([list.toArray(), log.toArray()]).toEqual([[1], [1]]);
  });

  it('refuses to go back stays changed and says so, and the others are restored', () => {
    class AppendOnly extends OwnSequence {
      splice(index, count, values) {
        if (count > 0) throw new Error('append only');
        super.splice(index, count, values);
      }
    }
    const [list, log, listener] = [new x.ListSequence(), new AppendOnly(), vi.fn()];
    x.onChange(log, listener);
    const body = () => (list.append(1), log.append(1), expect.unreachable());
    expect(() => x.transaction(body)).toThrow(AggregateError);
    expect([list.size, log.size, listener.mock.calls.length]).toEqual([0, 1, 1]);
  });
});
