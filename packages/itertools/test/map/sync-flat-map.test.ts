import { IllegalStateError, removable, UnsupportedOperationError } from '@x/iterators';
import { chain, flatMap, iter, map, size } from '@x/itertools';
import { describe, expect, it, vi } from 'vitest';

const DEPTH = 20_000;
const same = (value) => value;

describe.each([
  ['the function', flatMap],
  ['the method', (source, converter) => iter(source).flatMap(converter)],
])('%s', (_form, flat) => {
  describe.each([
    ['iterators', (open) => open()],
    ['iterables', (open) => ({ [Symbol.iterator]: open })],
  ])('in a deep recursion over %s', (_kind, wrap) => {
    const nest = (depth, leaf) =>
      depth === 0 ? leaf : wrap(() => flat([depth - 1], (rest) => nest(rest, leaf)));

    it('reads all without using the stack', () => {
      expect(size(nest(DEPTH, [1, 2, 3]))).toBe(3);
    });

    it('closes the innermost source once', () => {
      const leaf = { next: () => ({ value: 1, done: false }), return: vi.fn(() => ({})) };
      const [first] = nest(DEPTH, leaf);
      expect(first).toBe(1);
      expect(leaf.return).toHaveBeenCalledOnce();
    });
  });

  it('closes a source once, though it was given twice', () => {
    const source = { next: () => ({ value: [1], done: false }), return: vi.fn(() => ({})) };
    const inner = flat(source, same);
    const outer = chain(chain(inner, [2]), inner);
    outer.next();
    outer.return();
    expect(source.return).toHaveBeenCalledOnce();
    expect([...inner]).toEqual([]);
  });
});

describe.each([
  ['on flatMap', same],
  ['on a map of it', (flat) => map(flat, same)],
])('remove() %s', (_place, wrap) => {
  it('reaches the inner source, once for each value', () => {
    const rows = [[1, 2], [3]];
    const values = wrap(flatMap(rows, (row) => removable(row)));
    expect(() => values.remove()).toThrow(IllegalStateError);
    values.next();
    values.remove();
    expect(() => values.remove()).toThrow(IllegalStateError);
    expect([...values]).toEqual([2, 3]);
    expect(() => values.remove()).toThrow(IllegalStateError);
    expect(rows).toEqual([[2], [3]]);
  });

  it('is refused for a plain array', () => {
    const values = wrap(flatMap([[1]], same));
    values.next();
    expect(() => values.remove()).toThrow(UnsupportedOperationError);
  });
});
