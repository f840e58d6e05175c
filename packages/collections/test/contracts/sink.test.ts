import { CollectionSink } from '@x/collections';
import { describe, expect, it } from 'vitest';
import { atEachSize, failingAfter, sinks } from '../support/implementations.js';

describe.each(atEachSize(sinks))('$name given $size', ({ create, values }) => {
  it('adds one by one and returns itself', () => {
    const { sink, read } = create();
    for (const value of values) expect(sink.add(value)).toBe(sink);
    expect(read()).toEqual(values);
  });

  it('adds all of any iterable and returns itself', () => {
    for (const given of [values, new Set(values), values.values()]) {
      const { sink, read } = create();
      expect(sink.addAll(given)).toBe(sink);
      expect(read()).toEqual(values);
    }
  });

  it('has methods that work on their own, and stay the same', () => {
    const { sink, read } = create();
    const { add, addAll } = sink;
    values.forEach(sink.add);
    expect(read()).toEqual(values);
    expect(addAll(['y'])).toBe(sink);
    expect({ add }.add('z')).toBe(sink);
    expect(read()).toEqual([...values, 'y', 'z']);
    expect([sink.add, sink.addAll]).toEqual([add, addAll]);
  });

  it('adds nothing when the iterable throws, or is none', () => {
    const { sink, read } = create();
    expect(() => sink.addAll(failingAfter(values))).toThrow('halfway');
    for (const bad of ['ab', null, 1, { length: 1 }]) {
      expect(() => sink.addAll(bad)).toThrow(/^addAll: values must be a sync iterable/);
    }
    expect(read()).toEqual([]);
  });
});

it('binds the methods of a subclass of a view, which can call the inherited ones', () => {
  class Doubling extends CollectionSink {
    add(value) {
      return super.add(2 * value);
    }
  }
  const array = [];
  [1, 2].forEach(new Doubling(array).add);
  CollectionSink.prototype.add.call(new Doubling(array), 5);
  expect(array).toEqual([2, 4, 5]);
});
