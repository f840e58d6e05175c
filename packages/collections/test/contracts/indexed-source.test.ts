import { IndexOutOfBoundsError, NoSuchElementError } from '@x/collections';
import { describe, expect, it, vi } from 'vitest';
import { atEachSize, indexedSources, ofAnySize, stacks } from '../support/implementations.js';

describe.each(atEachSize({ ...indexedSources, ...stacks }))('$name of size $size', (row) => {
  const { create, values, size } = row;
  const source = create(values);

  it('maps indexes to values and back', () => {
    values.forEach((value, index) => {
      expect(source.get(index)).toBe(value);
      expect(source.firstIndexOf(value)).toBe(index);
      expect(source.firstIndexOfMatch((_value, at) => at === index)).toBe(index);
    });
    expect(source.firstIndexOf('z')).toBeUndefined();
    expect(source.firstIndexOfMatch(() => false)).toBeUndefined();
  });

  it.each([-1, 0.5, size, 2 ** 32, NaN, Infinity])('refuses the index %d', (index) => {
    expect(() => source.get(index)).toThrow(
      new IndexOutOfBoundsError(
        `get: index must be a non-negative integer below the size ${size}, got ${index}`,
      ),
    );
    expect(() => source.get(index)).toThrow(RangeError);
  });

  it('refuses an index that is no number', () => {
    for (const index of ['0', 0n, null, undefined, Symbol()]) {
      expect(() => source.get(index)).toThrow(TypeError);
    }
  });
});

describe.each(atEachSize(indexedSources))('$name of size $size', ({ create, values }) => {
  const source = create(values);

  it('knows its ends', () => {
    if (values.length === 0) {
      for (const name of ['getLast', 'isFirst', 'isLast']) {
        expect(() => source[name]()).toThrow(
          new NoSuchElementError(`${name}: the collection is empty`),
        );
      }
      return;
    }
    expect(source.getLast()).toBe(values.at(-1));
    expect([source.isFirst('a'), source.isFirst('z')]).toEqual([true, false]);
    expect([source.isLast(values.at(-1)), source.isLast('z')]).toEqual([true, false]);
  });

  it.each(['getLastMatch', 'lastIndexOfMatch'])('searches from the end for %s', (name) => {
    const predicate = vi.fn();
    expect(source[name](predicate)).toBeUndefined();
    expect(predicate.mock.calls).toEqual(values.map((value, index) => [value, index]).reverse());
    expect(() => source[name]()).toThrow(`${name}: predicate must be a function`);
  });
});

describe.each(ofAnySize(indexedSources))('%s', (_name, create) => {
  it('tells the first of equal values from the last', () => {
    const source = create([1, 12, 3, 22, 5], { equals: (a, b) => a % 10 === b % 10 });
    expect([source.firstIndexOf(2), source.lastIndexOf(2)]).toEqual([1, 3]);
    expect(source.lastIndexOf(4)).toBeUndefined();
    expect(source.getLastMatch((value) => value > 10)).toBe(22);
    expect(source.lastIndexOfMatch((value) => value > 10)).toBe(3);
    expect([source.isFirst(11), source.isLast(15)]).toEqual([true, true]);
  });
});
