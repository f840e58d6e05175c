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

  it('adds nothing when the iterable throws, or is none', () => {
    const { sink, read } = create();
    expect(() => sink.addAll(failingAfter(values))).toThrow('halfway');
    for (const bad of ['ab', null, 1, { length: 1 }]) {
      expect(() => sink.addAll(bad)).toThrow(/^addAll: values must be a sync iterable/);
    }
    expect(read()).toEqual([]);
  });
});
