import { ConcurrentModificationError, onChange } from '@x/collections';
import { describe, expect, it, vi } from 'vitest';
import { sequences } from '../support/implementations.js';

const ascending = (a, b) => a - b;

describe.each(Object.entries(sequences))('%s', (_name, create) => {
  it('validates only the values that are new, a further copy among them', () => {
    const validate = vi.fn();
    const sequence = create([3, 0, 2], { validate });
    validate.mockClear();
    sequence.sort(ascending).move(0, 2);
    sequence.edit((draft) => draft.reverse().unshift(4, -0, 2));
    expect(sequence.toArray()).toEqual([4, -0, 2, 0, 3, 2]);
    expect(validate.mock.calls).toEqual([[4], [-0], [2]]);
  });

  it('tells only of the stretch that differs', () => {
    const [sequence, listener] = [create([1, 3, 2, 4]), vi.fn()];
    onChange(sequence, listener);
    sequence.sort(ascending).edit((draft) => draft.splice(2, 0, 9));
    expect(listener.mock.calls.flat()).toEqual([
      { index: 1, removed: [3, 2], added: [2, 3] },
      { index: 2, removed: [], added: [9] },
    ]);
  });

  it('fills the holes of a draft, and is done with it afterwards', () => {
    let kept;
    const sequence = create([1]).edit((draft) => ((kept = draft)[2] = 3));
    kept.length = 0;
    expect(sequence.toArray()).toStrictEqual([1, undefined, 3]);
  });

  it('refuses an async callback, and a compare that gives no order', () => {
    const sequence = create([2, 1]);
    expect(() => sequence.edit(async (draft) => draft.pop())).toThrow(/^edit: change must be sync/);
    expect(() => sequence.sort(async () => -1)).toThrow(/^sort: compare must be sync/);
    for (const order of [true, NaN, undefined, '1']) {
      expect(() => sequence.sort(() => order)).toThrow(/^sort: the result of compare must be a n/);
    }
    expect(sequence.toArray()).toEqual([2, 1]);
  });

  it('sorts infinities by subtraction', () => {
    expect([...create([Infinity, Infinity, 1]).sort(ascending)]).toEqual([1, Infinity, Infinity]);
  });

  it.each(['sort', 'edit'])('does not let %s overwrite a change by its callback', (name) => {
    for (const [meddle, left] of [
      [(sequence) => sequence.replace(0, 9), [9, 1]],
      [(sequence) => sequence.removeFirst(), [1]],
      [(sequence) => sequence.append(3), [2, 1, 3]],
    ]) {
      const sequence = create([2, 1]);
      const call = () => sequence[name](() => (meddle(sequence), -1));
      expect(call).toThrow(ConcurrentModificationError);
      expect(sequence.toArray()).toEqual(left);
    }
  });

  it('does not remove by indexes that a predicate has reordered', () => {
    const sequence = create([2, 1]);
    expect(() => sequence.removeAllMatches(() => sequence.sort(ascending))).toThrow(
      ConcurrentModificationError,
    );
    expect(sequence.toArray()).toEqual([1, 2]);
  });
});
